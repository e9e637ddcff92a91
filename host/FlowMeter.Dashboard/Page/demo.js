// The demo's part of the page: the meter's display and buttons, and the rig's controls.

import { byId, element, fill } from './dom.js';
import { act } from './server.js';

let touchedAt = -Infinity;

function drawFrame(base64) {
  const frame = atob(base64);
  const screen = byId('display').getContext('2d');
  const picture = screen.createImageData(128, 64);
  for (let y = 0; y < 64; y++) {
    for (let x = 0; x < 128; x++) {
      if (frame.charCodeAt((y >> 3) * 128 + x) >> (y & 7) & 1) {
        picture.data.set([190, 235, 255, 255], (y * 128 + x) * 4);
      }
    }
  }
  screen.putImageData(picture, 0, 0);
}

export function showDemo(rig) {
  byId('demo').hidden = !rig;
  if (!rig) {
    return;
  }
  drawFrame(rig.frame);
  fill(byId('fault'), rig.faults, () => rig.faults.map(fault => element('option', { value: fault }, fault.replaceAll('-', ' '))));

  // Another browser may work the rig too, but must not move a control under this user's hand.
  if (performance.now() - touchedAt > 2000) {
    byId('valve').checked = rig.valve_open;
    byId('fault').value = rig.fault;
    if (!byId('head-slider').matches(':active') && document.activeElement !== byId('head')) {
      byId('head').value = byId('head-slider').value = Math.round(rig.head_mm);
    }
  }
}

export function connectDemo(refresh) {
  const operate = async (control, value = '') => {
    await act('POST', `/api/demo/${control}?value=${encodeURIComponent(value)}`);
    refresh();
  };
  byId('demo').addEventListener('input', () => touchedAt = performance.now());

  for (const [id, other] of [['head', 'head-slider'], ['head-slider', 'head']]) {
    byId(id).addEventListener('input', () => byId(other).value = byId(id).value);
    byId(id).addEventListener('change', () => operate('head', byId(id).value));
  }
  byId('valve').addEventListener('change', () => operate('valve', byId('valve').checked ? 'on' : 'off'));
  byId('fault').addEventListener('change', () => operate('fault', byId('fault').value));
  for (const button of document.querySelectorAll('[data-control]')) {
    button.addEventListener('click', () => operate(button.dataset.control));
  }

  for (const name of ['Page', 'Tare', 'Zero']) {
    byId('buttons').append(
      element('button', { onclick: () => operate('press', name), ariaLabel: `Press ${name}` }, name),
      element('button', { onclick: () => operate('hold', name), ariaLabel: `Hold ${name}`, className: 'hold' }, 'hold'));
  }
}
