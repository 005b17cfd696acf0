import { compare, sameItems, times } from '@/base/arrays';
import { admissibleBounds, hasCases } from '@/engine/balance';
import {
  breaches,
  exactly,
  looserLevels,
  narrowCells,
  type Bounds,
  type Breach,
  type Case,
} from '@/engine/bounds';
import { contestOf, type Election } from '@/engine/election';
import { distanceFromTargets } from '@/engine/result/comparison';
import type { Board, Contest } from '@/engine/solver/contest';
import type { Targets } from '@/engine/targets';
import { allCases, GLANCE, indexCases } from './case-index';
import type { CaseIndex } from './case-index-type';
import { droppedCases } from './dropped';
import { isPaperExample, paperNumber } from './paper-numbers';
import { bestCases, bestInCase, closestCases } from './ranked';
import { bestBoard } from '@/engine/solver/solver';

/** Up to this many cases are listed whole, and so can be numbered, sorted and grouped. */
const SHORT_LIST = 1000n;
/** Extra rules may cost a search for each case, so fewer are sorted whole. */
const SHORT_LIST_WITH_RULES = 100;

export type Order = 'numbered' | 'best' | 'closest';

export interface Pin {
  cell: number;
  seats: number;
}

export interface GalleryView {
  order: Order;
  pins: readonly Pin[];
  /** Show the cases of the next looser level that this one drops. */
  dropped: boolean;
}

export interface Card {
  seats: Case;
  number: bigint | null;
  /** Null where the case is dropped or the slate cannot fill it. */
  board: Board | null;
  breaches: Breach[];
}

export interface GalleryPage {
  start: bigint;
  cards: Card[];
  /** Null while the end of a ranked list has not been reached. */
  length: bigint | null;
  /** The order given, which is not the one asked for where there is no exact count or there are no votes. */
  order: Order;
  /** Whether any position can be reached without passing those before it. */
  canJump: boolean;
  /** How many cases each bound drops, where the list is short enough to tell. */
  causes: { breach: Breach; cases: number }[];
}

type Entry = Pick<Card, 'seats' | 'number'>;
type Listing = Pick<GalleryPage, 'order' | 'canJump' | 'causes'> & {
  slice(start: bigint, size: number): Entry[];
  length(): bigint | null;
};

/** The cases in their numbered order. In the paper's example its ten come first, under its numbers. */
function shortList(index: CaseIndex, targets: Targets): Entry[] {
  const cases = allCases(index);
  const rank = (seats: Case) => paperNumber(targets, seats) ?? cases.length;
  if (isPaperExample(targets)) cases.sort((a, b) => rank(a) - rank(b));
  return cases.map((seats, position) => ({ seats, number: BigInt(position + 1) }));
}

/** The number that the gallery gives a case; null where the level has too many to list. */
export function caseNumbers(targets: Targets, bounds: Bounds, cases: readonly Case[]): (bigint | null)[] {
  const index = indexCases(bounds, GLANCE);
  const list = index && index.count <= SHORT_LIST ? shortList(index, targets) : [];
  return cases.map((seats) => list.find((entry) => sameItems(entry.seats, seats))?.number ?? null);
}

const causeKey = ({ kind, index, side }: Breach) => `${kind} ${String(index).padStart(4)} ${side}`;

function wholeListing(entries: Entry[], order: Order, causes: Listing['causes'] = []): Listing {
  return {
    order,
    causes,
    canJump: true,
    length: () => BigInt(entries.length),
    slice: (start, size) => entries.slice(Number(start), Number(start) + size),
  };
}

function droppedListing(entries: Entry[], bounds: Bounds): Listing {
  const dropped = entries
    .map((entry) => ({ entry, broken: breaches(bounds, entry.seats) }))
    .filter(({ broken }) => broken.length > 0);
  const causes = new Map<string, { breach: Breach; cases: number }>();
  for (const breach of dropped.flatMap(({ broken }) => broken)) {
    causes.set(causeKey(breach), { breach, cases: (causes.get(causeKey(breach))?.cases ?? 0) + 1 });
  }
  dropped.sort((a, b) => compare(causeKey(a.broken[0]!), causeKey(b.broken[0]!)));
  const sorted = [...causes].sort(([a], [b]) => compare(a, b)).map(([, cause]) => cause);
  return wholeListing(
    dropped.map(({ entry }) => ({ seats: entry.seats, number: null })),
    'numbered',
    sorted,
  );
}

