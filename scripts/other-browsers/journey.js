import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { strFromU8, unzipSync } from 'fflate';
import writeXlsxFile from 'write-excel-file/universal';
import { until } from './processes.js';

/* A made-up society of four cells and two seats. */
const MEMBERS = 'Branch;Law;Tax\nCoast;25;25\nHills;25;25\n';
const CANDIDATES = [
  ['Name', 'Branch', 'Specialty'],
  ['Eva Ro', 'Coast', 'Law'],
  ['Ian Tso', 'Coast', 'Tax'],
  ['Kofi Adu', 'Hills', 'Law'],
  ['Inés Diaz', 'Hills', 'Tax'],
];
const TOTALS = 'Candidate,Approvals\nEva Ro,9\nIan Tso,7\nKofi Adu,5\nInés Diaz,4\n';

const COUNTS = '[data-testid^=case-count-]';
const RESULT = '[data-testid=result]';

const textInZip = (bytes) =>
  Object.values(unzipSync(bytes))
    .map((file) => strFromU8(file))
    .join('');

function fileOf(folder, name, content) {
  const path = join(folder, name);
  writeFileSync(path, content);
  return path;
}

async function newPlan(user) {
  await user.press('Plan: .*');
  await user.press('New plan');
  await user.see('h1', 'A new plan');
  await user.press('Overview');
}

/** Each step starts where the one before it ends. */
export const STEPS = {
  async open({ user, url }) {
    await user.open(url);
    await user.see(COUNTS, '65 35 10');
    await user.see('[data-testid=winning-case]', 'Wins');
  },

  async edit({ user }) {
    await user.fill('Seats to fill', '1');
    await user.see(COUNTS, '6 6 ');
    await user.press('Undo');
    await user.see(COUNTS, '65 35 10');
  },

  async 'ticked ballot'({ user }) {
    await user.press('Approve Kira Sato');
    await user.fill('Ballots alike', '14');
    await user.see('[data-testid=ballot-effect]', 'would seat Kira Sato');
    await user.press('Add ballot');
    await user.see('[data-testid=winning-case]', 'Case 1 ');
  },

  async 'large export'({ user }) {
    await user.press('Plan: .*');
    await user.press('A society of real size.*');
    await user.see('main', 'Western Europe');
    await user.press('Save');
    await user.press('Tables as CSV.*');
    assert.match(textInZip(await user.download('XLSX: ballots')), /<row r="1000"/);
    await user.press('Close');
  },

  async 'import CSV'({ user, folder }) {
    await newPlan(user);
    await user.import(fileOf(folder, 'members.csv', MEMBERS));
    await user.fill('Seats to fill', '2');
    await user.see('main', 'Hills');
  },

  async 'import xlsx'({ user, folder }) {
    const workbook = await writeXlsxFile(CANDIDATES).toBlob();
    await user.import(fileOf(folder, 'candidates.xlsx', await workbook.bytes()));
    await user.see('main', 'Inés Diaz');
  },

  async 'start of the vote'({ user }) {
    await user.press('Approve Kofi Adu');
    await user.fill('Ballots alike', '50');
    await user.press('Add ballot');
    await user.see(RESULT, '50 approvals');
    await user.press('Vote');
    await user.press('Start the vote');
    await user.see('dialog[open]', 'Start the vote?');
    await user.press('Start the vote');
    await user.see('[data-testid=stage]', 'Voting');
    await user.press('Plan');
    await user.see(RESULT, 'No votes yet');
  },

  async result({ user, folder }) {
    await user.import(fileOf(folder, 'totals.csv', TOTALS));
    await user.press('Plan');
    await user.see(RESULT, '13 approvals');
  },

  async export({ user }) {
    await user.press('Save');
    await user.press('Tables as CSV.*');
    assert.match(String(await user.download('CSV: totals')), /Inés Diaz,4/);
    assert.match(textInZip(await user.download('XLSX: result')), /Inés Diaz/);
    await user.press('Close');
  },

  async reload({ user }) {
    await user.see('[data-testid=save-state]', 'Saved');
    await user.reload();
    await user.see(RESULT, '13 approvals');
  },

  async 'plan file'({ user, folder }) {
    await user.press('Save');
    const saved = await user.download('Plan file');
    await newPlan(user);
    await user.openFile(fileOf(folder, 'saved.cav.json', saved));
    await user.see(RESULT, '13 approvals');
  },

  async 'share link'({ user }) {
    await user.press('Share');
    const link = await until('the link', () =>
      user.run(() => document.querySelector('[aria-label="Link to the result"]').value),
    );
    await user.open(link);
    await user.see('main', 'Inés Diaz');
  },

  async PowerPoint({ user, url }) {
    await user.open(`${url}#/present/result/1`);
    assert.match(textInZip(await user.download('PowerPoint')), /Inés Diaz/);
  },

  async 'notes window'({ user }) {
    await user.press('Notes');
    await until('the notes, with their styles', () =>
      user.run(() => {
        const { opened } = window.seen;
        const notes = opened.document.querySelector('[data-notes]');
        return notes.textContent !== '' && opened.getComputedStyle(notes).fontFamily.includes('Inter');
      }),
    );
    await user.run(() => window.seen.opened.document.querySelector('.primary').click());
    await user.see('[data-testid=slide-number]', '2 /');
  },
};

/** For the served page alone, after the steps above. */
export const OFFLINE_STEPS = {
  async 'reload with the server stopped'({ user, url, stopServer }) {
    await until('the service worker', () => user.run(() => navigator.serviceWorker.controller !== null));
    stopServer();
    await until('the server to stop', () =>
      fetch(url).then(
        () => false,
        () => true,
      ),
    );
    await user.open(url);
    await user.see(RESULT, '13 approvals');
  },
  'export offline': (context) => STEPS.export(context),
  'import offline': (context) => STEPS['import CSV'](context),
};
