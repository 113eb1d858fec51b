// Choosing standards, and the reviewer's own files and options.
import { button, byId, el, fill, offer } from './dom.js';
import { toast } from './notices.js';
import { change, onChange, state } from './state.js';

/** A loaded file is chosen with its version, but is offered by its id alone unless there are other versions. */
const asOffered = name => (state.offered.find(({ id }) => id === name) ?? state.offered.find(({ reference }) => reference === name))?.id ?? name;

/** The server offers its default first, and that stands until the user chooses. */
const chosenStandards = () => (state.standards.length > 0 ? state.standards.map(asOffered) : state.offered.slice(0, 1).map(({ id }) => id));

const nameOf = id => state.offered.find(standard => standard.id === id)?.name ?? id;

const without = (items, item) => items.filter(other => other !== item);

function offerStandards(select, chosen) {
  offer(select, [...new Set([...state.offered.map(standard => standard.id), chosen])].filter(Boolean).map(id => [id, nameOf(id)]), chosen);
}

export function offerOthers(select, prompt) {
  offer(select, [['', prompt], ...state.offered.filter(({ id }) => !chosenStandards().includes(id)).map(({ id, name }) => [id, name])], '');
  select.onchange = () => select.value && change({ standards: [...chosenStandards(), select.value] });
}

function chip(text, remove) {
  return el('li.chip', {}, text, button('×', () => {
    remove();
    (byId('settings').open ? byId('settings').querySelector('button') : byId('standard')).focus();
  }, { class: 'quiet', 'aria-label': `Remove ${text}` }));
}

/** With no standard left the default takes over, and its verdict must not be taken for the file's. */
function unload(file) {
  const standards = state.standards.filter(id => id !== file.id && id !== file.reference);
  const wasLast = state.standards.length > 0 && standards.length === 0;
  change({ criteria: without(state.criteria, file), standards, browsing: '' });
  if (wasLast) {
    toast(`Removed ${file.name}. Now checking against ${chosenStandards()[0]}.`);
  }
}

function render() {
  const [first, ...others] = chosenStandards();
  const variances = () => state.variances && chip(`Variances: ${state.variances.name}`, () => change({ variances: null }));
  offerStandards(byId('standard'), first);
  offerStandards(byId('clauses-standard'), state.browsing || first);
  offerOthers(byId('add-standard'), 'Add another…');
  fill(byId('in-force'),
    others.map(id => chip(nameOf(id), () => change({ standards: without(chosenStandards(), id) }))),
    variances(),
    state.strict && chip('Strict', () => change({ strict: false })),
    state.asOf && chip(`Editions of ${state.asOf}`, () => change({ asOf: '' })));
  fill(byId('variances-file'), variances());
  fill(byId('criteria-files'), state.criteria.map(file => chip(`${file.name} (${file.reference})`, () => unload(file))));
}

export function showStandards(offered) {
  if (JSON.stringify(offered) !== JSON.stringify(state.offered)) {
    change({ offered });
  }
}

export function startStandards() {
  const { strict, asOf, date } = byId('settings').querySelector('form').elements;
  byId('standard').onchange = ({ target }) => change({ standards: [target.value, ...without(chosenStandards().slice(1), target.value)], browsing: '' });
  byId('open-settings').onclick = () => byId('settings').showModal();
  strict.onchange = () => change({ strict: strict.checked });
  [asOf, date].forEach(input => {
    input.onchange = () => change({ [input.name]: input.value });
  });
  onChange(changed => {
    if (!changed.includes('design') || changed.includes('standards')) {
      strict.checked = state.strict;
      [asOf, date].filter(input => input.value !== state[input.name]).forEach(input => {
        input.value = state[input.name];
      });
      render();
    }
  });
}
