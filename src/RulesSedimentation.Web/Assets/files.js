// Opening, dropping, saving and downloading. The server reads every file, so any encoding works and the page guesses nothing.
import { byId, el } from './dom.js';
import { complain, toast } from './notices.js';
import { toJson } from './paths.js';
import { asProblem, envelope, options, send } from './server.js';
import { change, replaceDesign, state, undo } from './state.js';
import { openWorkbook } from './workbook.js';

const endings = { report: '-report.html', letter: '-letter.txt', record: '-record.json' };

function hand(blob, ending) {
  const name = String(state.design.id ?? '').replace(/[^\p{L}\p{N}._-]+/gu, '-').replace(/^[.-]+/, '') || 'design';
  const link = el('a', { href: URL.createObjectURL(blob), download: name + ending });
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

async function download(kind) {
  try {
    hand(await (await send(kind, options(), envelope())).blob(), endings[kind]);
  } catch (fault) {
    complain(`There is no ${kind} yet`, asProblem(fault));
  }
}

/** A design with errors, or with no server to tidy it, is saved as it was typed. */
export async function saveDesign() {
  const asTyped = toJson(state.design, 2);
  hand(await send('design', {}, asTyped).then(response => response.blob()).catch(() => new Blob([asTyped, '\n'])), '.json');
}

const openers = {
  design({ design, units }, file) {
    replaceDesign(design);
    change({ units: units ?? state.units, tab: state.tab === 'workbook' ? 'findings' : state.tab });
    toast(`Opened ${file.name}.`, undo);
  },
  criteria({ text, id, reference }, file) {
    const others = state.criteria.filter(other => other.reference !== reference);
    change({ criteria: [...others, { name: file.name, text, id, reference }], standards: [reference], browsing: '' });
    toast(`Checking against ${reference}, from ${file.name}.`);
  },
  variances({ text }, file) {
    change({ variances: { name: file.name, text } });
    toast(`Loaded the variances in ${file.name}.`);
  },
  many: (_, file) => openWorkbook(file),
};

/** A file too large to be anything but a list of designs goes straight to the table. */
const mostJsonBytes = 4_000_000;

async function open(files) {
  for (const file of files) {
    try {
      const isSheet = /\.(xls[xmb]?|csv|tsv)$/i.test(file.name) || file.size > mostJsonBytes;
      const opened = isSheet ? { kind: 'many' } : await (await send('open', { name: file.name }, await file.arrayBuffer())).json();
      await openers[opened.kind](opened, file);
    } catch (fault) {
      complain(`${file.name} was not opened`, asProblem(fault));
    }
  }
}

function acceptDrops() {
  const hasFiles = event => event.dataTransfer?.types.includes('Files');
  document.ondragover = event => {
    if (hasFiles(event)) {
      event.preventDefault();
      byId('drop').hidden = false;
    }
  };
  document.ondragleave = event => {
    byId('drop').hidden ||= event.relatedTarget === null;
  };
  document.ondrop = event => {
    if (hasFiles(event)) {
      event.preventDefault();
      byId('drop').hidden = true;
      open([...event.dataTransfer.files]);
    }
  };
}

export function startFiles() {
  const picker = byId('file');
  picker.onchange = () => {
    const files = [...picker.files];
    picker.value = '';
    open(files);
  };
  [byId('open'), ...document.querySelectorAll('[data-picks]')].forEach(opener => {
    opener.onclick = () => picker.click();
  });
  byId('save').onclick = saveDesign;
  document.querySelectorAll('[data-document]').forEach(one => {
    one.onclick = () => download(one.dataset.document);
  });
  acceptDrops();
}
