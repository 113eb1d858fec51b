// Builds elements. Text only ever goes in as text nodes, so nothing a user typed can become markup.

export const byId = id => document.getElementById(id);

const present = children => children.flat(Infinity).filter(child => child || child === 0);

/** el('p.hint', { id: 'x', onclick }, 'text', [more]). Empty attributes and children are left out. */
export function el(name, attributes = {}, ...children) {
  const [tag, ...classes] = name.split('.');
  const element = document.createElement(tag);
  element.classList.add(...classes);
  for (const [key, value] of Object.entries(attributes)) {
    if (typeof value === 'function') {
      element[key] = value;
    } else if (value !== undefined && value !== null && value !== false) {
      element.setAttribute(key, value === true ? '' : value);
    }
  }

  element.append(...present(children));
  return element;
}

export function fill(parent, ...children) {
  parent.replaceChildren(...present(children));
}

/** Like fill, but an element that stays is not touched, so it keeps the focus. */
export function arrange(parent, children) {
  [...parent.children].filter(child => !children.includes(child)).forEach(child => child.remove());
  children.forEach((child, index) => {
    if (parent.children[index] !== child) {
      parent.insertBefore(child, parent.children[index] ?? null);
    }
  });
}

export function button(text, onclick, attributes = {}) {
  return el('button', { type: 'button', onclick, ...attributes }, text);
}

/** Sets a list's options from [value, text] pairs, unless they are already those: that would close an open list. */
export function offer(select, pairs, value) {
  const wanted = JSON.stringify(pairs);
  if (select.offered !== wanted) {
    select.offered = wanted;
    fill(select, pairs.map(([key, text]) => el('option', { value: key }, text)));
  }

  select.value = value;
}

/** A picture that the report's code drew. */
export function svg(markup) {
  return document.importNode(new DOMParser().parseFromString(markup, 'image/svg+xml').documentElement, true);
}

export function table(headings, rows, attributes = {}) {
  return el('table', attributes,
    el('thead', {}, el('tr', {}, headings.map(heading => el('th', { scope: 'col' }, heading)))),
    el('tbody', {}, rows.map(cells => el('tr', {}, cells.map(cell => el('td', {}, cell))))));
}

/** Opens a dialog, and gives the value of the button that closed it. */
export function answerTo(dialog) {
  dialog.returnValue = '';
  dialog.showModal();
  return new Promise(closed => {
    dialog.onclose = () => closed(dialog.returnValue);
  });
}

export const counted = (count, one, many = `${one}s`) => `${count.toLocaleString('en-US')} ${count === 1 ? one : many}`;
