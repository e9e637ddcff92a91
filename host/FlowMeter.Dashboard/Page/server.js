// Talking to the dashboard: polling, and actions with their password.

import { byId, element, fill, notify } from './dom.js';

const lostContact = 'No contact with the dashboard: the values below are old. Trying again…';

export async function getJson(url) {
  const response = await fetch(url, { signal: AbortSignal.timeout(8000) });
  if (!response.ok) {
    throw Object.assign(new Error(), { reason: await response.text() });
  }
  return response.json();
}

// Runs a job again and again, one at a time and only while the page can be seen. Returns a function that skips the wait.
export function repeat(job, pauseMs) {
  let wake;
  let hurried = false;
  const hurry = () => {
    hurried = true;
    wake?.();
  };
  document.addEventListener('visibilitychange', hurry);
  (async () => {
    for (;;) {
      hurried = false;
      if (!document.hidden) {
        // The page's main poll says when the dashboard is gone; the others just try again.
        await job().catch(() => {});
      }
      if (!hurried) {
        await new Promise(resolve => setTimeout(wake = resolve, pauseMs()));
      }
    }
  })();
  return hurry;
}

// A page's main poll, which also owns the banner.
export function watch(url, pauseMs, show) {
  return repeat(async () => {
    let problem;
    let lost = false;
    try {
      const answer = await getJson(url);
      problem = answer.problem;
      show(answer);
    } catch (failure) {
      problem = failure.reason || lostContact;
      lost = true;
    }
    document.body.classList.toggle('lost', lost);
    byId('problem').hidden = !problem;
    fill(byId('problem'), problem ?? '');
  }, pauseMs);
}

function askPassword(prompt) {
  const input = element('input', { type: 'password', autocomplete: 'current-password', ariaLabel: 'Password' });
  const form = element('form', { method: 'dialog' }, prompt, input,
    element('button', { value: 'ok', className: 'main' }, 'Unlock'), element('button', {}, 'Cancel'));
  const dialog = element('dialog', {}, form);
  document.body.append(dialog);
  dialog.showModal();
  return new Promise(resolve => dialog.addEventListener('close', () => {
    dialog.remove();
    resolve(dialog.returnValue === 'ok' ? input.value : null);
  }));
}

// Asks the dashboard to change something, and tells the user if it did not. The password lasts as long as the tab.
export async function act(method, url) {
  for (;;) {
    const password = sessionStorage.getItem('password') ?? '';
    const login = btoa(String.fromCharCode(...new TextEncoder().encode(`:${password}`)));
    const response = await fetch(url, { method, headers: { 'X-FlowMeter': '1', Authorization: `Basic ${login}` } }).catch(() => null);
    if (response?.status !== 401) {
      if (!response?.ok) {
        notify(response ? await response.text() || response.statusText : 'The dashboard did not answer.');
      }
      return response?.ok === true;
    }
    sessionStorage.removeItem('password');
    const typed = await askPassword(password ? 'That password is wrong.' : await response.text());
    if (typed === null) {
      return false;
    }
    sessionStorage.setItem('password', typed);
  }
}
