import { filled } from '@/base/arrays';
import { aimsOf } from '@/engine/balance';
import { breaches, type Breach, type Level } from '@/engine/bounds';
import { beforeTheVote, type Election } from '@/engine/election';
import { dimensionCount, isInPlace, type Membership } from '@/engine/membership';
import type { Outside } from '@/engine/outside';
import type { Tally } from '@/engine/result/tally';
import type { GivingWay } from '@/engine/slate/giving-way';
import type { Shortfall } from '@/engine/slate/shortfall';
import { dimensionsText, onWholeBoard, placeName, placeTitle } from './places';
import { counted, listed } from '@/base/text';

const BOUNDS_NAMED = 6;

const linesFirst = (missed: readonly Breach[]) =>
  missed.toSorted((a, b) => Number(a.kind === 'cell') - Number(b.kind === 'cell'));

/** The bounds that the continuing members break before anyone is elected. */
const continuingExcess = (membership: Membership, level: Level): Breach[] =>
  linesFirst(breaches(aimsOf(membership, level), filled(membership.members.length, 0))).filter(
    ({ side, kind }) => side === 'max' && (kind !== 'cell' || dimensionCount(membership) === 2),
  );

/** Empty where the continuing members break no bound. */
export function continuingExcessText(membership: Membership, level: Level): string {
  const groups = continuingExcess(membership, level).map((breach) => {
    const { value, limit } = onWholeBoard(membership, breach);
    return `${placeName(membership, breach)} (${counted(value, 'seat')}, where its maximum is ${limit})`;
  });
  if (groups.length === 0) return '';
  const closed = groups.length === 1 ? 'That group takes' : 'Those groups take';
  return `The continuing members alone break the bound of ${listed(groups, BOUNDS_NAMED)}. ${closed} a new seat only if no nearer board exists.`;
}

function distanceText(membership: Membership, { lines, cells }: Outside): string {
  const parts = [
    lines > 0 && `the bounds by ${dimensionsText(membership)} by ${counted(lines, 'seat')}`,
    cells > 0 && dimensionCount(membership) === 2 && `the bounds of the cells by ${counted(cells, 'seat')}`,
  ];
  return parts.filter(Boolean).join(', and ');
}

/** One sentence for each bound that is missed, with its cause where that is plain. */
function missedSentences(election: Election, missed: readonly Breach[], verb: string): string[] {
  const { membership, candidates } = election;
  // With one dimension a cell is its row or its column, and is not named twice.
  const named = dimensionCount(membership) === 2 ? missed : missed.filter(({ kind }) => kind !== 'cell');
  const sentences = linesFirst(named)
    .slice(0, BOUNDS_NAMED)
    .map((breach) => {
      const { side, value, limit } = onWholeBoard(membership, breach);
      const standing = candidates.filter((one) => !one.withdrawn && isInPlace(membership, one.cell, breach));
      let cause = '';
      if (side === 'max' && breach.value === 0) cause = ', all held by continuing members';
      if (side === 'min' && standing.length === breach.value)
        cause = `, because no ${standing.length > 0 ? 'other ' : ''}candidate stands there`;
      const bound = side === 'max' ? 'above its maximum' : 'below its minimum';
      return `${placeTitle(membership, breach)} ${verb} ${counted(value, 'seat')}, ${bound} of ${limit}${cause}.`;
    });
  const unnamed = named.length - sentences.length;
  return unnamed > 0 ? [...sentences, `The same is true of ${counted(unnamed, 'more group')}.`] : sentences;
}

function shortfallText({ leastSupport, membership }: Election, shortfall: Shortfall): string {
  const candidates = leastSupport > 0 ? 'candidates with enough support' : 'candidates';
  return shortfall === 'slate'
    ? `The ${candidates} can form no board within the bounds${membership.lineRules.length > 0 ? ' and the rules' : ''}`
    : `No board of these ${candidates} keeps both the bounds and the rules`;
}

/** What keeps even the admissible cases from meeting every bound. */
function fixedCauseText({ continuing, lineRules }: Membership): string {
  const causes = [continuing.length > 0 && 'continuing members', lineRules.length > 0 && 'rules'];
  return `With these ${causes.filter(Boolean).join(' and ')} no board can meet every bound`;
}

/** Which bounds the best board misses, by how much and why. Empty where it misses none. */
export function outsideSentences(election: Election, { outcome, outside, shortfall, open }: Tally): string[] {
  if (!outside || outside.lines + outside.cells === 0) return [];
  const { membership, level } = election;
  const distance = distanceText(membership, outside);
  if (open > 0)
    return [
      `With its open ${open === 1 ? 'seat' : 'seats'} placed as well as can be, the board misses ${distance}.`,
    ];
  const opening = shortfall
    ? `${shortfallText(election, shortfall)}, so the nearest board wins.`
    : `${fixedCauseText(membership)}, so the board comes as near as any can.`;
  const missed = outcome.status === 'decided' ? breaches(aimsOf(membership, level), outcome.board.seats) : [];
  return [`${opening} It misses ${distance}.`, ...missedSentences(election, missed, 'has')];
}

/** The same before the vote. */
export function givingWaySentences(
  election: Election,
  { shortfall, outside, certain, possible }: GivingWay,
): string[] {
  const { membership } = election;
  const places = possible.map((place) => placeName(membership, place));
  return [
    `${shortfallText(beforeTheVote(election), shortfall)}, so the nearest board will be elected. Whatever the vote, it will miss ${distanceText(membership, outside)}.`,
    ...missedSentences(beforeTheVote(election), certain, 'will have'),
    ...(places.length > 0
      ? [
          `Depending on the votes, the bounds of ${listed(places, BOUNDS_NAMED, 'or')} may ${certain.length > 0 ? 'also ' : ''}give way.`,
        ]
      : []),
  ];
}
