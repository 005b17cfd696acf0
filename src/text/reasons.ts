import type { Breach } from '@/engine/bounds';
import { quotasOf, type Election } from '@/engine/election';
import { isInPlace } from '@/engine/membership';
import { bestBoardOf, drawnOf, electedOf } from '@/engine/result/outcome';
import type { Reversal, Standing, Swap } from '@/engine/result/standing';
import type { Tally } from '@/engine/result/tally';
import {
  breachEffect,
  candidateNames,
  cellName,
  onWholeBoard,
  placeName,
  placeTitle,
  quotaText,
} from './places';
import { capitalised, counted, isolated, listed, numberText } from '@/base/text';

const HOLDERS_NAMED = 9;

export const MARGIN_MEANING =
  'A margin is how many approvals the best board would lose if that candidate’s fate were reversed. A dash means that no board reverses it.';

export const verdictLabel = ({ fate }: Standing): string =>
  ({
    elected: 'Elected',
    blocked: 'Not elected',
    outvoted: 'Not elected',
    tied: 'Tied',
    'lost-lot': 'Lost the lot',
    withdrawn: 'Withdrawn',
    open: '',
  })[fate];

export const wasDrawn = ({ outcome }: Tally, index: number): boolean => drawnOf(outcome).includes(index);

function obstacleText(election: Election, { rival, breach }: Swap): string {
  if (breach.kind === 'quota') return `${capitalised(quotaText(election, breach.index))} is in the way`;
  const group = placeTitle(election.membership, breach);
  const { side, limit } = onWholeBoard(election.membership, breach);
  if (side === 'min')
    return `${isolated(election.candidates[rival]!.name)} holds a seat that ${placeName(election.membership, breach)} must keep`;
  return limit === 0 ? `${group} has no seat to fill` : `${group} has all its seats`;
}

/** The reason in one line, to stand beside the name. It is empty for the elected and before the vote. */
export function shortReason(election: Election, standing: Standing, margin?: number | null): string {
  if (standing.fate === 'blocked') return obstacleText(election, standing);
  if (standing.fate === 'outvoted')
    return margin === null ? 'No possible board has a seat for them' : 'Too few approvals';
  return standing.fate === 'elected' ? '' : verdictLabel(standing);
}

function holdersText(election: Election, tally: Tally, breach: Breach): string {
  const { membership, candidates } = election;
  // With a tie open, there is no one board whose members could be named.
  if (tally.outcome.status !== 'decided') return '';
  const { elected } = tally.outcome.board;
  if (breach.kind === 'quota') {
    const covered = new Set(quotasOf(election)[breach.index]!.candidates);
    const holders = elected.filter((index) => covered.has(index));
    return holders.length > 0
      ? `Of those elected, it covers ${candidateNames(election, holders, HOLDERS_NAMED)}.`
      : '';
  }
  const isThere = ({ cell }: { cell: number }) => isInPlace(membership, cell, breach);
  const winners = elected.filter((index) => isThere(candidates[index]!));
  const staying = membership.continuing.filter(isThere).map(({ name }) => isolated(name));
  const holders = [
    winners.length > 0 && `${candidateNames(election, winners, HOLDERS_NAMED)}, elected now`,
    staying.length > 0 &&
      `${listed(staying, HOLDERS_NAMED)}, who ${staying.length === 1 ? 'continues' : 'continue'}`,
  ].filter(Boolean);
  if (holders.length === 0) return '';
  return `${winners.length + staying.length === 1 ? 'Its seat is' : 'Its seats are'} held by ${holders.join(', and by ')}.`;
}

