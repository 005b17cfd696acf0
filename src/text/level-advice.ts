import { compareFractions, fixedText, fraction } from '@/base/fraction';
import type { Election } from '@/engine/election';
import { distinctLevel, suggestLevel, type LevelAdvice, type WorstGap } from '@/engine/level-advice';
import { aimText, levelPhrase } from './levels';
import { dimensionCount, type Membership } from '@/engine/membership';
import { dimensionsText, placeName } from './places';
import { counted, inSentence } from '@/base/text';

export const cellMeaning = ({ rowDimension, columnDimension }: Membership): string =>
  `A cell is one ${inSentence(rowDimension)} with one ${inSentence(columnDimension)}.`;

const isUnderOneSeat = ({ size }: WorstGap) => compareFractions(size, fraction(1n)) < 0;

/** The worst gap at level 2, where that is more than rounding explains. Only continuing members, or a rule on a row or a column, can cause that. */
function gapPastRounding({ levels }: LevelAdvice): WorstGap | null {
  const worst = levels.find(({ level }) => level === 2)?.worst;
  return !worst || isUnderOneSeat(worst) ? null : worst;
}

/** Why even the strict levels leave a group a seat or more from its share. Empty if they do not. */
export function remainingGapText(advice: LevelAdvice, membership: Membership): string {
  const gap = gapPastRounding(advice);
  if (!gap) return '';
  const fact = `Even at level 2, ${placeName(membership, gap.place)} could be ${fixedText(gap.size, 1)} seats from its share`;
  if (membership.lineRules.length > 0)
    return `${fact}, because the rules on groups${membership.continuing.length > 0 ? ' and the continuing members' : ''} come first.`;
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
  if (!advice.suggestion) return 'The rules on groups contradict each other, so no level can be advised.';
  const { level } = advice.suggestion;
  const lines = dimensionsText(membership);
  const withGap =
    membership.balance === 'new' ? 'to its target for the new seats' : 'as near to its share as it can';
  const aim = gapPastRounding(advice) ? withGap : 'to its share';
  const effect = {
    1: `gives every ${lines} at least the whole seats of ${aimText(membership)}`,
    2: `holds every ${lines} ${aim}${dimensionCount(membership) === 2 ? ', and leaves the cells to the voters' : ', rounded down or up'}`,
    3: `holds every ${lines}, and every cell, ${aim}`,
  }[level];
  return `Level ${level} suits this association best: it ${effect}.`;
}

export function suggestionReason(advice: LevelAdvice, membership: Membership): string {
  if (!advice.suggestion) return '';
  const { seats } = membership.targets;
  const open = (level: number) => advice.levels.find((facts) => facts.level === level)?.discretionary;
  return {
    affordable: `The table is coarse enough for that, and the voters still decide which cells get ${open(3)} of the ${counted(seats, 'seat')}.`,
    'too-fine': `Level 3 would bind the cells too, and the table is too fine for that: ${thinCellsText(advice, membership)}.`,
    'few-open': `Level 3 would leave the voters to decide which cells get only ${open(3)} of the ${counted(seats, 'seat')}, where level 2 leaves them ${open(2)}.`,
    'one-dimension': 'With minimums alone, a group could be a whole seat or more from its share.',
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

/** Empty where the level is the advised one. */
export function unadvisedLevelText({ membership, level }: Election): string {
  const advised = suggestLevel(membership)?.level;
  return advised === undefined || advised === distinctLevel(membership, level)
    ? ''
    : `To the presenter: these slides propose ${levelPhrase(level)}, but the advice for this plan is level ${advised}.`;
}
