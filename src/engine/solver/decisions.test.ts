import { expect, it } from 'vitest';
import { boardsLeft, enterBranch, inEveryCorner, openOf } from '@/engine/testing/corners';
import { Constraints } from './constraints';
import { Decisions } from './decisions';

const decisionsOf = (contest) => new Decisions(contest, new Constraints(contest));

it('loses no board by leaving off the withdrawn and those whose cell has no seat', () => {
  inEveryCorner(({ contest, boards }) => {
    const decisions = decisionsOf(contest);
    expect(boardsLeft(boards, decisions)).toHaveLength(boards.length);
    return decisions.openCount < contest.candidates.length;
  });
});

it('loses no board by following the quotas', () => {
  inEveryCorner((trial) => {
    const decisions = decisionsOf(trial.contest);
    enterBranch(trial, decisions);
    const before = boardsLeft(trial.boards, decisions);
    const { openCount } = decisions;
    const after = decisions.followQuotas() ? boardsLeft(before, decisions) : [];
    expect(after).toHaveLength(before.length);
    return decisions.openCount < openCount;
  });
});

it('keeps a best board in one half of every split that takes the alike along', () => {
  inEveryCorner((trial) => {
    const decisions = decisionsOf(trial.contest);
    enterBranch(trial, decisions);
    let hasCut = false;
    function bestAfterSplits(boards, depth) {
      if (depth === 0 || decisions.openCount === 0 || boards.length === 0) return boards[0]?.total ?? -1;
      const candidate = trial.draw.pick(openOf(decisions));
      const { openCount } = decisions;
      const halves = [true, false].map((isSeated) => {
        decisions.decideWithAlike(candidate, isSeated);
        const left = boardsLeft(boards, decisions);
        const best = bestAfterSplits(left, depth - 1);
        decisions.reopen(openCount);
        return { best, count: left.length };
      });
      hasCut ||= halves[0].count + halves[1].count < boards.length;
      return Math.max(halves[0].best, halves[1].best);
    }
    const boards = boardsLeft(trial.boards, decisions);
    expect(bestAfterSplits(boards, 6)).toBe(boards[0]?.total ?? -1);
    return hasCut;
  });
});
