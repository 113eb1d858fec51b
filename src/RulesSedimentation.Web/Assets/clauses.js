// Browsing what a standard asks.
import { answerOf, listings, liveView } from './answers.js';
import { byId, el, table } from './dom.js';
import { ask } from './server.js';
import { change, state } from './state.js';

const remarks = texts => texts.map(text => el('p.remark', {}, text));

function row(criterion) {
  return [
    criterion.clause,
    [el('b', {}, criterion.title), el('small', {}, criterion.id)],
    criterion.level,
    [
      criterion.when && el('p.when', {}, `Only where ${criterion.when}:`),
      criterion.requirements.map(requirement => [el('p', {}, requirement.text), remarks(requirement.remarks)]),
      remarks(criterion.remarks),
    ],
  ];
}

function part(one, index) {
  return el('section.part', {},
    index > 0 && el('h2', {}, one.title),
    el('p.remark', {}, one.source),
    one.criteria.length > 0 && [
      el('p', {}, one.appliesTo ? `Applies where ${one.appliesTo}.` : 'Applies to every design.'),
      table(['Clause', 'Criterion', 'Level', 'What it asks'], one.criteria.map(row), { class: 'clauses' }),
    ],
    listings(one.listings));
}

function filter() {
  const words = byId('clauses-find').value.toLowerCase().split(/\s+/).filter(Boolean);
  const region = answerOf('clauses');
  region.querySelectorAll('tbody tr, li').forEach(item => {
    item.hidden = !words.every(word => item.textContent.toLowerCase().includes(word));
  });
  region.querySelectorAll('.part, .listing, table').forEach(group => {
    group.hidden = words.length > 0 && !group.querySelector(':is(tbody tr, li):not([hidden])');
  });
}

export function startClauses() {
  byId('clauses-standard').onchange = event => change({ browsing: event.target.value });
  byId('clauses-find').oninput = filter;
  liveView('clauses', {
    dependsOn: ['browsing'],
    load: signal => ask('clauses', signal, {}, { standards: state.browsing ? [state.browsing] : state.standards.slice(0, 1) }),
    render: answer => [el('h2', {}, answer.title), el('p', {}, el('b', {}, answer.caveat)), answer.parts.map(part), listings(answer.listings)],
    after: filter,
  });
}
