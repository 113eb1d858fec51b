// Everything the user has chosen, with its history. It is saved in the browser at each change.
import { toast } from './notices.js';

const storageKey = 'sedcheck.workbench.1';
const mostUndone = 50;
const listeners = [];
let typingIn = null;

// A tab's own copy comes first, so that two tabs can work on two designs and each survive a reload.
const stores = () => [sessionStorage, localStorage];

function restore() {
  try {
    return JSON.parse(stores().map(store => store.getItem(storageKey)).find(Boolean) ?? '{}');
  } catch {
    return {};
  }
}

export const state = {
  design: null,
  past: [],
  future: [],
  standards: [],
  offered: [],
  criteria: [],
  variances: null,
  strict: false,
  asOf: '',
  date: '',
  units: 'si',
  tab: 'findings',
  showAll: false,
  showKept: false,
  sizeOpen: ['plan', 'depth', 'weir'],
  targetsOnly: false,
  browsing: '',
  workbook: null,
  ...restore(),
};

export function save() {
  try {
    stores().forEach(store => store.setItem(storageKey, JSON.stringify(state)));
  } catch {
    toast('This browser will not keep your work through a reload. Use Save design.');
  }
}

/** The listener is given the names of what changed, and of them all at the start. */
export function onChange(listener) {
  listeners.push(listener);
}

export function change(values) {
  Object.assign(state, values);
  save();
  listeners.forEach(listener => listener(Object.keys(values)));
}

/** Changes the design as one step of its history. Keystrokes in one field, named by `field`, are one step. */
export function edit(alter, field = null) {
  const design = structuredClone(state.design);
  alter(design);
  const past = field !== null && field === typingIn ? state.past : [...state.past, state.design].slice(-mostUndone);
  typingIn = field;
  change({ design, past, future: [] });
}

export function endTyping() {
  typingIn = null;
}

export function replaceDesign(design) {
  edit(old => {
    Object.keys(old).forEach(key => delete old[key]);
    Object.assign(old, design);
  });
}

function travel(from, to) {
  if (state[from].length > 0) {
    endTyping();
    change({ design: state[from].at(-1), [from]: state[from].slice(0, -1), [to]: [...state[to], state.design] });
  }
}

export const undo = () => travel('past', 'future');

export const redo = () => travel('future', 'past');

/** What a verdict depends on, besides the design. */
export const rules = ['standards', 'criteria', 'variances', 'strict', 'asOf', 'date'];

export const touches = (changed, names) => changed.some(name => names.includes(name));
