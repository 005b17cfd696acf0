import { counted, isolated, numberText } from '@/base/text';
import type { Election } from '@/engine/election';
import { atPlace, totalsOf } from '@/engine/membership';
import { bestBoardOf, drawnOf } from '@/engine/result/outcome';
import type { Reversal } from '@/engine/result/reversals';
import type { Standing, Swap } from '@/engine/result/standing';
import type { Tally } from '@/engine/result/tally';
import type { CountStatus } from '@/plan/model/stage';
import { candidateNames, placeTitle } from './places';
import { breachEffect } from './rules';

/* Why each candidate won or lost. An "allowed" board is one of those among which the votes choose. */

export const MARGIN_MEANING =
  'A margin is how many approvals the best board would lose if that candidate’s fate were reversed. A dash means that no allowed board reverses it.';

const ELECTED_LABELS: Record<CountStatus, [won: string, lost: string]> = {
  trial: ['Would win', 'Would lose'],
  provisional: ['Leading', 'Not leading'],
  closed: ['Elected', 'Not elected'],
};

/** "Would win", "Leading" or "Elected". */
export const winnersLabel = (status: CountStatus): string => ELECTED_LABELS[status][0];

export const verdictLabel = ({ fate }: Standing, status: CountStatus = 'closed'): string =>
  ({
    elected: ELECTED_LABELS[status][0],
    blocked: ELECTED_LABELS[status][1],
    outvoted: ELECTED_LABELS[status][1],
    unsupported: 'Too little support',
    tied: 'Tied',
    'lost-lot': 'Lost the lot',
    withdrawn: 'Withdrawn',
    open: '',
  })[fate];

export const wasDrawn = ({ outcome }: Tally, index: number): boolean => drawnOf(outcome).includes(index);

const fewerText = (margin: number) => counted(margin, 'fewer approval');

/** Only for a swap into a group that is full. */
function fullText({ membership }: Election, { outcome }: Tally, { breach }: Swap): string {
  const seats = totalsOf(bestBoardOf(outcome)!.seats, membership.columns.length);
  const held = atPlace(seats, breach) + atPlace(membership.held, breach);
  return `${placeTitle(membership, breach)} ${held === 0 ? 'can have no seat' : 'has all its seats'}`;
}

/** The reason in one line, to stand beside the name. It is empty for the elected and before the vote. */
export function shortReason(election: Election, tally: Tally, index: number): string {
  const standing = tally.standings[index]!;
  const margin = tally.margins[index];
  if (standing.fate === 'elected') return '';
  if (standing.fate !== 'blocked' && standing.fate !== 'outvoted') return verdictLabel(standing);
  if (standing.fate === 'blocked' && standing.swap?.isFull) return fullText(election, tally, standing.swap);
  if (margin === null) return 'No allowed board includes them';
  if (standing.fate === 'outvoted') return 'Too few approvals';
  return margin === undefined ? '' : `The best board with them has ${fewerText(margin)}`;
}

function standingSentences(election: Election, tally: Tally, index: number): string[] {
  const { name, approvals } = election.candidates[index]!;
  const who = isolated(name);
  const standing = tally.standings[index]!;
  switch (standing.fate) {
    case 'elected':
      return [
        wasDrawn(tally, index) ? `${who} was tied for a seat, and won the lot.` : '',
        approvals === 0 ? `Nobody approved of ${who}.` : '',
      ];
    case 'blocked': {
      const { swap } = standing;
      if (!swap) return [];
      const rival = election.candidates[swap.rival]!;
      return [
        swap.isFull ? `${fullText(election, tally, swap)}.` : '',
        `${who} has more approvals than ${isolated(rival.name)} (${numberText(approvals)} to ${numberText(rival.approvals)}), but swapping the two would ${breachEffect(election, swap.breach, swap.isLineRule)}.`,
      ];
    }
    case 'outvoted':
      return [
        `Everyone on ${tally.outcome.status === 'tied' ? 'the tied boards' : 'the winning board'} has at least as many approvals as ${who}.`,
      ];
    case 'tied':
      return [`${who} is on some of the best boards, but not on all.`];
    case 'lost-lot':
      return [`${who} was tied for a seat, and lost the lot.`];
    case 'withdrawn':
      return [`${who} has withdrawn. Their approvals are kept, but they cannot be elected.`];
    case 'unsupported':
      return [
        `${who} has ${counted(approvals, 'approval')}, and a winner needs ${numberText(election.leastSupport)}.`,
      ];
    case 'open':
      return ['Nothing is decided yet.'];
  }
}

/** Who would change places. Where several boards are as good, it says that this is one of them. */
function reversalText(election: Election, { leave, enter, isOnly }: Reversal, index: number): string {
  // The candidate comes first among those who move with them.
  const names = (people: number[]) =>
    candidateNames(
      election,
      people.toSorted((a, b) => Number(b === index) - Number(a === index)),
    );
  return `On ${isOnly ? 'that board' : 'one such board'}, ${names(enter)} would replace ${names(leave)}.`;
}

function marginSentences(
  election: Election,
  tally: Tally,
  index: number,
  reversal?: Reversal | null,
): string[] {
  const margin = tally.margins[index];
  const { fate } = tally.standings[index]!;
  if (margin === undefined || fate === 'withdrawn' || fate === 'unsupported') return [];
  const who = isolated(election.candidates[index]!.name);
  const isElected = fate === 'elected';
  if (margin === null)
    return [
      isElected
        ? `No allowed board leaves ${who} out.`
        : `No allowed board includes ${who}, so no number of approvals would have won them a seat.`,
    ];
  return [
    margin === 0
      ? ''
      : `The best allowed board ${isElected ? 'without' : 'with'} ${who} has ${fewerText(margin)}.`,
    reversal && margin > 0 && tally.outcome.status === 'decided'
      ? reversalText(election, reversal, index)
      : '',
    isElected ? '' : `With ${counted(margin + 1, 'more approval')}, ${who} would have won a seat outright.`,
  ];
}

/** Why one candidate won or lost, and what would change that. The page, the minutes and the command line all use it. */
export const reasonSentences = (
  election: Election,
  tally: Tally,
  index: number,
  reversal?: Reversal | null,
): string[] =>
  [...standingSentences(election, tally, index), ...marginSentences(election, tally, index, reversal)].filter(
    Boolean,
  );
