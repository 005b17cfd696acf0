import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import type { Election } from '@/engine/election';
import { forAll } from '@/engine/testing/arbitraries';
import { caseTexts, everyBoard, everyCase, levelBounds } from '@/engine/testing/brute-force';
import { madeUpElection } from '@/engine/testing/made-up';
import { SETTINGS } from '@/engine/testing/settings';
import { openGallery, type GalleryView } from './gallery';

const orders = fc.constantFrom('numbered', 'best', 'closest');
const pinLists = fc.constantFrom([], [{ cell: 0, seats: 0 }], [{ cell: 0, seats: 1 }]);

it.for(SETTINGS)('pages through the pinned cases with their best boards, $name', ({ inputs, runs }) => {
  forAll(fc.tuple(inputs, orders, pinLists), runs / 2, ([election, order, pins]) => {
    const read = openGallery(election, { order, pins, dropped: false });
    const cards = [...read(0n, 3).cards, ...read(3n, 1000).cards];
    const cases = everyCase(levelBounds(election)).filter((seats) =>
      pins.every((pin) => seats[pin.cell] === pin.seats),
    );
    const boards = everyBoard(election);
    // Under extra rules, over 100 cases are ranked one by one, which finds only those that have a board.
    const isRanked = !read(0n, 1).canJump;
    if (isRanked)
      expect([order, election.rules.length > 0, cases.length > 100]).toEqual(['best', true, true]);
    const listed = cases.filter(
      (seats) => !isRanked || boards.some((board) => String(board.seats) === String(seats)),
    );
    expect(caseTexts(cards.map(({ seats }) => seats))).toEqual(caseTexts(listed));
    expect(read(0n, 1).length).toBe(BigInt(listed.length));
    const totals = cards.map(({ board }) => board?.total ?? -1);
    expect(totals).toEqual(
      cards.map((card) => boards.find(({ seats }) => String(seats) === String(card.seats))?.total ?? -1),
    );
    if (order === 'best') expect(totals).toEqual(totals.toSorted((a, b) => b - a));
  });
});

describe('a long list', () => {
  const election: Election = { ...madeUpElection(4, 5, 12, 80), level: 2 };
  const open = (view: Partial<GalleryView>, plan = election) =>
    openGallery(plan, { order: 'numbered', pins: [], dropped: false, ...view });

  it('jumps to its end', () => {
    const read = open({});
    const length = read(0n, 1).length!;
    expect(length).toBeGreaterThan(1000n);
    expect(read(length - 2n, 10).cards.map(({ number }) => number)).toEqual([length - 1n, length]);
  });

  it.for(['numbered', 'best', 'closest'] as const)('keeps to a pin in %s order', (order) => {
    const page = open({ order, pins: [{ cell: 7, seats: 2 }] })(5n, 20);
    expect(page).toMatchObject({ order, canJump: order === 'numbered' });
    expect(page.cards.map(({ seats }) => seats[7])).toEqual(Array(20).fill(2));
  });

  it('shows only dropped cases when asked for them', () => {
    const { cards } = open({ dropped: true })(0n, 30);
    expect(cards.filter(({ breaches, board }) => breaches.length > 0 && !board)).toHaveLength(30);
  });

  it('falls back on a ranking where the cases cannot be counted', () => {
    const large: Election = { ...madeUpElection(11, 7, 80, 267), level: 1 };
    expect(open({}, large)(0n, 2)).toMatchObject({ order: 'best', length: null });
    expect(open({}, { ...large, hasVotes: false })(0n, 2)).toMatchObject({ order: 'closest', length: null });
  });
});
