// Lays out the fields that the server declares. Which to show is the server's answer too; no value is ever dropped.
import { control } from './controls.js';
import { arrange, button, byId, counted, el, offer } from './dom.js';
import { toast } from './notices.js';
import { valueAt } from './paths.js';
import { change, edit, endTyping, onChange, state, undo } from './state.js';

const controls = new Map();
const boxes = new Map();
const addGroup = button('Add a group of different tanks', () => {
  edit(design => {
    const tanks = Array.isArray(design.tanks) ? design.tanks : [];
    design.tanks = [...tanks, { count: 1, shape: tanks.at(-1)?.shape }];
  });
  wantFocus = `tanks[${state.design.tanks.length - 1}].count`;
}, { class: 'add-group' });

/** Fields that the user called up or typed in, which must not vanish under their hands. */
const calledUp = new Set();
let latest = { form: [], errors: [], needed: [] };
let wantFocus = null;

const isGiven = field => valueAt(state.design, field.path) !== undefined;
const isAbout = (error, field) => error.field === field.path || (field.kind === 'table' && /^[.[]/.test(error.field?.startsWith(field.path) ? error.field.slice(field.path.length) : ''));

const allFields = () => latest.form.flatMap(section => section.fields);

export const fieldOf = error => allFields().find(field => isAbout(error, field));

export function goToField(path) {
  wantFocus = path;
  if (path.startsWith('sizing.')) {
    change({ tab: 'size' });
  }

  layOut();
}

function isShown(field, section) {
  const onRequest = section.id === 'sizing' ? isGiven(field) : (state.showAll && !field.misfit) || (state.showKept && isGiven(field));
  return field.asked || onRequest || calledUp.has(field.path) || latest.needed.includes(field.path) || latest.errors.some(error => isAbout(error, field));
}

function controlFor(field) {
  const key = JSON.stringify([field.path, field.kind, field.choices]);
  const made = controls.get(key) ?? controls.set(key, control(field)).get(key);
  made.update(field, latest.errors.filter(error => isAbout(error, field)), latest.needed.includes(field.path));
  return made;
}

function removeGroup(tank) {
  edit(design => design.tanks.splice(tank, 1));
  toast('Removed the tank group.', undo);
}

function boxFor(section) {
  const box = boxes.get(section.id) ?? boxes.set(section.id, {
    element: el('fieldset'),
    legend: el('legend'),
    remove: button('Remove', () => removeGroup(section.tank), { class: 'quiet remove', 'aria-label': `Remove tank group ${section.tank + 1}` }),
    more: el('select.blank', { 'aria-label': 'Add a target', onchange: event => goToField(event.target.value) }),
  }).get(section.id);
  const shown = section.fields.filter(field => isShown(field, section));
  const extras = section.id === 'sizing' ? [box.more] : [];
  box.legend.textContent = section.title;
  if (extras.length > 0) {
    offer(box.more, [['', 'Add a target…'], ...section.fields.filter(field => !shown.includes(field)).map(field => [field.path, field.title])], '');
  }

  const removable = section.tank !== undefined && state.design.tanks?.length > 1;
  arrange(box.element, [box.legend, ...removable ? [box.remove] : [], ...shown.map(field => controlFor(field).element), ...extras]);
  return shown.length + extras.length > 0 ? [box.element] : [];
}

function layOut() {
  if (wantFocus) {
    calledUp.add(wantFocus);
  }

  const own = latest.form.filter(section => section.id !== 'sizing');
  const lastOfTanks = own.findLast(section => section.tank !== undefined) ?? own.find(section => section.id === 'flow');
  arrange(byId('sections'), own.flatMap(section => [...boxFor(section), ...section === lastOfTanks ? [addGroup] : []]));
  arrange(byId('size-targets'), latest.form.filter(section => section.id === 'sizing').flatMap(boxFor));

  const kept = own.flatMap(section => section.fields).filter(field => isGiven(field) && !field.asked).length;
  byId('kept').hidden = kept === 0;
  byId('kept').querySelector('span').textContent = `Show ${counted(kept, 'value')} kept in this design but not asked for`;

  const target = wantFocus && byId(`field-${wantFocus}`);
  if (target) {
    target.scrollIntoView({ block: 'center' });
    target.focus();
    wantFocus = null;
  }
}

export function showForm(form, errors, needed) {
  // What only a valid design can tell is not known while a value is half typed, so what was asked stays.
  const before = errors.some(error => error.code !== 'missing-field') ? allFields().filter(field => field.asked).map(field => field.path) : [];
  latest = { form, errors, needed };
  allFields().forEach(field => {
    field.asked ||= !field.misfit && before.includes(field.path);
  });
  const typingIn = document.activeElement?.closest('.field')?.querySelector('[id^="field-"]:not(label)');
  calledUp.forEach(path => path.startsWith('sizing.') || calledUp.delete(path));
  if (typingIn) {
    calledUp.add(typingIn.id.slice('field-'.length));
  }

  layOut();
}

export function startForm() {
  byId('design').onsubmit = event => event.preventDefault();
  document.addEventListener('focusout', endTyping);
  byId('show-all').onchange = event => change({ showAll: event.target.checked });
  byId('show-kept').onchange = event => change({ showKept: event.target.checked });
  onChange(changed => {
    byId('show-all').checked = state.showAll;
    byId('show-kept').checked = state.showKept;
    controls.forEach(made => made.sync());
    if (changed.includes('showAll') || changed.includes('showKept')) {
      layOut();
    }
  });
}
