import { filled, indices, sum } from '@/base/arrays';
import type { Election } from '@/engine/election';
import { approximate } from '@/base/fraction';
import type { Membership } from '@/engine/membership';
import { seededRandom, type Random } from '@/engine/random';

export interface VoterModel {
  seed: string;
  voters: number;
  /** How likely each cell's members are to vote, in percent. */
  turnout: readonly number[];
  /** How much a voter's liking rises for a candidate of their own row, and of their own column: 0 to 100. */
  rowLoyalty: number;
  columnLoyalty: number;
  /** How far candidates differ in how well they are known: 0 to 100. */
  renown: number;
}

/** Personal taste runs from 0 to 100; a voter approves whoever they like more than this. */
export const APPROVAL_THRESHOLD = 85;

export const randomForRun = (model: VoterModel, run: number): Random => seededRandom(`${model.seed}\n${run}`);

/** Draws a position with a chance in proportion to its weight. */
export function drawWeighted(weights: readonly number[], total: number, random: Random): number {
  let ticket = random() * total;
  for (let index = 0; index < weights.length; index++) {
    ticket -= weights[index]!;
    if (ticket < 0) return index;
  }
  return weights.findLastIndex((weight) => weight > 0);
}

const electorateOf = ({ members }: Membership, model: VoterModel) =>
  members.map((count, cell) => approximate(count) * model.turnout[cell]!);

const loyaltyOf = (model: VoterModel, width: number, home: number, cell: number) =>
  (Math.floor(cell / width) === Math.floor(home / width) ? model.rowLoyalty : 0) +
  (cell % width === home % width ? model.columnLoyalty : 0);

/** The candidates whom each made-up voter approves. Renown is drawn afresh, so each call is another election. */
export function* drawBallots(
  { membership, candidates }: Election,
  model: VoterModel,
  random: Random,
): Generator<number[]> {
  const width = membership.columns.length;
  const weights = electorateOf(membership, model);
  const electorate = sum(weights);
  if (electorate === 0) return;
  const standing = indices(candidates.length).filter((index) => !candidates[index]!.withdrawn);
  const renown = candidates.map(() => (random() - 0.5) * model.renown);
  for (let voter = 0; voter < model.voters; voter++) {
    const home = drawWeighted(weights, electorate, random);
    const liking = candidates.map(
      ({ cell }, index) => 100 * random() + renown[index]! + loyaltyOf(model, width, home, cell),
    );
    yield standing.filter((index) => liking[index]! > APPROVAL_THRESHOLD);
  }
}

/** How many names a voter marks: any number, or one for each seat, or at most that. */
export const MARKING_RULES = ['exactly', 'at-most', 'any'] as const;
export type Marking = (typeof MARKING_RULES)[number];

/** All that sets one candidate's votes apart from another's. */
export interface Appeal {
  cell: number;
  renown: number;
  /** How far their total falls from what is expected, in standard deviations. */
  luck: number;
}

export function drawAppeal(cell: number, model: VoterModel, random: Random): Appeal {
  const renown = (random() - 0.5) * model.renown;
  // Three uniform draws add up to a bell shape, here with a variance of 1.
  return { cell, renown, luck: 2 * (random() + random() + random() - 1.5) };
}

/** That a voter's taste, from 0 to 100, and this bonus together pass the threshold. */
const chanceOfMark = (bonus: number, threshold: number) =>
  Math.max(0, Math.min(1, (100 - threshold + bonus) / 100));

const HALVINGS = 12;

/** The threshold at which a voter marks so many names, on average. */
function thresholdFor(bonuses: readonly number[], marks: number): number {
  let [low, high] = [Math.min(...bonuses), 100 + Math.max(...bonuses)];
  for (let step = 0; step < HALVINGS; step++) {
    const middle = (low + high) / 2;
    let marked = 0;
    for (const bonus of bonuses) marked += chanceOfMark(bonus, middle);
    if (marked > marks) low = middle;
    else high = middle;
  }
  return (low + high) / 2;
}

/**
 * The same voters, counted without drawing each one, for when thousands of elections are run. Each total is drawn
 * around its expected value, with the spread that so many separate voters would give.
 */
export function voteCounter(membership: Membership, model: VoterModel) {
  const width = membership.columns.length;
  const weights = electorateOf(membership, model);
  const electorate = sum(weights) || 1;
  return (slate: readonly Appeal[], marking: Marking = 'any', seats = 0): number[] => {
    const shares = filled(slate.length, 0);
    weights.forEach((weight, home) => {
      const bonuses = slate.map(({ cell, renown }) => renown + loyaltyOf(model, width, home, cell));
      const forced = marking === 'any' ? APPROVAL_THRESHOLD : thresholdFor(bonuses, seats);
      const threshold = marking === 'at-most' ? Math.max(APPROVAL_THRESHOLD, forced) : forced;
      for (let index = 0; index < slate.length; index++)
        shares[index]! += (weight / electorate) * chanceOfMark(bonuses[index]!, threshold);
    });
    return shares.map((share, index) => {
      const spread = Math.sqrt(Math.max(0, model.voters * share * (1 - share)));
      return Math.max(
        0,
        Math.min(model.voters, Math.round(model.voters * share + slate[index]!.luck * spread)),
      );
    });
  };
}
