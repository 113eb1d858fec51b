// One labelled field of the form, with its hint and its errors beside it.
import { el, fill, offer } from './dom.js';
import { grid } from './grid.js';
import { aside, setValue, valueAt } from './paths.js';
import { edit, state } from './state.js';

const spoken = choice => choice.replaceAll('-', ' ').replace(/^./, first => first.toUpperCase());

function textOf(value) {
  if (typeof value === 'boolean') {
    return value ? 'yes' : 'no';
  }

  return typeof value === 'object' ? JSON.stringify(value) : String(value ?? '');
}

/** A circle has no length, so the sizes of the old shape are set aside, and come back with it. */
function reshape(design, field, shape) {
  const tank = valueAt(design, field.path.slice(0, field.path.lastIndexOf('.')));
  const old = tank.shape;
  const leaving = (field.foreign[shape] ?? []).filter(key => key in tank);
  const { [shape]: returning = {}, ...others } = tank[aside] ?? {};
  const setAside = Object.fromEntries(leaving.map(key => [key, tank[key]]));
  leaving.forEach(key => delete tank[key]);
  Object.assign(tank, returning, { [aside]: { ...others, [old]: { ...others[old], ...setAside } } });
}

function choice(field) {
  const select = el('select', {
    onchange: () => edit(design => {
      if (field.foreign) {
        reshape(design, field, select.value);
      }

      setValue(design, field.path, field.kind === 'flag' && select.value ? select.value === 'yes' : select.value);
    }),
  });
  return {
    input: select,
    show(value, { absent }) {
      const text = textOf(value);
      const stray = text && !field.choices.includes(text) ? [[text, text]] : [];
      offer(select, [['', absent ?? 'Not given'], ...field.choices.map(one => [one, spoken(one)]), ...stray], text);
      select.classList.toggle('blank', text === '');
    },
  };
}

function typed(field) {
  const input = el('input', { type: 'text', spellcheck: 'false', oninput: () => edit(design => setValue(design, field.path, input.value), field.path) });
  return {
    input,
    show(value, { absent, example }) {
      if (input.value !== textOf(value)) {
        input.value = textOf(value);
      }

      input.placeholder = absent ?? example ?? '';
    },
  };
}

const kinds = { choice, flag: choice, table: grid, quantity: typed, text: typed };

export function control(declared) {
  const id = `field-${declared.path}`;
  const { input, show } = kinds[declared.kind](declared);
  const [label, echo, help, fault] = [el('label', { for: id, id: `${id}-label` }), el('p.echo'), el('p.help', { id: `${id}-help` }), el('p.fault', { id: `${id}-fault` })];
  input.id = id;
  input.setAttribute('aria-labelledby', label.id);
  input.setAttribute('aria-describedby', `${fault.id} ${help.id}`);
  let field = declared;
  const element = el(`div.field.${declared.kind}`, {}, label, input, echo, fault, help);
  return {
    element,
    input,

    /** Shows the design's value; an echo of the old one must not outlive it. */
    sync() {
      show(valueAt(state.design, field.path), field);
      echo.hidden = textOf(valueAt(state.design, field.path)) !== echo.of;
    },
    update(latest, errors, needed) {
      field = latest;
      label.textContent = field.title;
      label.title = field.help ?? '';
      help.textContent = field.help ?? '';
      Object.assign(echo, { textContent: field.echo ?? '', of: textOf(valueAt(state.design, field.path)) });
      fill(fault, errors.map(error => el('span', {}, `${error.message} ${error.remedy} `)));
      input.setAttribute('aria-invalid', errors.length > 0);
      input.setAttribute('aria-required', field.required === true);
      element.classList.toggle('needed', needed);
      element.classList.toggle('long', field.title.length > 30);
      this.sync();
    },
  };
}
