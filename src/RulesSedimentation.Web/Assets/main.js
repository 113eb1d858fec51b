// Starts each part of the page, then tells them all what the state is.
import { startCapacity } from './capacity.js';
import { startClauses } from './clauses.js';
import { startCompare } from './compare.js';
import { startFacts } from './facts.js';
import { startFiles } from './files.js';
import { startForm } from './form.js';
import { complain } from './notices.js';
import { startReview } from './review.js';
import { asProblem } from './server.js';
import { startSize } from './size.js';
import { startStandards } from './standards.js';
import { change, state } from './state.js';
import { startTabs } from './tabs.js';
import { starter, startToolbar } from './toolbar.js';
import { startWorkbook } from './workbook.js';

try {
  state.design ??= (await starter()).design;
  [startTabs, startToolbar, startFiles, startStandards, startForm, startReview, startFacts, startSize, startCapacity, startCompare, startClauses, startWorkbook]
    .forEach(start => start());
  change({ ...state });
} catch (fault) {
  complain('The workbench could not start', asProblem(fault));
}
