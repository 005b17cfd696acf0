import { sum, times } from '@/base/arrays';
import { approximate } from '@/base/fraction';
import { admissibleBounds } from '@/engine/balance';
import type { Level } from '@/engine/bounds';
import type { Candidate, Election } from '@/engine/election';
import { solveFlow } from '@/engine/flow/solve';
import type { Membership } from '@/engine/membership';
import { nameKey } from '@/engine/names';
import type { Random } from '@/engine/random';
import { drawAppeal, drawWeighted, voteCounter, type Appeal, type Marking, type VoterModel } from './voters';

export const USUAL_CANDIDATES_PER_SEAT = 3;

/** For each attribute, the entries from which a made-up candidate gets theirs. Only those that a rule reads matter. */
function entriesOf({ membership, candidates, rules }: Election): (readonly string[])[][] {
  return membership.attributes.map((_, attribute) => {
    const own = rules.filter((rule) => rule.attribute === attribute);
    if (own.length === 0) return [[]];
    const known = [...membership.continuing, ...candidates].map(({ values }) => values[attribute]!);
    const held = new Set(known.flat().map(nameKey));
    const unheld = own.flatMap(({ value }) => (value === null || held.has(nameKey(value)) ? [] : [[value]]));
    return [...(known.length > 0 ? known : [[]]), ...unheld];
  });
}

/** Makes up candidates. They come from the cells in proportion to the members, and have values like the plan's own people. */
export class MadeUpSlates {
  readonly membership: Membership;
  private readonly weights: number[];
  private readonly entries: (readonly string[])[][];
  private readonly countVotes: ReturnType<typeof voteCounter>;

  constructor(
    election: Election,
    readonly model: VoterModel,
    private readonly candidatesPerSeat = USUAL_CANDIDATES_PER_SEAT,
  ) {
    this.membership = election.membership;
    this.weights = this.membership.members.map(approximate);
    this.entries = entriesOf(election);
    this.countVotes = voteCounter(this.membership, model);
  }

  private candidateOf({ cell }: Appeal, approvals: number, random: Random): Candidate {
    const values = this.entries.map((entries) => entries[Math.floor(random() * entries.length)]!);
    return { id: '', name: '', cell, values, approvals, withdrawn: false };
  }

  /** Most approved first. Those who are level stay in the order drawn, which is a random one. */
  draw(seats: number, marking: Marking, random: Random): Candidate[] {
    const members = sum(this.weights);
    const appeals = times(seats * this.candidatesPerSeat, () =>
      drawAppeal(drawWeighted(this.weights, members, random), this.model, random),
    );
    return this.countVotes(appeals, marking, seats)
      .map((approvals, index) => this.candidateOf(appeals[index]!, approvals, random))
      .sort((a, b) => b.approvals - a.approvals);
  }

  /** The fewest more candidates with whom the slate can fill an admissible case. */
  recruit(slate: readonly Candidate[], membership: Membership, level: Level, random: Random): Candidate[] {
    const bounds = admissibleBounds(membership, level);
    const byCell = this.weights.map((_, cell) => slate.filter((candidate) => candidate.cell === cell));
    // Worth more than any gain in approvals, so that nobody is recruited who is not needed.
    const forStanding = this.model.voters * bounds.seats + 1;
    const gains = byCell.map((standing, cell) =>
      times(bounds.cells[cell]!.max, (rank) =>
        rank < standing.length ? forStanding + standing[rank]!.approvals : 0,
      ),
    );
    return (solveFlow(bounds, gains)?.seats() ?? []).flatMap((seats, cell) =>
      times(seats - byCell[cell]!.length, () => {
        const appeal = drawAppeal(cell, this.model, random);
        return this.candidateOf(appeal, this.countVotes([appeal])[0]!, random);
      }),
    );
  }
}
