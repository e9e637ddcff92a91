// Keeps a chart up to date. The dashboard draws it; as an image it can run nothing.

import { element } from './dom.js';
import { repeat } from './server.js';

export function keepChart(frame, api, query, pauseMs) {
  const redraw = repeat(async () => {
    // A chart is drawn smaller and scaled up as the page's text is, so that its labels read from the back of a room.
    const scale = parseFloat(getComputedStyle(document.documentElement).fontSize) / 15;
    const width = Math.max(200, Math.round(frame.clientWidth / scale));
    const height = Math.max(100, Math.round(frame.clientHeight / scale));
    const src = `${api}/charts/${frame.dataset.chart}.svg?width=${width}&height=${height}&${query()}&drawn=${Date.now()}`;
    const image = element('img', { alt: frame.dataset.label, src });
    await image.decode();
    frame.replaceChildren(image);
  }, pauseMs);
  new ResizeObserver(redraw).observe(frame);
  return redraw;
}
