import { papersOf, withValueLists } from '@/plan/testing/earlier-formats';
import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { fingerprint } from '@/engine/fingerprint';
import { decide } from '@/engine/result/decide';
import { drawnOf, electedOf } from '@/engine/result/outcome';
import { allPages, countBatch } from '@/plan/votes/batches';
import { checkPlan } from '@/plan/model/check';
import { countStatus, stageOf } from '@/plan/model/stage';
import { termsOfWinners } from '@/plan/model/terms';
import { readPlanFile } from '@/files/import/import';
import { planFileText, readPages } from './plan-file';
import { planFromFragment } from './share-link';
import { read } from '@/files/import/testing/reading';

// The fixtures stand for what users have stored, and are never regenerated. The autosaves are opened in e2e/stored.spec.ts.
const fixture = (name) => readFileSync(new URL(`fixtures/${name}`, import.meta.url));

const FINGERPRINT = '6012ce26508b44ebaf1cc3f7de0dc4c48d789c2ace588cf953f62702f36ff315';

describe.each([
  ['a file', () => readPlanFile(fixture('format-2.cav.json'))],
  ['a link', () => planFromFragment(fixture('format-2.link').toString().trim())],
])('%s of format 2', (_, open) => {
  it('keeps its result, its fingerprint, both its lots and its closed count', async () => {
    const plan = await open();
    const { election } = checkPlan(plan);
    const outcome = decide(election);
    const nameOf = (index) => plan.candidates[index].name;
    const { ends } = termsOfWinners(plan, election, { outcome, fingerprint: FINGERPRINT });

    expect(election.candidates.map(({ approvals }) => approvals)).toEqual([8, 8, 8, 8, 3, 0]);
    expect(fingerprint(election)).toBe(FINGERPRINT);
    expect(drawnOf(outcome).map(nameOf)).toEqual(['Ian Tso', 'Diaz, Inés', 'Eva Ro', 'Ola Œ']);
    expect(electedOf(outcome).map((index) => [nameOf(index), ends.get(index)])).toEqual([
      ['Eva Ro', 2032],
      ['Ian Tso', 2034],
      ['Diaz, Inés', 2034],
    ]);
    expect(stageOf(plan)).toBe('closed');
    expect(countStatus(plan, { election, tally: { outcome, fingerprint: FINGERPRINT } })).toBe('closed');
  });
});

it('a file of format 2 opens with every entry as it was', () => {
  const {
    version: _version,
    candidates,
    continuing,
    reopenings,
    ballots,
    ...entries
  } = JSON.parse(fixture('format-2.cav.json').toString());
  const plan = readPlanFile(fixture('format-2.cav.json'));
  expect(JSON.parse(planFileText(plan))).toMatchObject({
    ...entries,
    candidates: candidates.map(withValueLists),
    continuing: continuing.map(withValueLists),
    amendments: reopenings.map(({ date, reason }) => ({ kind: 'reopening', at: date, reason })),
  });
  expect(papersOf(allPages(plan.batches))).toEqual(papersOf(readPages(ballots)));
});

it('a batch file of format 2 keeps its papers and its second entry', () => {
  const plan = { ...readPlanFile(fixture('format-2.cav.json')), batches: [], closing: null };
  const { batch } = read('ballots', fixture('format-2.batch.json'), plan).part;
  expect(countBatch(batch)).toMatchObject({ received: 4, blank: 1, spoilt: 1 });
  expect([...countBatch(batch).approvals.values()]).toEqual([1, 1, 1, 1]);
  expect(batch.second).toMatchObject({ isFinished: true, settled: 1, pages: batch.pages });
});

describe('a plan of format 2 opens at the right stage', () => {
  const saved = JSON.parse(fixture('format-2.cav.json').toString());
  const open = (change) =>
    readPlanFile(Buffer.from(JSON.stringify({ ...saved, closing: null, reopenings: [], ...change })));

  it.each([
    ['with real votes', {}, 'voting', true],
    ['that was reopened', { reopenings: saved.reopenings }, 'voting', false],
    [
      'with made-up votes',
      { batches: saved.batches.map((batch) => ({ ...batch, isMadeUp: true })) },
      'planning',
      undefined,
    ],
    ['with no votes', { batches: [], ballots: [] }, 'planning', undefined],
  ])('%s', (_, change, stage, isAssumed) => {
    expect([stageOf(open(change)), open(change).vote?.isAssumed]).toEqual([stage, isAssumed]);
  });

  it('and keeps a value with a semicolon in it as one value', () => {
    const candidates = saved.candidates.map((one) => ({
      ...one,
      values: one.values.map(() => 'Ash; Birch'),
    }));
    expect(checkPlan(open({ candidates })).election.candidates[0].values[0]).toEqual(['Ash; Birch']);
  });
});
