// The loop at the heart of the page: each change is sent off, and the form, verdict, findings and drawings follow.
import { answerOf, markStale, refusal, settle, whenFresh } from './answers.js';
import { button, byId, counted, el } from './dom.js';
import { figures, findings } from './findings.js';
import { fieldOf, goToField, showForm } from './form.js';
import { describe, toast } from './notices.js';
import { setValue, valueAt } from './paths.js';
import { ask, asProblem, Latest, Problem } from './server.js';
import { showStandards } from './standards.js';
import { edit, onChange, rules, state, touches } from './state.js';
import { noVerdict, verdict } from './verdicts.js';

const typingPause = 60;
const latest = new Latest();
/** How far the findings were scrolled before an error took their place. */
let scrolled = null;
const regions = () => [byId('verdicts'), answerOf('findings'), answerOf('drawings')];

function mistake(error) {
  const field = fieldOf(error);
  if (field) {
    return el('li', {}, button(field.title, () => goToField(field.path), { class: 'link' }), `: ${error.message} ${error.remedy}`);
  }

  const isRemovable = error.file === 'request' && error.field && valueAt(state.design, error.field) !== undefined;
  return el('li', {}, describe(error), ' ', isRemovable && button('Remove it', whenFresh(() => edit(design => setValue(design, error.field, '')))));
}

function show({ standards, form, errors, results }) {
  const [verdicts, list, drawings] = regions();
  const several = results.length > 1;
  const needed = results.flatMap(result => result.sections).filter(section => section.status === 'unknown')
    .flatMap(section => section.findings).flatMap(finding => finding.missing).map(missing => missing.field);
  showStandards(standards);
  showForm(form, errors, needed);
  if (errors.length > 0) {
    scrolled ??= byId('findings').scrollTop;
    const mistakes = () => el('div.alert', {}, el('h2', {}, 'To correct'), el('ul.faults', {}, errors.map(mistake)));
    settle(verdicts, noVerdict(`There is no verdict until ${counted(errors.length, 'error')} ${errors.length > 1 ? 'are' : 'is'} corrected.`));
    settle(list, mistakes());
    settle(drawings, mistakes());
  } else {
    const pictures = figures(results);

    // The gravest first, so that it is never the one that is scrolled out of sight.
    settle(verdicts, results.map(result => result.headline).sort((a, b) => a.rank - b.rank).map(headline => verdict(headline, several)));
    settle(list, el('div.beside', {}, el('div', {}, results.map(result => findings(result, several))), el('div.pictures', {}, pictures)));
    settle(drawings, pictures.length > 0 ? figures(results) : el('p.invite', {}, "Give the tank's sizes to see it drawn."));
    byId('findings').scrollTop = scrolled ?? byId('findings').scrollTop;
    scrolled = null;
  }
}

function showProblem(problem) {
  const [verdicts, ...others] = regions();
  settle(verdicts, noVerdict(`${problem.title}.`, () => review(0)));
  others.forEach(region => settle(region, refusal(problem)));
}

/** Remedies take a search, so they follow the findings rather than hold them up. The findings stand without them. */
async function addRemedies(signal) {
  const answer = await ask('review', signal, { remedies: true }).catch(asProblem);
  signal.throwIfAborted();
  if (answer instanceof Problem) {
    toast(`No remedies were worked out. ${answer.title}.`);
  } else {
    show(answer);
  }
}

function review(delay) {
  regions().forEach(markStale);
  latest.start(delay, async signal => {
    try {
      const answer = await ask('review', signal);
      signal.throwIfAborted();
      show(answer);
      if (answer.results.some(result => result.mendable)) {
        await addRemedies(signal);
      }
    } catch (fault) {
      if (!signal.aborted) {
        showProblem(asProblem(fault));
      }
    }
  });
}

export function startReview() {
  onChange(changed => touches(changed, ['design', 'units', ...rules]) && review(changed.includes('design') ? typingPause : 0));
}
