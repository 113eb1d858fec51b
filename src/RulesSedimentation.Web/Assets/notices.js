// Tells the user what just happened, or why it did not.
import { button, byId, el, fill } from './dom.js';

const toastMilliseconds = 9000;
let timer;

export function clearToast() {
  if (byId('toast').contains(document.activeElement)) {
    byId('results').focus();
  }

  fill(byId('toast'));
}

/** With an undo, the focus goes to its button: the control that was used has usually just gone. */
export function toast(text, undo) {
  const action = undo && button('Undo', undo);
  fill(byId('toast'), el('span', {}, text), action, button('×', clearToast, { 'aria-label': 'Dismiss' }));
  action?.focus();
  clearTimeout(timer);
  timer = setTimeout(clearToast, toastMilliseconds);
}

/** The page's own request has no file or line that a user could look at. */
export function describe(error) {
  const place = ['request', 'query'].includes(error.file) ? '' : [error.file, error.sheet, error.line && `line ${error.line}`].filter(Boolean).join(', ');
  return [place, error.field, `${error.message} ${error.remedy}`].filter(Boolean).join(': ');
}

export function faults(problem) {
  return problem.errors.length > 0 ? el('ul.faults', {}, problem.errors.map(error => el('li', {}, describe(error)))) : el('p', {}, problem.detail);
}

export function complain(title, problem) {
  byId('fault-title').textContent = title;
  fill(byId('fault').querySelector('div'), faults(problem));
  byId('fault').showModal();
}
