// A field that is a table, such as lab results. Cells copied from a spreadsheet can be pasted in.
import { button, el } from './dom.js';
import { complain } from './notices.js';
import { setValue, valueAt } from './paths.js';
import { asProblem, send } from './server.js';
import { edit } from './state.js';

export function grid(field) {
  const body = el('tbody');
  const listOf = column => `${field.path}-${column.key}-list`;
  const picker = el('input', { type: 'file', hidden: true, onchange: () => load(picker.files[0].name, picker.files[0].arrayBuffer()).finally(() => { picker.value = ''; }) });
  const input = el('div.grid', { role: 'group', tabindex: -1 }, el('table', {},
    el('thead', {}, el('tr', {}, field.columns.map(column => el('th', { scope: 'col' }, column.title)), el('td'))), body),
  field.columns.map(column => el('datalist', { id: listOf(column) }, column.suggestions.map(text => el('option', { value: text })))),
  field.path !== 'stated' && [picker, button('Load a CSV file…', () => picker.click(), { class: 'link', 'aria-label': `Load a CSV file of ${field.title}` })]);

  /** The server reads the headings, with their units, as it does for a file beside a design. */
  async function load(name, content) {
    try {
      const rows = await (await send('table', { name, field: field.path }, await content)).json();
      edit(design => setValue(design, field.path, rows));
    } catch (fault) {
      complain(`${name} could not be read`, asProblem(fault));
    }
  }

  const rowsIn = value => (Array.isArray(value) ? value : []);

  function alter(work, typingIn) {
    edit(design => {
      const rows = rowsIn(valueAt(design, field.path));
      work(rows);
      while (rows.length > 0 && Object.keys(rows.at(-1) ?? {}).length === 0) {
        rows.pop();
      }

      setValue(design, field.path, rows.length > 0 ? rows : '');
    }, typingIn);
  }

  function write(rows, row, column, text) {
    if (column < field.columns.length) {
      rows[row] = typeof rows[row] === 'object' && rows[row] !== null ? rows[row] : {};
      setValue(rows[row], field.columns[column].key, text);
    }
  }

  function paste(event, row, column) {
    const pasted = event.clipboardData.getData('text/plain');
    const lines = pasted.trimEnd().split(/\r\n?|\n/).map(line => line.split('\t'));
    if (field.path !== 'stated' && lines.length > 1 && /^\s*[\p{L}%]/u.test(pasted)) {
      event.preventDefault();
      load('The pasted table', pasted);
    } else if (lines.length > 1 || lines[0].length > 1) {
      event.preventDefault();
      alter(rows => lines.forEach((cells, down) => cells.forEach((text, across) => write(rows, row + down, column + across, text.trim()))));
    }
  }

  function line(row) {
    const cells = field.columns.map((column, index) => el('td', {}, el('input', {
      type: 'text',
      spellcheck: 'false',
      placeholder: column.example,
      list: column.suggestions.length > 0 && listOf(column),
      'aria-label': `${field.title}, row ${row + 1}, ${column.title}`,
      oninput: event => alter(rows => write(rows, row, index, event.target.value), `${field.path}[${row}].${column.key}`),
      onpaste: event => paste(event, row, index),
    })));
    return el('tr', {}, cells, el('td', {}, button('×', () => alter(rows => rows.splice(row, 1)), { class: 'quiet', 'aria-label': `Remove row ${row + 1} of ${field.title}` })));
  }

  /** There is always one blank row to type in. */
  function show(value) {
    const rows = [...rowsIn(value), {}];
    while (body.rows.length > rows.length) {
      body.lastChild.remove();
    }

    rows.forEach((row, index) => {
      const cells = (body.rows[index] ?? body.appendChild(line(index))).querySelectorAll('input');
      field.columns.forEach((column, at) => {
        const text = String(row?.[column.key] ?? '');
        if (cells[at].value !== text) {
          cells[at].value = text;
        }
      });
    });
  }

  return { input, show };
}