function rankedListing(source: Iterator<{ seats: Case }>, order: Order): Listing {
  const seen: Entry[] = [];
  let isFinished = false;
  return {
    order,
    causes: [],
    canJump: false,
    length: () => (isFinished ? BigInt(seen.length) : null),
    slice(start, size) {
      while (!isFinished && seen.length < Number(start) + size) {
        const next = source.next();
        if (next.done) isFinished = true;
        else seen.push({ seats: next.value.seats, number: null });
      }
      return seen.slice(Number(start), Number(start) + size);
    },
  };
}

function indexedListing(index: CaseIndex, isNumbered: boolean): Listing {
  return {
    order: 'numbered',
    causes: [],
    canJump: true,
    length: () => index.count,
    slice: (start, size) =>
      times(size, (offset) => start + BigInt(offset))
        .filter((position) => position < index.count)
        .map((position) => ({ seats: index.at(position), number: isNumbered ? position + 1n : null })),
  };
}

function listingOf(election: Election, contest: Contest, view: GalleryView): Listing {
  const { membership, level } = election;
  if (!hasCases(membership)) return wholeListing([], 'numbered');
  const targets = membership.balancedTargets;
  const source = view.dropped
    ? admissibleBounds(membership, looserLevels(level)[0] ?? 'none')
    : contest.bounds;
  const pins = new Map(view.pins.map(({ cell, seats }) => [cell, exactly(seats)]));
  const pinned = narrowCells(source, (cell) => pins.get(cell));
  const canRank = election.hasVotes && !view.dropped && bestBoard({ ...contest, bounds: pinned }) !== null;
  const order = view.dropped || (view.order === 'best' && !canRank) ? 'numbered' : view.order;
  const needsCount = order === 'numbered' && pins.size === 0 && !view.dropped;
  const whole = indexCases(source, needsCount ? 1 : GLANCE);

  if (whole && whole.count <= SHORT_LIST) {
    const entries = shortList(whole, targets).filter(({ seats }) =>
      view.pins.every((pin) => seats[pin.cell] === pin.seats),
    );
    if (view.dropped) return droppedListing(entries, contest.bounds);
    const scores: Record<Order, (seats: Case) => bigint> = {
      numbered: () => 0n,
      best: (seats) => -BigInt(bestInCase(contest, seats)?.total ?? -1),
      closest: (seats) => distanceFromTargets(targets, seats).numerator,
    };
    if (order !== 'best' || contest.quotas.length === 0 || entries.length <= SHORT_LIST_WITH_RULES) {
      const scored = entries.map((entry) => ({ entry, score: scores[order](entry.seats) }));
      return wholeListing(
        scored.sort((a, b) => compare(a.score, b.score)).map(({ entry }) => entry),
        order,
      );
    }
  }
  if (view.dropped) return rankedListing(droppedCases(pinned, contest.bounds, targets), 'numbered');
  if (order === 'numbered') {
    const index = pins.size > 0 ? indexCases(pinned) : whole;
    if (index) return indexedListing(index, pins.size === 0);
  }
  return canRank && order !== 'closest'
    ? rankedListing(bestCases({ ...contest, bounds: pinned }), 'best')
    : rankedListing(closestCases(pinned, targets), 'closest');
}

/** Opens a list of cases; the function returned reads any stretch of it. */
export function openGallery(
  election: Election,
  view: GalleryView,
): (start: bigint, size: number) => GalleryPage {
  const contest = contestOf(election);
  const listing = listingOf(election, contest, view);
  return (start, size) => {
    const cards = listing.slice(start, size).map(({ seats, number }) => {
      const broken = breaches(contest.bounds, seats);
      return {
        seats,
        number,
        breaches: broken,
        board: broken.length > 0 ? null : bestInCase(contest, seats),
      };
    });
    return {
      start,
      cards,
      length: listing.length(),
      order: listing.order,
      canJump: listing.canJump,
      causes: listing.causes,
    };
  };
}
