// Sizing: what to let go of, and the designs that come back. The open design changes only when one is taken.
import { listings, liveView, whenFresh } from './answers.js';
import { button, byId, el, table } from './dom.js';
import { toast } from './notices.js';
import { ask } from './server.js';
import { change, onChange, replaceDesign, state, undo } from './state.js';
import { briefVerdict } from './verdicts.js';

function take(candidate, attributes) {
  return button('Use this size', whenFresh(() => {
    replaceDesign(candidate.design);
    change({ tab: 'findings' });
    toast(`The design is now ${candidate.text}.`, undo);
  }), { 'aria-label': `Use this size: ${candidate.text}`, ...attributes });
}

function render({ summary, chosen, alternatives, sizes, steps, listings: more }) {
  if (!chosen) {
    return el('div.alert', {}, el('h2', {}, 'No size'), el('p', {}, summary), listings(more));
  }

  const verdictsOf = ({ headlines }) => headlines.map(headline => briefVerdict(headline, headlines.length > 1));
  return [
    el('div.tools', {}, el('p.headline', {}, chosen.text), take(chosen, { class: 'primary' })),
    el('p', {}, `${chosen.volume} in all. `, sizes.length > 0 ? `Chosen: ${sizes.join('; ')}.` : 'Nothing was left to choose.', state.variances && ' Variances are not counted.'),
    verdictsOf(chosen),
    alternatives.length > 0 && [el('h2', {}, 'Alternatives'), table(['Tanks', 'Verdict', 'Choice'],
      alternatives.map(other => [[other.text, el('small', {}, `${other.volume} in all`)], verdictsOf(other), take(other)]), { class: 'alternatives' })],
    steps.length > 0 && [el('h2', {}, 'What each limit needs of one tank'), table(['Size', 'Chosen', 'Needs, the governing one first'],
      steps.map(cells => cells.map(lines => lines.map(line => el('p', {}, line)))), { class: 'steps' })],
    listings(more),
  ];
}

export function startSize() {
  const boxes = [...byId('size-open').querySelectorAll('input')];
  byId('size-open').onchange = () => change({ sizeOpen: boxes.filter(box => box.checked).map(box => box.value) });
  byId('targets-only').onchange = event => change({ targetsOnly: event.target.checked });
  onChange(() => {
    boxes.forEach(box => {
      box.checked = state.sizeOpen.includes(box.value);
    });
    byId('targets-only').checked = state.targetsOnly;
  });
  liveView('size', {
    dependsOn: ['design', 'sizeOpen', 'targetsOnly'],
    load: signal => ask('size', signal, { choose: state.sizeOpen, targetsOnly: state.targetsOnly }),
    render,
  });
}
