import { indices, sum } from '../arrays';
import type { Election } from '../election';
import { approximate } from '../fraction';
import type { Random } from '../random';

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

export interface MadeUpVoter {
  /** Everyone the voter likes enough. */
  approved: number[];
  /** Exactly as many favourites as there are seats, as the old system demands. */
  favourites: number[];
}

/** Personal taste runs from 0 to 100; a voter approves whoever they like more than this. */
export const APPROVAL_THRESHOLD = 85;

/** One made-up electorate. Renown is drawn afresh, so each call is another election. */
export function* drawVoters(
  { membership, candidates }: Election,
  model: VoterModel,
  random: Random,
): Generator<MadeUpVoter> {
  const width = membership.columns.length;
  const weights = membership.members.map((count, cell) => approximate(count) * model.turnout[cell]!);
  const electorate = sum(weights);
  if (electorate === 0) return;
  const standing = indices(candidates.length).filter((index) => !candidates[index]!.withdrawn);
  const renown = candidates.map(() => (random() - 0.5) * model.renown);
  for (let voter = 0; voter < model.voters; voter++) {
    let ticket = random() * electorate;
    const home = Math.max(
      0,
      weights.findIndex((weight) => (ticket -= weight) < 0),
    );
    const liking = candidates.map(
      ({ cell }, index) =>
        100 * random() +
        renown[index]! +
        (Math.floor(cell / width) === Math.floor(home / width) ? model.rowLoyalty : 0) +
        (cell % width === home % width ? model.columnLoyalty : 0),
    );
    yield {
      approved: standing.filter((index) => liking[index]! > APPROVAL_THRESHOLD),
      favourites: standing.toSorted((a, b) => liking[b]! - liking[a]!).slice(0, membership.targets.seats),
    };
  }
}
