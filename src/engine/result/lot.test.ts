import { createHash } from 'node:crypto';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import type { Draw, Election } from '@/engine/election';
import { fingerprint } from '@/engine/fingerprint';
import { forAll } from '@/engine/testing/arbitraries';
import { ascending, bestOf, everyBoard, fatesOn } from '@/engine/testing/brute-force';
import { electionOf, membershipOf } from '@/engine/testing/made-up';
import { SETTINGS } from '@/engine/testing/settings';
import { lotTicket } from './lot-order';
import { decide } from './decide';
import { electedOf } from './outcome';
import { tally } from './tally';

const drawn = (election: Election, draw: Draw): Election => ({
  ...election,
  lot: { ...draw, fingerprint: fingerprint(election) },
});

it('gives the ticket that sha256sum gives, with accents composed', () => {
  expect(lotTicket('1990', 'Zoe\u0308')).toBe(
    '5d4d70b0276ceea4e0834d4152d996aed15fa8c85e4f2740a87b74ef956cc235',
  );
});

it.for(SETTINGS)('takes each of the tied in turn while a best board allows, $name', ({ inputs, runs }) => {
  forAll(fc.tuple(inputs, fc.string()), runs, ([plain, seed]) => {
    // Coarser votes make for larger ties.
    const candidates = plain.candidates.map((one) => ({ ...one, approvals: one.approvals % 2 }));
    const election = { ...plain, candidates };
    let boards = bestOf(everyBoard(election));
    if (boards.length < 2) return;
    const ticket = (index: number) =>
      createHash('sha256').update(`${seed}\n${candidates[index]!.name}`).digest('hex');
    const order = fatesOn(boards, election).some.sort((a, b) => (ticket(a) < ticket(b) ? -1 : 1));
    for (const index of order) {
      const withThem = boards.filter(({ elected }) => elected.includes(index));
      if (withThem.length > 0) boards = withThem;
    }
    const outcome = decide(drawn(election, { kind: 'seed', seed }));
    expect(outcome).toMatchObject({ status: 'decided', lot: order });
    expect([ascending(electedOf(outcome))]).toEqual(boards.map(({ elected }) => elected));
  });
});

const tie = electionOf(membershipOf([[1]], 1), 3, [
  [0, 4],
  [0, 4],
]);
const settled = drawn(tie, { kind: 'order', order: ['id1', 'id0'] });

it('follows an order drawn in the room', () => {
  expect(tally(settled).standings.map(({ fate }) => fate)).toEqual(['lost-lot', 'elected']);
});

it('leaves the tie where the order omits someone or the inputs have changed', () => {
  expect(decide(drawn(tie, { kind: 'order', order: ['id1'] })).status).toBe('tied');
  expect(decide({ ...settled, level: 2 }).status).toBe('tied');
});
