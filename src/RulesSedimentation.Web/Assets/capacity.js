// The highest flow at which the design complies.
import { liveView } from './answers.js';
import { el, table } from './dom.js';
import { ask } from './server.js';
import { state } from './state.js';
import { briefVerdict } from './verdicts.js';

function oneCase({ heading, flow, summary, gaps, headline, ceilings }) {
  return el('div.case', {},
    el('h3', {}, heading),
    flow && el('p.headline', {}, flow),
    el('p', {}, summary, ' ', gaps),
    headline && [el('p.hint', {}, 'At that flow:'), briefVerdict(headline)],
    ceilings.length > 0 && table(['Met up to', 'Criterion'], ceilings, { class: 'ceilings' }));
}

export function startCapacity() {
  liveView('capacity', {
    load: signal => ask('capacity', signal),
    render: results => [
      el('p.hint', {}, 'The highest average flow that complies. The other flow cases and the return sludge keep their ratio to the average.',
        state.variances && ' Variances are not counted.'),
      results.map(({ title, cases }) => [el('h2', {}, title), el('div.beside', {}, cases.map(oneCase))]),
    ],
  });
}
