// The time spans that the user has chosen, as query strings.

import { byId, notify } from './dom.js';

let custom = 'last=120';

export function historyQuery() {
  return byId('span').value ? `last=${byId('span').value}` : custom;
}

// A long span changes little from one second to the next, and costs more to draw.
export function historyPauseMs() {
  return Math.min(60000, Math.max(1000, byId('span').value || Infinity));
}

export function pointsQuery() {
  return byId('point-span').value === 'history' ? historyQuery() : byId('point-span').value;
}

function localText(unixMs) {
  return new Date(unixMs - new Date(unixMs).getTimezoneOffset() * 60000).toISOString().slice(0, 16);
}

function readCustomSpan() {
  const [from, to] = ['from', 'to'].map(id => new Date(byId(id).value));
  if (from < to) {
    custom = `from=${from.toISOString()}&to=${to.toISOString()}&utc_offset_min=${-from.getTimezoneOffset()}`;
  } else {
    notify('Give a start that lies before the end.');
  }
}

// Calls back now, and after every change.
export function onSpanChange(changed) {
  const update = () => {
    byId('custom-span').hidden = byId('span').value !== '';
    if (!byId('custom-span').hidden) {
      if (!byId('from').value && !byId('to').value) {
        byId('from').value = localText(Date.now() - 3600000);
        byId('to').value = localText(Date.now() + 60000);
      }
      readCustomSpan();
    }
    changed();
  };
  ['span', 'from', 'to', 'point-span'].forEach(id => byId(id).addEventListener('change', update));
  update();
}
