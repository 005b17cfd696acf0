import { expect, it } from 'vitest';
import { boundsOf, LEVELS, looserLevels } from '@/engine/bounds';
import { contestOf } from '@/engine/election';
import { distanceFromTargets } from '@/engine/result/comparison';
import { anyTargets, forAll } from '@/engine/testing/arbitraries';
import { admits, caseTexts, everyBoard, everyCase } from '@/engine/testing/brute-force';
import { SETTINGS } from '@/engine/testing/settings';
import { droppedCases } from './dropped';
import { bestCases, closestCases } from './ranked';

it.for(SETTINGS)('lists each fillable case once, best first, $name', ({ inputs, runs }) => {
  forAll(inputs, runs / 2, (election) => {
    const best = new Map(
      everyBoard(election)
        .reverse()
        .map(({ seats, total }) => [String(seats), total]),
    );
    const listed = [...bestCases(contestOf(election))];
    expect(new Map(listed.map(({ seats, total }) => [String(seats), total]))).toEqual(best);
    expect(listed.map(({ total }) => total)).toEqual([...best.values()].sort((a, b) => b - a));
  });
});

it('lists each case once, closest to the targets first', () => {
  forAll(anyTargets, 25, (targets) => {
    for (const level of LEVELS) {
      const bounds = boundsOf(targets, level);
      const cases = [...closestCases(bounds, targets)].map(({ seats }) => seats);
      expect(caseTexts(cases)).toEqual(caseTexts(everyCase(bounds)));
      const distances = cases.map((seats) => Number(distanceFromTargets(targets, seats).numerator));
      expect(distances).toEqual(distances.toSorted((a, b) => a - b));
    }
  });
});

it('lists each case that a level drops once', () => {
  forAll(anyTargets, 40, (targets) => {
    for (const level of [1, 2, 3] as const) {
      const [looser, stricter] = [boundsOf(targets, looserLevels(level)[0]!), boundsOf(targets, level)];
      expect(caseTexts([...droppedCases(looser, stricter, targets)].map(({ seats }) => seats))).toEqual(
        caseTexts(everyCase(looser).filter((seats) => !admits(stricter, seats))),
      );
    }
  });
});
