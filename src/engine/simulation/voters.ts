import { columnTotals, indices, rowTotals, sum } from '@/base/arrays';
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
    const loyalty = (cell: number) =>
      (Math.floor(cell / width) === Math.floor(home / width) ? model.rowLoyalty : 0) +
      (cell % width === home % width ? model.columnLoyalty : 0);
    const liking = candidates.map(({ cell }, index) => 100 * random() + renown[index]! + loyalty(cell));
    yield standing.filter((index) => liking[index]! > APPROVAL_THRESHOLD);
  }
}

/**
 * The same voters, counted without drawing each one, for when thousands of elections are run. A candidate's chance of
 * a voter's approval depends only on whether they share a row, a column, both or neither. The total is drawn around
 * its expected value, with the spread that so many separate voters would give.
 */
export function approvalsDrawer(
  membership: Membership,
  model: VoterModel,
): (cell: number, random: Random) => number {
  const width = membership.columns.length;
  const weights = electorateOf(membership, model);
  const electorate = sum(weights) || 1;
  const cells = weights.map((weight) => weight / electorate);
  const rows = rowTotals(cells, width);
  const columns = columnTotals(cells, width);
  const chance = (bonus: number) => Math.max(0, Math.min(1, (100 - APPROVAL_THRESHOLD + bonus) / 100));
  return (cell, random) => {
    const renown = (random() - 0.5) * model.renown;
    const both = cells[cell]!;
    const rowOnly = rows[Math.floor(cell / width)]! - both;
    const columnOnly = columns[cell % width]! - both;
    const share =
      both * chance(renown + model.rowLoyalty + model.columnLoyalty) +
      rowOnly * chance(renown + model.rowLoyalty) +
      columnOnly * chance(renown + model.columnLoyalty) +
      (1 - both - rowOnly - columnOnly) * chance(renown);
    // Three uniform draws add up to a bell shape, here with a variance of 1.
    const bell = 2 * (random() + random() + random() - 1.5);
    const approvals =
      model.voters * share + bell * Math.sqrt(Math.max(0, model.voters * share * (1 - share)));
    return Math.max(0, Math.min(model.voters, Math.round(approvals)));
  };
}
