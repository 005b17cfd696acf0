import { createHash } from 'node:crypto';
import { expect, it } from 'vitest';
import { indices, times } from '@/base/arrays';
import { seededRandom } from '@/engine/random';
import { electionOf, membershipOf } from '@/engine/testing/made-up';
import { awardTerms } from './terms';

const slateOf = (approvals: number[]) =>
  electionOf(
    membershipOf([[1]], 1),
    3,
    approvals.map((count) => [0, count]),
  ).candidates;

const orders = (items: number[]): number[][] =>
  items.length === 0
    ? [[]]
    : items.flatMap((item, at) => orders(items.toSpliced(at, 1)).map((rest) => [item, ...rest]));

it('awards a term exactly where every order by approvals agrees, and the lot picks one of those orders', () => {
  const random = seededRandom('terms');
  const ticket = (index: number) => createHash('sha256').update(`dice\nCandidate ${index}`).digest('hex');
  for (let run = 0; run < 300; run++) {
    const size = 1 + (run % 5);
    const approvals = times(size, () => Math.floor(random() * 4));
    const years = times(size, () => 2032 + Math.floor(random() * 3));
    const longestFirst = years.toSorted((a, b) => b - a);
    const elected = indices(size);
    const awardsOf = (order: number[]) => new Map(order.map((index, rank) => [index, longestFirst[rank]]));
    const fair = orders(elected)
      .filter((order) =>
        order.every((index, rank) => rank === 0 || approvals[order[rank - 1]!]! >= approvals[index]!),
      )
      .map(awardsOf);
    const isOpen = (index: number) => new Set(fair.map((awards) => awards.get(index))).size > 1;

    const open = awardTerms(slateOf(approvals), elected, years, null);
    expect(new Set(open.tied)).toEqual(new Set(elected.filter(isOpen)));
    expect(open.ends).toEqual(new Map([...fair[0]!].filter(([index]) => !isOpen(index))));

    const byLot = elected.toSorted(
      (a, b) => approvals[b]! - approvals[a]! || ticket(a).localeCompare(ticket(b)),
    );
    const drawn = awardTerms(slateOf(approvals), elected.toReversed(), years, { kind: 'seed', seed: 'dice' });
    expect(drawn.ends).toEqual(awardsOf(byLot));
  }
});

it('follows an order drawn by hand, unless that leaves out one of the tied', () => {
  const endsBy = (order: string[]) => [
    ...awardTerms(slateOf([5, 9, 5]), [0, 1, 2], [2032, 2034, 2034], { kind: 'order', order }).ends,
  ];
  expect(endsBy(['id2', 'id0'])).toEqual([
    [1, 2034],
    [2, 2034],
    [0, 2032],
  ]);
  expect(endsBy(['id2'])).toEqual([[1, 2034]]);
});

it('leaves the shortest terms to the seats that stay open', () => {
  const candidates = [5, 9].map((approvals, index) => ({
    id: `id${index}`,
    name: `Candidate ${index}`,
    approvals,
  }));
  expect([...awardTerms(candidates, [0, 1], [2032, 2034, 2033], null).ends]).toEqual([
    [1, 2034],
    [0, 2033],
  ]);
});
