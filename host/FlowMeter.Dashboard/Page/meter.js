// The page of one meter.

import { keepChart } from './charts.js';
import { connectDemo, showDemo } from './demo.js';
import { byId, element, fill, notify } from './dom.js';
import { keepPoints } from './points.js';
import { showMeter } from './reading.js';
import { act, watch } from './server.js';
import { historyPauseMs, historyQuery, onSpanChange, pointsQuery } from './span.js';

const api = `/api/meters/${location.pathname.split('/')[2]}`;
let latest = {};

// A command has no reply of its own: the meter counts it in its info, with what came of it.
const commandsHeard = info => (info?.commands_taken ?? 0) + (info?.commands_refused ?? 0);
let awaitedSince;

function showOutcome(info) {
  if (awaitedSince !== undefined && commandsHeard(info) !== awaitedSince) {
    awaitedSince = undefined;
    notify(`${info.last_command ?? ''}`);
  }
}

function showInfo(info) {
  fill(byId('info'), info, () => Object.entries(info).flatMap(([key, value]) =>
    [element('dt', {}, key), element('dd', {}, typeof value === 'string' ? value : JSON.stringify(value))]));
}

const refresh = watch(api, () => latest.demo ? 250 : 500, answer => {
  latest = answer;
  document.title = `${answer.meter.id} · FlowMeter`;
  showMeter(document.body, answer.meter);
  showInfo(answer.info ?? {});
  showOutcome(answer.info ?? {});
  showDemo(answer.demo);
});
connectDemo(refresh);

const points = keepPoints(api, pointsQuery);
const charts = [...document.querySelectorAll('[data-chart]')].map(frame => frame.dataset.chart === 'moody'
  ? keepChart(frame, api, pointsQuery, () => 1000)
  : keepChart(frame, api, historyQuery, historyPauseMs));

onSpanChange(() => {
  byId('readings-csv').href = `${api}/readings.csv?${historyQuery()}`;
  byId('points-csv').href = `${api}/points.csv?${pointsQuery()}`;
  byId('report').href = `${api}/report.html?${pointsQuery()}`;
  [points, ...charts].forEach(redraw => redraw());
});

// Fetched, not followed, so that a refusal shows as a notice and the page stays.
byId('report').addEventListener('click', async event => {
  event.preventDefault();
  const response = await fetch(byId('report').href).catch(() => null);
  if (!response?.ok) {
    notify(await response?.text() || 'The dashboard did not answer.');
    return;
  }
  const href = URL.createObjectURL(await response.blob());
  element('a', { href, download: `${latest.meter.id}-report.html` }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60000);
});

for (const button of document.querySelectorAll('[data-command]')) {
  button.addEventListener('click', async () => {
    awaitedSince = commandsHeard(latest.info);
    if (await act('POST', `${api}/commands/${button.dataset.command}`) && awaitedSince !== undefined) {
      notify(latest.info?.remote_commands === false
        ? 'This meter takes no commands from the network. Type NETwork:REMote ON at its console.'
        : 'Sent. Waiting for the meter…');
    }
  });
}

byId('forget').addEventListener('click', async () => {
  if (confirm('Delete all readings and points of this meter from the dashboard?') && await act('DELETE', api)) {
    location.href = '/';
  }
});
