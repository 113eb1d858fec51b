// One design under the chosen standards, side by side.
import { liveView } from './answers.js';
import { el } from './dom.js';
import { ask } from './server.js';
import { offerOthers } from './standards.js';
import { state } from './state.js';
import { briefVerdict, tag } from './verdicts.js';

function invitation() {
  const select = el('select', { 'aria-label': 'Standard to compare with' });
  offerOthers(select, 'Choose a standard…');
  return el('div.invite', {}, el('h2', {}, 'Compare standards'), el('p', {}, 'Add a second standard to see both side by side, and which of them governs.'), select);
}

function cell({ entries, otherwise }) {
  return el('td', {}, entries.length === 0 ? el('span.none', {}, otherwise) : entries.map(entry => el(entry.governs ? 'div.entry.governs' : 'div.entry', {},
    el('p', {}, tag(entry.status), ' ', entry.basis, ' ', entry.governs && el('b', {}, entry.governs)),
    el('p', {}, entry.statement),
    el('small', {}, entry.clause))));
}

function render({ headlines, rows, others }) {
  const line = (title, cells) => el('tr', {}, el('th', { scope: 'row' }, title), cells);
  return [
    el('table.compare', {},
      el('thead', {}, el('tr', {}, el('td'), headlines.map(({ standard }) => el('th', { scope: 'col' }, standard)))),
      el('tbody', {},
        line('Verdict', headlines.map(headline => el('td', {}, briefVerdict(headline)))),
        rows.map(row => line(row.title, row.cells.map(cell))),
        others.flat().length > 0 && line('Other findings that are not passes', others.map(own => el('td', {}, own.map(({ status, title }) => el('p.entry', {}, tag(status), ' ', title))))))),
    el('p.hint', {}, 'The most binding limit with the least room to spare governs; “so far” means that an undecided one might govern instead.'),
  ];
}

export function startCompare() {
  liveView('compare', {
    dependsOn: ['design', 'offered'],
    load: async signal => state.standards.length > 1 && ask('compare', signal),
    render: answer => (answer ? render(answer) : invitation()),
  });
}
