import { compareFractions, fixedText, fraction } from '@/base/fraction';
import type { LevelAdvice, WorstGap } from '@/engine/level-advice';
import type { Membership } from '@/engine/membership';
import { dimensionsText, placeName, placeTitle, targetText } from './places';
import { counted, inSentence } from '@/base/text';

export const cellMeaning = ({ rowDimension, columnDimension }: Membership): string =>
  `A cell is one ${inSentence(rowDimension)} with one ${inSentence(columnDimension)}.`;

const isUnderOneSeat = ({ size }: WorstGap) => compareFractions(size, fraction(1n)) < 0;

export function gapSizeText(gap: WorstGap): string {
  const size = fixedText(gap.size, 1);
  return size === '1.0' && isUnderOneSeat(gap) ? 'Just under 1 seat' : `${size} seats`;
}

export const gapExampleText = (membership: Membership, { place, seats, target }: WorstGap): string =>
  `${placeTitle(membership, place)} with ${counted(seats, 'seat')}, where its share is ${targetText(target)}`;

/** The worst gap at level 2, where that is more than rounding explains. Only continuing members can cause that. */
function gapPastRounding({ levels }: LevelAdvice): WorstGap | null {
  const { worst } = levels.find(({ level }) => level === 2)!;
  return isUnderOneSeat(worst) ? null : worst;
}

/** Why even the strict levels leave a group a seat or more from its share. Empty if they do not. */
export function remainingGapText(advice: LevelAdvice, membership: Membership): string {
  const gap = gapPastRounding(advice);
  if (!gap) return '';
  const fact = `Even at level 2, ${placeName(membership, gap.place)} could be ${gapSizeText(gap)} from its share`;
  return membership.balance === 'new'
    ? `${fact}, because this plan balances only the new seats. Where continuing members already hold more than their cell’s share, the extra seats are not counted against its ${dimensionsText(membership)}.`
    : `${fact}. The continuing members are too unevenly spread for one election to mend that. The gap closes as their terms end.`;
}

export const thinCellsText = (
  { fineness: { cells, thinCells } }: LevelAdvice,
  membership: Membership,
): string =>
  `${thinCells} of the ${cells} cells have a share of less than one seat on a board of ${membership.boardTargets.seats}`;

/** The suggested level, and what it does. */
export function suggestionText(advice: LevelAdvice, membership: Membership): string {
  const { level } = advice.suggestion;
  const lines = dimensionsText(membership);
  const withGap =
    membership.balance === 'new' ? 'to its target for the new seats' : 'as near to its share as it can';
  const aim = gapPastRounding(advice) ? withGap : 'to its share';
  const effect = {
    1: `gives every ${lines} at least the whole seats of its share`,
    2: `holds every ${lines} ${aim}, and leaves the cells to the voters`,
    3: `holds every ${lines}, and every cell, ${aim}`,
  }[level];
  return `Level ${level} suits this association best: it ${effect}.`;
}

export function suggestionReason(advice: LevelAdvice, membership: Membership): string {
  const { seats } = membership.targets;
  const open = (level: number) => advice.levels.find((facts) => facts.level === level)!.openSeats;
  return {
    affordable: `The table is coarse enough for that, and the voters still decide which cells get ${open(3)} of the ${counted(seats, 'seat')}.`,
    'too-fine': `Level 3 would bind the cells too, and the table is too fine for that: ${thinCellsText(advice, membership)}.`,
    'few-open': `Level 3 would leave the voters to decide which cells get only ${open(3)} of the ${counted(seats, 'seat')}, where level 2 leaves them ${open(2)}.`,
    'minimums-suffice':
      'With these figures the minimums alone keep every group within one seat of its share, so a stricter level would add rules and little else.',
  }[advice.suggestion.reason];
}

export function mergeText({ merge }: LevelAdvice, membership: Membership): string {
  if (!merge) return '';
  const [first, second] = merge.lines.map((index) =>
    placeName(membership, { kind: merge.axis === 'rows' ? 'row' : 'column', index }),
  );
  return `Merging ${first} with ${second} would make that ${merge.thinCells} of ${merge.cells}.`;
}
