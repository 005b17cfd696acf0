import { isDeepStrictEqual } from 'node:util';
import type { Election } from '@/engine/election';
import { nextInLine } from '@/engine/result/next-in-line';
import { tryEveryBoard } from '@/engine/second-count/every-board';
import { byEngine, type Answer } from './answer';
import { judge } from './judge';
import { compareDistances, standingOf } from './method';

/** Who is next in line is found by trying every placing of the open seats, so only where there are no more than this. */
const MOST_PLACINGS = 100_000;
/** Enough for every small election. A medium one is recounted only if it can be done as quickly. */
const SECOND_COUNT_STEPS = 1_000_000;

function heirsByTrying(election: Election, { elected, outside }: Answer): number[][] {
  const distanceOf = judge(election, election.ifShort === 'fill');
  const waiting = standingOf(election).filter((index) => !elected.includes(index));
  return elected.map((leaver) => {
    const able = waiting.flatMap((heir) => {
      const distance = distanceOf(elected.map((index) => (index === leaver ? heir : index)));
      if (!distance || (election.ifShort === 'stop' && compareDistances(distance, outside!) > 0)) return [];
      return [{ heir, distance, approvals: election.candidates[heir]!.approvals }];
    });
    type Able = (typeof able)[number];
    const order = (a: Able, b: Able) => compareDistances(a.distance, b.distance) || b.approvals - a.approvals;
    return able.filter((one) => able.every((other) => order(one, other) <= 0)).map(({ heir }) => heir);
  });
}

/** Where the count, the second count or those next in line differ from the right answer. Empty if nowhere. */
export function differences(election: Election, right: Answer): string[] {
  const found: string[] = [];
  function compare(what: string, ours: unknown, theirs: unknown): void {
    if (!isDeepStrictEqual(ours, theirs))
      found.push(`${what} gives ${JSON.stringify(ours)}, and not ${JSON.stringify(theirs)}.`);
  }
  const { status, open, outside, total, elected, tied } = right;
  compare('The count', byEngine(election), right);
  const recount = tryEveryBoard(election, SECOND_COUNT_STEPS);
  if (recount !== 'too large' || election.candidates.length <= 14)
    compare(
      'The second count',
      recount,
      status === 'infeasible' ? null : { open, outside, total, elected, tied },
    );
  if (status === 'decided' && election.membership.members.length ** open! <= MOST_PLACINGS)
    compare('Next in line', [...nextInLine(election, elected).values()], heirsByTrying(election, right));
  return found;
}
