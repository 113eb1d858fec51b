// A workbook's rows: filtered, sorted, and drawn a page at a time so that any number stays quick.
import { button, byId, el, fill, offer } from './dom.js';
import { describe, toast } from './notices.js';
import { change, replaceDesign, save, state, undo } from './state.js';
import { tag } from './verdicts.js';

const pageSize = 100;
const collator = new Intl.Collator('en', { numeric: true, sensitivity: 'base' });
const statuses = ['fail', 'warn', 'unknown', 'review', 'pass'];
const columns = [
  { title: 'Row', key: row => row.number },
  { title: 'Design', key: row => row.id ?? '' },
  { title: 'Standard', key: row => row.standard ?? '' },
  { title: 'Verdict', key: row => row.rank },
  ...statuses.map(status => ({ title: status, key: row => row.counts?.[status] ?? -1 })),
  { title: 'Outstanding', key: row => row.outstanding ?? '' },
];
let rows = [];
let ordered = [];
let showing = [];

function openRow(row) {
  replaceDesign(row.design);
  change({ tab: 'findings' });
  toast(`Opened ${row.id}. The table stays under Workbook.`, undo);
}

function line(row) {
  const others = Object.entries(row.counts ?? {}).filter(([name, count]) => count > 0 && !statuses.includes(name)).map(([name, count]) => `${count} ${name}`);
  return el('tr', {},
    el('td', {}, row.line, row.sheet && el('small', {}, row.sheet)),
    el('th', { scope: 'row' }, row.design ? button(row.id, () => openRow(row), { class: 'link', 'aria-label': `Open ${row.id}` }) : row.id, el('small', {}, row.name)),
    el('td', {}, row.standard, el('small', {}, row.caveat)),
    el('td', {}, tag(row.tone, row.label), el('small', {}, others.join(', '))),
    statuses.map(status => el(row.counts?.[status] ? 'td.count' : 'td.count.none', {}, row.counts?.[status])),
    el('td', {}, row.errors ? row.errors.map(error => el('p.fault', {}, describe({ ...error, file: 'request' }))) : row.outstanding));
}

const searchText = row => (row.searchText ??= [row.id, row.name, row.sheet, row.standard, row.outstanding, ...(row.errors ?? []).map(describe)].join(' ').toLowerCase());

/** Kept apart from the filter, because sorting many ids is too slow to repeat at each keystroke. */
function order() {
  const { sortBy, descending } = state.workbook;
  const key = columns[sortBy]?.key;
  const compare = (a, b) => (typeof a === 'number' ? a - b : a === b ? 0 : collator.compare(a, b));
  ordered = key ? [...rows].sort((a, b) => (descending ? -1 : 1) * compare(key(a), key(b))) : rows;
}

function select() {
  const { find, verdict } = state.workbook;
  const words = find.toLowerCase().split(/\s+/).filter(Boolean);
  showing = ordered.filter(row => (!verdict || row.verdict === verdict) && words.every(word => searchText(row).includes(word)));
}

const lastPage = () => Math.max(0, Math.ceil(showing.length / pageSize) - 1);

function draw() {
  const { sortBy, descending } = state.workbook;
  const page = Math.min(state.workbook.page, lastPage());
  const shown = showing.slice(page * pageSize, (page + 1) * pageSize);
  const [from, to, of] = [page * pageSize + 1, page * pageSize + shown.length, showing.length].map(number => number.toLocaleString('en-US'));
  fill(byId('workbook-table').tBodies[0], shown.map(line));
  byId('workbook-range').textContent = shown.length > 0 ? `${from} to ${to} of ${of}` : 'No rows';
  byId('workbook-previous').setAttribute('aria-disabled', page === 0);
  byId('workbook-next').setAttribute('aria-disabled', page === lastPage());
  [...byId('workbook-table').tHead.rows[0].cells].forEach((cell, index) => {
    cell.setAttribute('aria-sort', index !== sortBy ? 'none' : descending ? 'descending' : 'ascending');
  });
}

function view(changes) {
  Object.assign(state.workbook, { page: 0 }, changes);
  save();
  if ('sortBy' in changes) {
    order();
  }

  select();
  draw();
}

export function showRows(all) {
  rows = all;
  const { find, verdict } = state.workbook;
  const tally = new Map(verdict ? [[verdict, { label: verdict, rank: 0, count: 0 }]] : []);
  rows.forEach(row => tally.set(row.verdict, { label: row.label.toLowerCase(), rank: row.rank, count: (tally.get(row.verdict)?.count ?? 0) + 1 }));
  const kinds = [...tally].sort((a, b) => a[1].rank - b[1].rank).map(([name, { label, count }]) => [name, `${label} (${count.toLocaleString('en-US')})`]);
  offer(byId('workbook-verdict'), [['', 'all'], ...kinds], verdict);
  if (byId('workbook-find').value !== find) {
    byId('workbook-find').value = find;
  }

  order();
  select();
  draw();
}

export function startTable() {
  const sort = index => view({ sortBy: index, descending: state.workbook.sortBy === index && !state.workbook.descending });
  const turn = by => view({ page: Math.max(0, Math.min(lastPage(), Math.min(state.workbook.page, lastPage()) + by)) });
  fill(byId('workbook-table').tHead, el('tr', {}, columns.map(({ title }, index) => el('th', { scope: 'col' }, button(title, () => sort(index), { class: 'sort' })))));
  byId('workbook-find').oninput = event => view({ find: event.target.value });
  byId('workbook-verdict').onchange = event => view({ verdict: event.target.value });
  byId('workbook-previous').onclick = () => turn(-1);
  byId('workbook-next').onclick = () => turn(1);
}
