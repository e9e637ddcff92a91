// Whatever a meter sent reaches the page through these, and so only ever as text.

export const byId = id => document.getElementById(id);

export function element(tag, properties = {}, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

// Leaves an element alone while its content is the same, so that a selection or a click survives the next update.
const shown = new WeakMap();
export function fill(target, content, build = () => [content]) {
  const key = JSON.stringify(content);
  if (target && shown.get(target) !== key) {
    shown.set(target, key);
    target.replaceChildren(...build());
  }
}

export function notify(text) {
  document.querySelector('.notice')?.remove();
  const notice = element('p', { className: 'notice', role: 'status' }, text);
  document.body.append(notice);
  setTimeout(() => notice.remove(), 7000);
}
