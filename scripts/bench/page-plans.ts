import { times } from '@/base/arrays';
import { madeUpElection, madeUpTable } from '@/engine/testing/made-up';
import { addBatch, newBatch } from '@/plan/edits/batch-edits';
import { startVote } from '@/plan/model/stage';
import { ballotVotes, totalVotes } from '@/plan/votes/batches';
import { checkPlan } from '@/plan/model/check';
import { tablePlan, withPeople } from '@/plan/examples/examples';
import { madeUpBallots, usualVoters } from '@/plan/votes/made-up';
import type { Plan } from '@/plan/model/plan';
import { ballotPlan } from './ballot-file';

/** A made-up election of this size, with typed totals. */
export function largePlan(height: number, width: number, seats: number, nominees: number): Plan {
  const { membership, candidates } = madeUpElection(height, width, seats, nominees);
  const members = madeUpTable(height, width)
    .map((row) => row.join(' '))
    .join(' / ');
  const slate = withPeople(
    tablePlan(`${height} by ${width}`, members, seats, [...membership.rows], [...membership.columns]),
    'candidates',
    candidates.map(({ name, cell }) => [name, cell]),
  );
  const totals = slate.candidates.map(({ id }, index): [string, string] => [
    id,
    String(candidates[index]!.approvals),
  ]);
  return addBatch(newBatch('Typed totals', totalVotes(Object.fromEntries(totals))))(slate);
}

/** Batches of 1,000 made-up voters. The last is of typed totals, and elects the first candidate. */
export function batchedPlan(batches: number): Plan {
  const slate = { ...startVote(ballotPlan()), name: `${batches} batches` };
  const election = checkPlan(slate).election!;
  const voters = { ...usualVoters(election.membership.members.length), voters: 1000 };
  const boxes = times(batches - 1, (index) =>
    newBatch(`Box ${index + 1}`, ballotVotes(madeUpBallots(election, { ...voters, seed: String(index) }))),
  );
  const plan = boxes.reduce<Plan>((before, box) => addBatch(box)(before), slate);
  return addBatch({
    ...newBatch('Typed totals', totalVotes({ [slate.candidates[0]!.id]: '200000' })),
    isOpen: true,
  })(plan);
}
