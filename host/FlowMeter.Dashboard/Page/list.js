// The page that lists the meters.

import { byId, fill } from './dom.js';
import { showMeter } from './reading.js';
import { act, watch } from './server.js';

const cards = new Map();

function cardOf(meter) {
  if (!cards.has(meter.id)) {
    const card = byId('card').content.firstElementChild.cloneNode(true);
    card.href = `/meters/${encodeURIComponent(meter.id)}`;
    cards.set(meter.id, card);
  }
  return cards.get(meter.id);
}

watch('/api/meters', () => 1000, ({ meters, dropped, full, version }) => {
  const ids = meters.map(meter => meter.id);
  fill(byId('meters'), ids, () => meters.map(cardOf));
  cards.forEach((card, id) => card.isConnected || cards.delete(id));
  meters.forEach(meter => showMeter(cardOf(meter), meter));

  byId('empty').hidden = meters.length > 0;
  byId('full').hidden = !full;
  fill(byId('summary'), `${meters.filter(meter => meter.state === 'live').length} of ${meters.length} live`);
  fill(byId('footer'), `FlowMeter ${version}. Messages dropped since the start: ${dropped.malformed} malformed, `
    + `${dropped.oversized} oversized, ${dropped.too_many_meters} while the list was full.`);
});

byId('forget-idle').addEventListener('click', () => {
  if (confirm('Delete every silent meter that has no recorded points, with its readings?')) {
    act('DELETE', '/api/idle-meters');
  }
});
