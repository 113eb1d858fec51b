// New, undo, redo, units and their keyboard shortcuts.
import { answerTo, byId, offer } from './dom.js';
import { saveDesign } from './files.js';
import { clearToast, complain, toast } from './notices.js';
import { asProblem, send } from './server.js';
import { change, onChange, redo, replaceDesign, state, undo } from './state.js';

export const starter = async (choices = {}) => (await send('starter', { ...choices, units: state.units })).json();

async function startAnew() {
  const dialog = byId('starter');
  const { service, shape } = dialog.querySelector('form').elements;
  const pairs = names => names.map(name => [name, name]);
  const { services, shapes, design } = await starter();
  offer(service, pairs(services), design.service);
  offer(shape, pairs(shapes), design.tanks[0].shape);
  if (await answerTo(dialog) === 'start') {
    replaceDesign((await starter({ service: service.value, shape: shape.value })).design);
    toast('Started a new design.', undo);
  }
}

function shortcut(event) {
  // A search box keeps its own undo.
  const isOurs = (event.ctrlKey || event.metaKey) && !event.altKey && event.target.type !== 'search' && !document.querySelector('dialog[open]');
  const action = isOurs && { z: event.shiftKey ? redo : undo, y: redo, s: saveDesign, o: () => byId('file').click() }[event.key.toLowerCase()];
  if (action) {
    event.preventDefault();
    action();
  }
}

export function startToolbar() {
  byId('new').onclick = () => startAnew().catch(fault => complain('No new design was started', asProblem(fault)));
  byId('undo').onclick = undo;
  byId('redo').onclick = redo;
  byId('units').onchange = event => change({ units: event.target.value });
  document.addEventListener('keydown', shortcut);
  onChange(changed => {
    byId('undo').setAttribute('aria-disabled', state.past.length === 0);
    byId('redo').setAttribute('aria-disabled', state.future.length === 0);
    byId('units').querySelector(`[value="${state.units}"]`).checked = true;
    document.title = `${state.design.id ?? 'New design'} - sedcheck`;

    // The Undo in a notice is for the change that it tells of.
    if (changed.includes('design') && byId('toast').textContent.includes('Undo')) {
      clearToast();
    }
  });
}
