// Everything that can be computed from the design, by flow case.
import { listings, liveView } from './answers.js';
import { el } from './dom.js';
import { ask } from './server.js';

function group({ heading, cases, rows }) {
  return el('table.facts', {},
    el('caption', {}, heading),
    cases.length > 0 && el('thead', {}, el('tr', {}, ['Fact', ...cases].map(title => el('th', { scope: 'col' }, title)))),
    el('tbody', {}, rows.map(row => el('tr', {}, el('th', { scope: 'row', title: row.fact }, row.title), row.values.map(value => el('td', {}, value))))));
}

export function startFacts() {
  liveView('facts', {
    load: signal => ask('facts', signal),
    render: answer => [el('h2.unseen', {}, 'Computed facts'), answer.groups.map(group), listings(answer.listings)],
  });
}
