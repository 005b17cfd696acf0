import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { tally } from '@/api';
import { read } from '@/files/import/testing/reading';
import { countBatch } from '@/plan/votes/batches';
import { parsePlanFile, planFileText } from './plan-file';
import { restorePlan } from './schema';
import { planFromFragment } from './share-link';

// The fixtures stand for what users have stored, and are never regenerated.
const fixture = (name) => readFileSync(new URL(`fixtures/format-3.${name}`, import.meta.url), 'utf8');

/** The fixture has lists where the database has typed arrays. */
function openAutosave(text) {
  const records = JSON.parse(text);
  const ballots = records['ballots:frozen'].map((page) => ({
    ...page,
    ticks: Uint8Array.from(page.ticks),
    copies: Uint32Array.from(page.copies),
  }));
  return restorePlan({ ...records['plan:frozen'], ballots });
}

const RESULTS = {
  planning: {
    stage: 'planning',
    status: 'decided',
    elected: ['Eva Ro', 'Kofi Adu', 'Diaz, Inés', 'Lea Wu'],
    tied: [],
    lot: [],
    open: 0,
    ballots: 7,
    provisional: true,
    fingerprint: '4ee86bf23599d3d93dcdf64aa40fe4c53fee3b7cc607e41c88e2f84097b820e6',
    rulesCode: '671ZT-5JV3V-ADE5Q-Q756P-JAZQ9',
    recordCode: null,
    amendments: [],
  },
  voting: {
    stage: 'voting',
    status: 'tied',
    elected: ['Eva Ro', 'Diaz, Inés'],
    tied: ['Kofi Adu', 'Ola Œ'],
    lot: [],
    open: 1,
    ballots: 16,
    provisional: true,
    fingerprint: '328f15cdfa7f322617d83f9bdbb84507a6a6d162631c5212ea323ff78bea7f4a',
    rulesCode: '671ZT-5JV3V-ADE5Q-Q756P-JAZQ9',
    recordCode: null,
    amendments: [{ reason: 'Moved abroad' }],
  },
  closed: {
    stage: 'closed',
    status: 'decided',
    elected: ['Eva Ro', 'Kofi Adu', 'Diaz, Inés'],
    tied: [],
    lot: ['Kofi Adu', 'Ola Œ'],
    open: 1,
    ballots: 16,
    provisional: false,
    fingerprint: '328f15cdfa7f322617d83f9bdbb84507a6a6d162631c5212ea323ff78bea7f4a',
    rulesCode: '671ZT-5JV3V-ADE5Q-Q756P-JAZQ9',
    recordCode: 'JSS0J-0WYR1-7H56X-8H0W4-YVTKP',
    amendments: [
      { reason: 'Moved abroad' },
      { reason: 'A teller was left out' },
      { reason: 'Took a new post' },
    ],
  },
};

describe.each(Object.keys(RESULTS))('a plan of format 3, %s', (stage) => {
  it.each([
    ['cav.json', parsePlanFile],
    ['autosave.json', openAutosave],
    ['link', planFromFragment],
    ['result-link', planFromFragment],
  ])('keeps its result, its lot, its fingerprint and its codes: %s', async (kind, open) => {
    const plan = await open(fixture(`${stage}.${kind}`).trim());
    expect(await tally(planFileText(plan))).toMatchObject(RESULTS[stage]);
  });

  it('opens with every entry as it was', () => {
    const { version: _version, ...entries } = JSON.parse(fixture(`${stage}.cav.json`));
    expect(JSON.parse(planFileText(parsePlanFile(fixture(`${stage}.cav.json`))))).toMatchObject(entries);
  });
});

it('a batch file of format 3 keeps its papers and its corrections', () => {
  const plan = { ...parsePlanFile(fixture('voting.cav.json')), batches: [] };
  const { batch } = read('ballots', Buffer.from(fixture('batch.json')), plan).part;
  expect([countBatch(batch), batch]).toMatchObject([
    { received: 3, spoilt: 1 },
    { corrections: 1, isOpen: false },
  ]);
});
