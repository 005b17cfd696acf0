import fc from 'fast-check';
import { expect, it } from 'vitest';
import { allRows } from './ballots';
import { approvalsOf } from './batches';
import { changeSecondEntry, keyPapers, settleDifference } from '@/plan/edits/paper-edits';
import { canBeKeyedAgain, differencesOf } from './second-entry';
import { ballotsBatch, paper, planWith } from '@/plan/testing/votes';

const papers = (list) => list.map((marks) => paper(marks));

function keyedTwice(first, second, isFinished = true) {
  const keyed = keyPapers('room', 'second', papers(second))(planWith([ballotsBatch(first, { id: 'room' })]));
  return changeSecondEntry('room', { isFinished })(keyed);
}

it('a skipped paper is one difference, however many follow it', () => {
  const pile = Array.from({ length: 300 }, (_, index) => ['a', 'bc', '', 'ad', '/'][index % 5]);
  expect(differencesOf(keyedTwice(pile, pile.toSpliced(6, 1)).batches[0])).toEqual([
    { first: { row: 6, paper: paper('bc') }, second: { row: 6, paper: null } },
  ]);
});

it('minds whether a paper is blank or spoilt, but not the order of its marks', () => {
  expect(differencesOf(keyedTwice(['ab', ''], ['ba', '/']).batches[0])).toEqual([
    { first: { row: 1, paper: paper('') }, second: { row: 1, paper: paper('/') } },
  ]);
});

it('shows no difference until it is finished, and is never counted', () => {
  const { batches } = keyedTwice(['a'], ['a', 'b'], false);
  expect(differencesOf(batches[0])).toEqual([]);
  expect(approvalsOf(batches)).toEqual(new Map([['a', 1]]));
});

it('puts a third reading into both entries', () => {
  const plan = keyedTwice(['a', 'b'], ['a', 'c']);
  const [batch] = settleDifference('room', differencesOf(plan.batches[0])[0], paper('d'))(plan).batches;
  expect([...allRows(batch.pages)]).toEqual(papers(['a', 'd']));
  expect(differencesOf(batch)).toEqual([]);
  expect(batch.second.settled).toBe(1);
});

it('settling each difference for one teller, in any order, leaves that teller’s pile', () => {
  const pile = fc.array(fc.constantFrom('a', 'ab', 'c', '', '/'), { maxLength: 10 });
  fc.assert(
    fc.property(pile, pile, fc.constantFrom('first', 'second'), fc.nat(), (first, second, right, pick) => {
      let plan = keyedTwice(first, second);
      for (let left = differencesOf(plan.batches[0]).length; left > 0; left--) {
        const difference = differencesOf(plan.batches[0])[pick % left];
        plan = settleDifference('room', difference, difference[right].paper)(plan);
        expect(differencesOf(plan.batches[0])).toHaveLength(left - 1);
      }
      expect([...allRows(plan.batches[0].pages)]).toEqual(papers({ first, second }[right]));
    }),
    { seed: 13, numRuns: 300 },
  );
});

it('is offered only where each row is one paper', () => {
  const batches = [['a', '/'], [], [paper('a', 2)]].map((list) => ballotsBatch(list));
  expect(batches.map(canBeKeyedAgain)).toEqual([true, false, false]);
});
