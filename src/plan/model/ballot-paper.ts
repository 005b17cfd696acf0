import { digest } from '@/engine/digest';
import type { BallotOrder, Edit, Plan, PlanCandidate } from './plan';

type Slate = Pick<Plan, 'candidates' | 'ballot'>;

/** Ids by ballot number. Someone who has been removed keeps their place, and newcomers follow. */
export function numberedIds({ candidates, ballot: { numbering } }: Slate): string[] {
  const fixed = new Set(numbering);
  const later = candidates.filter(({ id }) => !fixed.has(id)).map(({ id }) => id);
  const isAnotherSlate = later.length === candidates.length;
  return isAnotherSlate ? later : [...numbering, ...later];
}

export type Numbered = PlanCandidate & { number: number };

/** The candidates as the ballot paper lists them. */
export function inBallotOrder(slate: Slate): Numbered[] {
  const byId = new Map(slate.candidates.map((candidate) => [candidate.id, candidate]));
  return numberedIds(slate).flatMap((id, index) =>
    byId.has(id) ? [{ ...byId.get(id)!, number: index + 1 }] : [],
  );
}

export const ballotNumbers = (slate: Slate): Map<string, number> =>
  new Map(inBallotOrder(slate).map(({ id, number }) => [id, number]));

function sorted(plan: Plan, order: BallotOrder, seed: string): readonly PlanCandidate[] {
  const alphabet = new Intl.Collator('en', { numeric: true });
  const rowOf = ({ row }: PlanCandidate) => plan.rows.findIndex(({ id }) => id === row);
  const columnOf = ({ column }: PlanCandidate) => plan.columns.findIndex(({ id }) => id === column);
  switch (order) {
    case 'slate':
      return plan.candidates;
    case 'alphabetical':
      return plan.candidates.toSorted((a, b) => alphabet.compare(a.name, b.name));
    case 'group':
      return plan.candidates.toSorted(
        (a, b) => rowOf(a) - rowOf(b) || columnOf(a) - columnOf(b) || alphabet.compare(a.name, b.name),
      );
    case 'random': {
      // Not the text that a lot hashes, so that the ballot's order does not foretell a lot with the same seed.
      const tickets = new Map(
        plan.candidates.map(({ id, name }) => [id, digest([`ballot\n${seed}\n${name}`])]),
      );
      return plan.candidates.toSorted((a, b) => (tickets.get(a.id)! < tickets.get(b.id)! ? -1 : 1));
    }
  }
}

export const patchBallot =
  (change: Partial<Plan['ballot']>): Edit =>
  (plan) => ({ ...plan, ballot: { ...plan.ballot, ...change } });

/** Numbers the candidates afresh. No later change to the slate moves a number. */
export const orderBallot =
  (order: BallotOrder, seed: string): Edit =>
  (plan) =>
    patchBallot({ order, seed, numbering: sorted(plan, order, seed).map(({ id }) => id), isIssued: false })(
      plan,
    );

/** The numbers are in use on paper from now on. */
export const issueBallot: Edit = (plan) => {
  const numbering = numberedIds(plan);
  const isUnchanged = plan.ballot.isIssued && numbering.join() === plan.ballot.numbering.join();
  return isUnchanged ? plan : patchBallot({ numbering, isIssued: true })(plan);
};
