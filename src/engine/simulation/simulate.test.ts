import { expect, it } from 'vitest';
import { filled } from '@/base/arrays';
import { madeUpElection } from '@/engine/testing/made-up';
import { simulate } from './simulate';
import type { VoterModel } from './voters';

const election = madeUpElection(2, 3, 6, 18);
const model: VoterModel = {
  seed: 'a',
  voters: 60,
  turnout: filled(6, 50),
  rowLoyalty: 30,
  columnLoyalty: 30,
  renown: 40,
};
const run = (changes: Partial<VoterModel> = {}, plan = election) =>
  simulate(plan, { ...model, ...changes }, 30);

it('repeats for a seed and differs for another', () => {
  expect(run()).toEqual(run());
  expect(run({ seed: 'b' })).not.toEqual(run());
});

it('shows stricter levels giving up approvals to stay within bounds', () => {
  const [plain, ...levels] = run().records;
  expect(plain).toMatchObject({ givenUp: 0, changed: 0 });
  expect(plain!.outside).toBeGreaterThan(0);
  expect(levels.slice(1).map(({ outside }) => outside)).toEqual([0, 0]);
  const givenUp = levels.map((record) => record.givenUp);
  expect(givenUp[0]).toBeGreaterThan(0);
  expect(givenUp).toEqual(givenUp.toSorted((a, b) => a - b));
});

it('makes up nominees where the slate is too thin to be a test', () => {
  expect(run().usesSlate).toBe(true);
  const { usesSlate, records } = run({}, { ...election, candidates: election.candidates.slice(0, 8) });
  expect(usesSlate).toBe(false);
  expect(records[0]!.outside).toBeGreaterThan(0);
  expect(records.slice(2).map(({ outside }) => outside)).toEqual([0, 0]);
  expect(records[3]!.changed).toBeGreaterThan(0);
});
