// The verdict, which never shows without its counts and its caveat.
import { button, el } from './dom.js';

export const tag = (status, text = status) => el(`span.tag.${status}`, {}, text);

function counts(result) {
  return el('ul.counts', {}, Object.entries(result.counts).map(([name, count]) => el(count > 0 ? 'li' : 'li.none', {}, el('b', {}, count), ` ${name}`)));
}

export function verdict(result, isOneOfSeveral) {
  return el(`div.verdict.${result.tone}`, { 'data-verdict': result.verdict },
    el('strong', {}, result.label),
    el('p.meaning', {}, isOneOfSeveral ? el('b', {}, result.standard) : result.meaning),
    counts(result),
    el(result.qualifier ? 'p.caveat.qualified' : 'p.caveat', {}, el('b.whose', {}, `For ${result.design}, as it stands in the form, under ${result.standard}. `), result.caveat));
}

/** For a table's cell, or a design that is not the one open. */
export function briefVerdict(result, isOneOfSeveral) {
  return el('div.brief', {}, tag(result.tone, result.label), ' ', isOneOfSeveral && result.standard, counts(result), result.qualifier && el('small', {}, result.caveat));
}

export function noVerdict(reason, retry) {
  return el('div.verdict.unchecked', {}, el('strong', {}, 'NOT CHECKED'), el('p.meaning', {}, reason, ' ', retry && button('Try again', retry)));
}
