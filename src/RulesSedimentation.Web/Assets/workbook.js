// Sends a workbook to be checked, and gathers its rows as they come. A change of rules checks it again.
import { refusal } from './answers.js';
import { answerTo, byId, counted, el, fill } from './dom.js';
import { fetchKept, forget, keep } from './keep.js';
import { toast } from './notices.js';
import { asProblem, envelope, Latest, options, Problem, send } from './server.js';
import { change, onChange, rules, state, touches } from './state.js';
import { showRows, startTable } from './workbook-table.js';

const redrawMilliseconds = 400;
const latest = new Latest();
let content = null;

export async function openWorkbook(file) {
  // A copy, because a browser can no longer read a picked file once it has changed on disk.
  content = new Blob([await file.arrayBuffer()]);
  const key = Date.now();
  await keep(key, content).catch(() => toast('This browser will not keep the workbook through a reload.'));
  change({ workbook: { key, name: file.name, reading: {}, find: '', verdict: '', sortBy: null, descending: false, page: 0 }, tab: 'workbook' });
}

async function* messagesOf(response) {
  const reader = response.body.pipeThrough(new TextDecoderStream()).getReader();
  let rest = '';
  for (let read; !(read = await reader.read().catch(() => ({ done: true }))).done;) {
    const lines = (rest + read.value).split('\n');
    rest = lines.pop();
    yield lines.map(line => JSON.parse(line));
  }
}

function progress(text, done, total) {
  byId('workbook-status').textContent = text;
  byId('workbook-progress').hidden = done === undefined;
  if (total) {
    Object.assign(byId('workbook-progress'), { max: total, value: done });
  } else {
    byId('workbook-progress').removeAttribute('value');
  }
}

async function check(signal) {
  content ??= await fetchKept(state.workbook.key).catch(() => null);
  if (!content) {
    throw new Problem({ title: 'The workbook is no longer in this browser', detail: 'Open it again.' });
  }

  const reading = Object.fromEntries(Object.entries(state.workbook.reading).map(([name, text]) => [name, text.split('\n').map(line => line.trim())]));
  const response = await send('workbook', { ...options(), ...reading, name: state.workbook.name }, new Blob([envelope({ design: {} }), '\n', content]), signal);
  const rows = [];
  let [total, drawn] = [0, 0];
  for await (const messages of messagesOf(response)) {
    signal.throwIfAborted();
    for (const message of messages) {
      if (message.row) {
        rows.push(message.row);
      } else if (message.note) {
        byId('workbook-notes').append(el('p.remark', {}, message.note, / --[a-z]/.test(message.note) && ' Give it under “How to read it”.'));
      } else if (message.total !== undefined) {
        total = message.total;
      } else if (message.read) {
        progress(`Reading: ${counted(message.read, 'row')}`, 0);
      } else if (message.refused) {
        throw new Problem({ title: 'The workbook was not checked', detail: message.refused });
      } else if (message.done) {
        showRows(rows);
        const unread = new Set(rows.filter(row => row.verdict === 'unchecked').map(row => row.number)).size;
        progress(`${counted(message.done.checked, 'design')} checked${unread > 0 ? `; ${counted(unread, 'row')} NOT CHECKED` : ''}.`);
        return;
      }
    }

    if (rows.length > 0 && performance.now() - drawn > redrawMilliseconds) {
      progress(`Checking: ${rows.at(-1).number.toLocaleString('en-US')} of ${counted(total, 'row')}`, rows.at(-1).number, total);
      showRows(rows);
      drawn = performance.now();
    }
  }

  throw new Problem({ title: 'The check stopped part-way', detail: 'The server was stopped, or its time ran out. Open the workbook again, or split it.' });
}

function restart() {
  latest.cancel();
  byId('workbook-empty').hidden = state.workbook !== null;
  byId('workbook-open').hidden = state.workbook === null;
  fill(byId('workbook-notes'));
  if (state.workbook) {
    byId('workbook-name').textContent = state.workbook.name;
    showRows([]);
    progress('Reading…', 0);
    latest.start(0, signal => check(signal).catch(fault => {
      if (!signal.aborted) {
        showRows([]);
        progress('NOT CHECKED.');
        fill(byId('workbook-notes'), refusal(asProblem(fault)));
      }
    }));
  }
}

async function askHowToRead() {
  const form = byId('reading').querySelector('form');
  form.reset();
  Object.entries(state.workbook.reading).forEach(([name, text]) => {
    form.elements[name].value = text;
  });
  if (await answerTo(byId('reading')) === 'read') {
    change({ workbook: { ...state.workbook, reading: Object.fromEntries(new FormData(form)) } });
  }
}

export function startWorkbook() {
  startTable();
  byId('workbook-how').onclick = askHowToRead;
  byId('workbook-close').onclick = () => {
    forget(state.workbook.key).catch(() => toast('This browser could not delete its copy of the workbook.'));
    content = null;
    change({ workbook: null });
    byId('tab-workbook').focus();
  };
  onChange(changed => touches(changed, ['workbook', ...rules]) && restart());
}
