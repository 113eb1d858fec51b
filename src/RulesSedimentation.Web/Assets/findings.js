// A result's findings, in the report's words, with a button for each remedy.
import { fold, list, whenFresh } from './answers.js';
import { button, el, svg } from './dom.js';
import { goToField } from './form.js';
import { toast } from './notices.js';
import { setValue } from './paths.js';
import { edit, undo } from './state.js';
import { tag } from './verdicts.js';

function apply(remedy) {
  edit(design => remedy.changes.forEach(({ field, value }) => setValue(design, field, value)));
  const made = remedy.changes.map(({ title, value, from }) => `${title} to ${value}${from ? ` (was ${from})` : ''}`);
  toast(`Changed ${made.join(', and ')}.`, undo);
}

function remedies(advice, key) {
  return advice && el('div.remedies', {},
    advice.remedies.map((remedy, index) => el('p', {},
      button('Apply', whenFresh(() => apply(remedy)), { 'aria-label': `Apply: ${remedy.text}`, 'data-key': `${key} remedy ${index}` }), el('span', {}, `Change to ${remedy.text}.`))),
    advice.remark && el('p.hint', {}, advice.remark));
}

function finding(one, standard) {
  const key = `${standard} ${one.criterion} ${one.heading}`;
  const remarks = one.remarks.map(remark => el('p.remark', {}, remark));
  const isBrief = one.status === 'pass' && !one.amended;
  return el('article.finding', { 'data-criterion': one.criterion, 'data-status': one.status },
    el('div.head', {}, tag(one.status), el('h4', {}, one.heading)),
    el('div.figures', {}, el('p', {}, one.statement), one.bar && svg(one.bar)),
    !isBrief && remarks,
    one.missing.length > 0 && el('p.fill-in', {}, one.missing.map(({ field, title }) =>
      button(`Fill in: ${title}`, () => goToField(field), { class: 'link', 'data-key': `${key} ${field}` }))),
    remedies(one.advice, key),
    fold(key, false, one.clause ? `${one.clause} (${one.level})` : one.criterion,
      isBrief && remarks, el('div.working', {}, [one.criterion, ...one.working].map(line => el('p', {}, line)))));
}

export function findings(result, isOneOfSeveral) {
  const { standard } = result.headline;
  return el('section.result', { 'aria-label': `Findings under ${standard}` },
    el(isOneOfSeveral ? 'h2' : 'h2.unseen', {}, result.title),
    result.remarks.map(remark => el('p.remark', {}, remark)),
    result.alerts.map(({ heading, items }) => el('div.alert', {}, el('h3', {}, heading), list(items))),
    result.advice && el('div.mend', {}, el('h3', {}, 'To make the whole design comply'), remedies(result.advice, standard)),
    result.sections.map(section => fold(`${standard} ${section.heading}`, section.status !== 'notApplicable',
      el('h3', {}, `${section.heading} (${section.findings.length})`), section.findings.map(one => finding(one, standard)))),
    result.listings.map(({ heading, items }) => fold(`${standard} ${heading}`, true, el('h3', {}, heading), list(items))));
}

export function figures(results) {
  const all = results.flatMap(result => result.figures);
  return all.filter((figure, index) => all.findIndex(other => other.svg === figure.svg) === index)
    .map(figure => el('figure', {}, el('figcaption', {}, figure.title), svg(figure.svg), figure.caption && el('p.hint', {}, figure.caption)));
}
