// The table of recorded points.

import { byId, element, fill } from './dom.js';
import { tenths, withUncertainty } from './format.js';
import { act, getJson, repeat } from './server.js';

const mostShown = 500;

function row({ at, point, flags }, remove) {
  const cells = [
    point.point ?? '',
    withUncertainty(point.re, point.re_u95).join(' '),
    withUncertainty(point.f, point.f_u95).join(' '),
    point.regime ?? '',
    withUncertainty(point.mass_flow_g_s, point.mass_flow_u95_g_s).join(' '),
    tenths(point.dp_pa),
    point.step ?? '',
    new Date(at).toLocaleString([], { dateStyle: 'medium', timeStyle: 'medium' }),
    flags.join(' '),
    element('button', { onclick: remove }, 'Remove'),
  ];
  return element('tr', {}, ...cells.map(cell => element('td', {}, cell)));
}

export function keepPoints(api, query) {
  const remove = async id => {
    if (confirm('Remove this point from the chart, the CSV and the report?') && await act('DELETE', `${api}/points/${id}`)) {
      reload();
    }
  };
  const reload = repeat(async () => {
    const points = await getJson(`${api}/points?${query()}`);
    byId('points').hidden = points.length === 0;
    byId('more-points').hidden = points.length < mostShown;
    byId('no-points').hidden = points.length > 0;
    fill(byId('points').tBodies[0], points, () => points.map(point => row(point, () => remove(point.id))));
  }, () => 1000);
  return reload;
}