function standingSentences(election: Election, tally: Tally, index: number): string[] {
  const { name, cell, approvals } = election.candidates[index]!;
  const who = isolated(name);
  const where = cellName(election.membership, cell);
  const standing = tally.standings[index]!;
  switch (standing.fate) {
    case 'elected': {
      const seat = {
        guaranteed: `${who} holds a seat that is guaranteed to ${where}.`,
        discretionary: `${who} holds a seat that was open to the vote, one that ${where} was not sure to get.`,
        shared: `${who} is level with a colleague in ${where}, which has both guaranteed and open seats.`,
      }[standing.seat];
      return [
        seat,
        wasDrawn(tally, index) ? 'They were tied for it, and won the lot.' : '',
        approvals === 0 ? 'Nobody approved of them.' : '',
      ];
    }
    case 'blocked': {
      const swapText = ({ rival, breach }: Swap, has: string) => {
        const other = election.candidates[rival]!;
        return `${who} ${has} more approvals than ${isolated(other.name)} (${numberText(approvals)} to ${numberText(other.approvals)}), but swapping them would ${breachEffect(election, breach)}.`;
      };
      return [
        `${obstacleText(election, standing)}.`,
        standing.breach.side === 'max' || standing.breach.kind === 'quota'
          ? holdersText(election, tally, standing.breach)
          : '',
        swapText(standing, 'has'),
        standing.withinGroup ? swapText(standing.withinGroup, 'also has') : '',
      ];
    }
    case 'outvoted':
      return [`Everyone on the winning board has at least as many approvals as ${who}.`];
    case 'tied':
      return [`${who} is on some of the best boards, but not on all.`];
    case 'lost-lot':
      return [`${who} was tied for a seat, and lost the lot.`];
    case 'withdrawn':
      return [`${who} has withdrawn. Their approvals are kept, but they cannot be seated.`];
    case 'open':
      return [
        `${who} stands in ${placeName(election.membership, { kind: 'cell', index: cell })}. Nothing is decided yet.`,
      ];
  }
}

function marginText(election: Election, tally: Tally, index: number): string {
  const margin = tally.margins[index];
  const { fate } = tally.standings[index]!;
  if (margin === undefined || fate === 'withdrawn') return '';
  const who = isolated(election.candidates[index]!.name);
  if (margin === null) {
    const boards = tally.isNearest
      ? 'board that comes as near to the bounds'
      : 'admissible board from this slate';
    return fate === 'elected'
      ? `No ${boards} leaves ${who} out.`
      : `No ${boards} includes ${who}, so no number of approvals would have won a seat.`;
  }
  if (fate !== 'elected')
    return `With ${counted(margin + 1, 'more approval')}, ${who} would have won a seat outright.`;
  return margin === 0
    ? `A board without ${who} has as many approvals.`
    : `The best board without ${who} has ${counted(margin, 'approval')} fewer.`;
}

function reversalText(election: Election, tally: Tally, index: number, { leave, enter }: Reversal): string {
  const others = (people: number[]) =>
    candidateNames(
      election,
      people.filter((other) => other !== index),
    );
  const who = isolated(election.candidates[index]!.name);
  const board = tally.outcome.status === 'tied' ? 'one of the tied boards' : 'the board';
  const changes = [
    others(leave) && `${others(leave)} would have to leave ${board}`,
    others(enter) && `${others(enter)} would join ${others(leave) ? 'it' : board}`,
  ];
  const condition = enter.includes(index) ? `For ${who} to win a seat` : `If ${who} were left out`;
  const text = `${condition}, ${changes.filter(Boolean).join(', and ')}.`;
  const standing = tally.standings[index]!;
  const isColleague = (other: number) =>
    other !== index && election.candidates[other]!.cell === election.candidates[index]!.cell;
  const heir = electedOf(tally.outcome).find((other) => isColleague(other) && !leave.includes(other));
  const passesSeatOn =
    standing.fate === 'elected' &&
    standing.seat === 'guaranteed' &&
    heir !== undefined &&
    !enter.some(isColleague);
  return passesSeatOn
    ? `${text} The guaranteed seat would pass to a colleague who is already elected.`
    : text;
}

/** Why one candidate won or lost, and what would change that. The page, the minutes and the command line all use it. */
export function reasonSentences(
  election: Election,
  tally: Tally,
  index: number,
  reversal?: Reversal | null,
): string[] {
  return [
    ...standingSentences(election, tally, index),
    reversal ? reversalText(election, tally, index, reversal) : '',
    bestBoardOf(tally.outcome) ? marginText(election, tally, index) : '',
  ].filter(Boolean);
}
