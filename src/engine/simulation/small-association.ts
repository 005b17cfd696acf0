import { indices, sum, times } from '@/base/arrays';
import { admissibleBounds } from '@/engine/balance';
import { breaches, type Level } from '@/engine/bounds';
import type { Candidate, Election } from '@/engine/election';
import { fingerprint } from '@/engine/fingerprint';
import { fraction } from '@/base/fraction';
import { countByCell, withTargets, type Membership } from '@/engine/membership';
import { seededRandom } from '@/engine/random';
import { decide } from '@/engine/result/decide';
import { electedOf } from '@/engine/result/outcome';

/* An association small enough to draw: a hundred made-up members in three groups, the sizes of the paper's specialties. */

export const GROUPS = [
  { name: 'Teachers', members: 48, candidates: ['Ada', 'Ben', 'Cleo', 'Dev', 'Eva', 'Finn'] },
  { name: 'Researchers', members: 25, candidates: ['Gus', 'Hana', 'Ivo', 'Jun', 'Kira', 'Leo'] },
  { name: 'Engineers', members: 27, candidates: ['Mina', 'Noel', 'Omar', 'Pia', 'Raj', 'Sara'] },
];

/** In each group the first candidate is the best known, and each further one is known this much less. */
const RENOWN = { best: 30, step: 6, littleKnown: -70 };

export interface SmallVote {
  seats: number;
  /** How many of each group vote. */
  voters: readonly number[];
  /** What a voter's liking gains for a candidate of their own group, where personal taste runs from 0 to 100. */
  loyalty: number;
  /** How many candidates a voter knows well enough to approve. */
  known: number;
  /** The old rule: a ballot needs as many marks as there are seats, so the rest are made on a senior member's advice. */
  mustFillBallot: boolean;
  level: Level;
  /** Candidates, by their place on the slate, whom hardly anyone has heard of. */
  littleKnown: readonly number[];
  seed: string;
}

export const USUAL_VOTE: SmallVote = {
  seats: 6,
  voters: GROUPS.map(({ members }) => members),
  loyalty: 100,
  known: 6,
  mustFillBallot: true,
  level: 'none',
  littleKnown: [],
  seed: 'lesson',
};

const SLATE = GROUPS.flatMap(({ candidates }, cell) =>
  candidates.map((name, rank) => ({ name, cell, rank })),
);

/** The senior member is of the largest group, and recommends its candidates from the top. */
const ADVICE = indices(SLATE.length);

export interface SmallBallot {
  group: number;
  chosen: number[];
  onAdvice: number[];
}

export interface SmallResult {
  vote: SmallVote;
  election: Election;
  ballots: SmallBallot[];
  elected: number[];
  seats: number[];
  /** Every group has its target, rounded down or up. */
  isBalanced: boolean;
  wasTied: boolean;
}

function ballotsOf(vote: SmallVote): SmallBallot[] {
  const renown = SLATE.map(({ rank }, index) =>
    vote.littleKnown.includes(index) ? RENOWN.littleKnown : RENOWN.best - RENOWN.step * rank,
  );
  return vote.voters.flatMap((count, group) => {
    // A stream for each group, so that one more voter changes no other ballot.
    const random = seededRandom(`${vote.seed} ${group}`);
    return times(count, () => {
      const liking = SLATE.map(
        ({ cell }, index) => 100 * random() + renown[index]! + (cell === group ? vote.loyalty : 0),
      );
      const chosen = indices(SLATE.length)
        .sort((a, b) => liking[b]! - liking[a]!)
        .slice(0, vote.mustFillBallot ? Math.min(vote.known, vote.seats) : vote.known);
      const onAdvice = vote.mustFillBallot
        ? ADVICE.filter((index) => !chosen.includes(index)).slice(0, vote.seats - chosen.length)
        : [];
      return { group, chosen, onAdvice };
    });
  });
}

const membershipOf = (seats: number): Membership =>
  withTargets(
    {
      rowDimension: 'Association',
      columnDimension: 'Group',
      rows: ['All'],
      columns: GROUPS.map(({ name }) => name),
      members: GROUPS.map(({ members }) => fraction(BigInt(members))),
      attributes: [],
      continuing: [],
      balance: 'whole',
      lineRules: [],
    },
    seats,
  );

export const seatsOf = ({ candidates }: Election, board: readonly number[]): number[] =>
  countByCell(
    board.map((index) => candidates[index]!),
    GROUPS.length,
  );

export const isBalancedBoard = (election: Election, board: readonly number[]): boolean =>
  breaches(admissibleBounds(election.membership, 2), seatsOf(election, board)).length === 0;

export const approvalsOfBoard = ({ candidates }: Election, board: readonly number[]): number =>
  sum(board.map((index) => candidates[index]!.approvals));

/** Counts the vote with the same engine as a real election. A tie goes to a lot from the seed. */
export function holdSmallVote(vote: SmallVote): SmallResult {
  const ballots = ballotsOf(vote);
  const candidates = SLATE.map(({ name, cell }, index): Candidate => ({
    id: name,
    name,
    cell,
    values: [],
    withdrawn: false,
    approvals: ballots.filter(({ chosen, onAdvice }) => chosen.includes(index) || onAdvice.includes(index))
      .length,
  }));
  const unsettled: Election = {
    membership: membershipOf(vote.seats),
    level: vote.level,
    ifShort: 'nearest',
    candidates,
    rules: [],
    leastSupport: 0,
    ballots: ballots.length,
    hasVotes: true,
    lot: null,
  };
  const election: Election = {
    ...unsettled,
    lot: { kind: 'seed', seed: vote.seed, fingerprint: fingerprint(unsettled) },
  };
  const outcome = decide(election);
  const elected = electedOf(outcome);
  return {
    vote,
    election,
    ballots,
    elected,
    seats: seatsOf(election, elected),
    isBalanced: isBalancedBoard(election, elected),
    wasTied: outcome.status === 'decided' && outcome.lot.length > 0,
  };
}

/** The same slate in many years, in each of which from a half to all of each group turn out. */
export function holdSmallVotes(vote: SmallVote, years: number): SmallResult[] {
  const random = seededRandom(`${vote.seed} turnout`);
  return times(years, (year) =>
    holdSmallVote({
      ...vote,
      seed: `${vote.seed} ${year}`,
      voters: GROUPS.map(({ members }) => Math.round(members * (0.5 + random() / 2))),
    }),
  );
}
