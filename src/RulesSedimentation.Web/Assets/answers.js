// The region of a view that shows what the server answered. From the moment its question changes, it is marked as out of date.
import { byId, el, fill } from './dom.js';
import { faults } from './notices.js';
import { asProblem, Latest } from './server.js';
import { onChange, rules, state, touches } from './state.js';

export const answerOf = name => byId(name).querySelector('.answer');

export const markStale = region => region.setAttribute('aria-busy', 'true');

/** A button in an out-of-date answer was worked out for another design. */
export const whenFresh = action => event => event.currentTarget.closest('[aria-busy="true"]') || action();

/** Replaces the content, keeping open what the reader had opened and the focus where it was. */
export function settle(region, ...children) {
  const opened = new Map([...region.querySelectorAll('details[data-key]')].filter(one => one.open !== (one.dataset.opens === 'true')).map(one => [one.dataset.key, one.open]));
  const focused = region.contains(document.activeElement) && document.activeElement.closest('[data-key]')?.dataset.key;
  fill(region, children);
  for (const keyed of region.querySelectorAll('[data-key]')) {
    if (keyed.tagName === 'DETAILS') {
      keyed.open = opened.get(keyed.dataset.key) ?? keyed.dataset.opens === 'true';
    }

    if (keyed.dataset.key === focused) {
      (keyed.querySelector('summary') ?? keyed).focus({ preventScroll: true });
    }
  }

  region.setAttribute('aria-busy', 'false');
}

export function fold(key, opens, summary, ...content) {
  return el('details', { 'data-key': key, 'data-opens': String(opens) }, el('summary', {}, summary), content);
}

export const list = items => el('ul', {}, items.map(item => el('li', {}, item)));

export const listings = all => all.map(({ heading, items }) => el('div.listing', {}, el('h3', {}, heading), list(items)));

export const refusal = problem => el('div.alert', {}, el('h2', {}, problem.title), faults(problem));

/** A view that asks the server only while it is the one showing. Besides `dependsOn`, it follows the rules and the units. */
export function liveView(name, { dependsOn = ['design'], load, render, after }) {
  const latest = new Latest();
  const region = answerOf(name);
  let isCurrent = false;
  onChange(changed => {
    if (touches(changed, ['units', ...rules, ...dependsOn])) {
      isCurrent = false;
      latest.cancel();
      markStale(region);
    }

    if (state.tab === name && !isCurrent) {
      latest.start(changed.includes('design') ? 150 : 0, async signal => {
        const content = await load(signal).then(answer => [render(answer), true]).catch(fault => [refusal(asProblem(fault)), false]);
        if (!signal.aborted) {
          settle(region, content[0]);
          isCurrent = content[1];
          after?.();
        }
      });
    }
  });
}
