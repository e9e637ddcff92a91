// Shows a meter's state and reading in whichever data-show places a card or a page has.

import { element, fill } from './dom.js';
import { duration, significant, tenths, unknown, withUncertainty } from './format.js';

function stateOf(meter) {
  if (meter.state === 'live') {
    return 'Live';
  }
  const silence = meter.silent_s === undefined ? 'no reading yet' : `silent for ${duration(meter.silent_s)}`;
  return `${meter.state === 'offline' ? 'Stale, offline' : 'Stale'}: ${silence}`;
}

function join(...parts) {
  return parts.filter(Boolean).map(part => part.replaceAll(' ', '\u00a0')).join(' · ');
}

function labelled(value, write) {
  return value === undefined ? '' : write(value);
}

export function showMeter(root, meter) {
  const reading = meter.reading ?? {};
  const place = name => root.querySelector(`[data-show="${name}"]`);
  const flowing = reading.regime !== undefined && reading.regime !== 'none';
  Object.assign(root.dataset, { state: meter.state, regime: reading.regime ?? '', steady: reading.steady ?? false });

  const numbers = {
    flow: withUncertainty(reading.mass_flow_g_s, reading.mass_flow_u95_g_s),
    re: withUncertainty(reading.re, reading.re_u95),
    f: withUncertainty(reading.f, reading.f_u95),
  };
  for (const [name, [value, uncertainty]] of Object.entries(numbers)) {
    fill(place(name), [value, uncertainty], () => [value, ' ', element('small', {}, uncertainty)]);
  }

  const texts = {
    id: meter.id,
    state: stateOf(meter),
    regime: flowing ? reading.regime : reading.mass_flow_g_s === undefined ? unknown : 'no flow',
    steady: reading.steady ? '✓ steady' : flowing ? 'not steady' : '',
    'flow-more': join(
      labelled(reading.volume_flow_l_min, value => `${significant(value, 3)} L/min`),
      labelled(reading.mass_g, value => `${tenths(value)} g`)),
    're-more': join(
      labelled(reading.velocity_m_s, value => `${significant(value, 3)} m/s`),
      labelled(reading.temperature_c, value => `${tenths(value)} °C`)),
    'regime-more': join(
      reading.steady && labelled(reading.window_s, value => `over ${Math.round(value)} s`),
      reading.spots > 0 && `${reading.spots} turbulent ${reading.spots === 1 ? 'spot' : 'spots'}`),
    'f-more': join(
      labelled(reading.f_expected, value => `theory ${significant(value, 3)}`),
      labelled(reading.dp_pa, value => `Δp ${tenths(value)} Pa`)),
  };
  for (const [name, text] of Object.entries(texts)) {
    fill(place(name), text);
  }

  fill(place('flags'), meter.flags, () => meter.flags.map(flag => element('li', {}, flag)));
}
