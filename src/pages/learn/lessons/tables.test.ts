import { describe, expect, it } from 'vitest';
import { indices, sum } from '@/base/arrays';
import { addTrialBallots, clearTrialVotes } from '@/plan/edits/trial-votes';
import { allTables, positions, predicted, read } from '@/pages/learn/testing/reading';
import { bounds } from './bounds';
import { LESSONS } from './chapters';
import { continuing, MOST_HELD } from './continuing';
import { AX_RANGE, hamiltonsMethod } from './hamilton';
import { APPROVALS_RANGE, electionWith, leeway } from './leeway';
import { narrowing } from './narrowing';
import { noFormula } from './no-formula';
import { targets } from './targets';
import { threeDimensions } from './three-dimensions';
import { vote } from './vote';

/** The strictest level that admits seats in the paper's example, from its printed targets. */
function levelOf([ax, ay, az, bx, by, bz]) {
  const totals = [ax + ay + az, bx + by + bz, ax + bx, ay + by, az + bz];
  const over = totals.map((seats, index) => seats - [3, 2, 2, 1, 1][index]);
  if (over.some((seats) => seats < 0)) return 0;
  if (over.some((seats) => seats > 1)) return 1;
  return [ax - 1, ay, az - 1, bx - 1, by, bz].every((seats) => seats === 0 || seats === 1) ? 3 : 2;
}

const TABLES = allTables(6, 6);

/** Minus infinity where a cell has too few candidates. */
const totalOf = ({ candidates }, seats) =>
  sum(
    seats.flatMap((count, cell) => {
      const best = candidates.filter((one) => one.cell === cell).sort((a, b) => b.approvals - a.approvals);
      return indices(count).map((rank) => best[rank]?.approvals ?? -Infinity);
    }),
  );

it('every prediction’s answer is among its choices', () => {
  for (const lesson of LESSONS.filter(({ id }) => id !== 'sandbox'))
    expect(lesson.prediction.choices, lesson.id).toContain(predicted(lesson).answer);
});

it('targets rounded to the nearest seat need not add up', () => {
  expect(read(targets).verdict).toMatch(/27 ÷ 100 × 6, or 1.62 seats.* would take 7 seats, but there are 6/);
  for (const cell of indices(6))
    for (const people of positions([1, 54])) {
      const members = targets.start.with(cell, people);
      const seats = sum(members.map((count) => Math.round((6 * count) / sum(members))));
      expect(read(targets, members).verdict).toContain(
        `take ${seats} seats, ${seats === 6 ? 'which' : 'but'}`,
      );
    }
  expect(predicted(targets).answer).toBe('1.62');
});

it('cells within their bounds can break a total, and only the ten roundings are called so', () => {
  expect(read(bounds).verdict).toMatch(/^Every cell is within its bounds. But .* 5 seats to region A/);
  for (const seats of TABLES)
    expect(read(bounds, seats).verdict.includes('a controlled rounding')).toBe(levelOf(seats) === 3);
  expect(predicted(bounds)).toMatchObject({ answer: 'No', broken: [{ kind: 'column', index: 0, value: 4 }] });
});

it('65 cases narrow to 35 and 10, and the regions’ maximums remove none', () => {
  const { cases } = read(narrowing);
  expect(cases.map(({ seats, fallsAt }) => `${seats} ${fallsAt}`).sort()).toEqual(
    TABLES.filter(levelOf)
      .map((seats) => `${seats} ${levelOf(seats) + 1}`)
      .sort(),
  );
  expect(read(narrowing).verdict).toMatch(/^65 cases.* case 1 of the paper/);
  expect(read(narrowing, narrowing.otherStarts.maximums).verdict).toMatch(
    /^30 .* 35 are left.* falls at level 2/,
  );
  expect(read(narrowing, narrowing.otherStarts.roundings).verdict).toMatch(
    /^25 .* 10 are left.* falls at level 3/,
  );
  expect(predicted(narrowing)).toMatchObject({
    answer: 'Specialties',
    reason: expect.stringContaining('8 for X, 11 for Y and 11 for Z'),
  });
});

describe('Hamilton’s method', () => {
  it('is always consistent, and is said to agree only where the cells add up to the totals', () => {
    const verdicts = positions(AX_RANGE).map((inAX) => {
      const { membership, method, added, verdict } = read(hamiltonsMethod, inAX);
      for (const part of ['cells', 'rows', 'columns'])
        for (const [one, small] of membership.targets[part].entries())
          for (const [other, large] of membership.targets[part].entries())
            if (small.numerator < large.numerator)
              expect(method[part].seats[one]).toBeLessThanOrEqual(method[part].seats[other]);
      const addsUp = `${added.rows} ${added.columns}` === `${method.rows.seats} ${method.columns.seats}`;
      if (!verdict.includes('tie')) expect(verdict).toContain(addsUp ? 'roundings agree' : 'disagree');
      return verdict.match(/\b(agree|disagree|tie)\b/)[0];
    });
    expect(new Set(verdicts).size).toBe(3);
  });

  it('opens on the paper’s case, and three members fewer move a seat from AX to BY', () => {
    expect(read(hamiltonsMethod).method).toMatchObject({
      agrees: true,
      cells: { seats: [2, 1, 1, 1, 0, 1] },
    });
    const { method, answer, reason } = predicted(hamiltonsMethod);
    expect([answer, method.cells.seats]).toEqual(['No', [1, 1, 1, 1, 1, 1]]);
    expect(reason).toMatch(/falls to 0.48.* add up to 3, .* gives it 4/);
  });
});

describe('no formula works', () => {
  const proposition = (number) => read(noFormula, noFormula.otherStarts[`proposition-${number}`]);
  const consistentIn = ({ roundings }) => roundings.filter(({ inversion }) => !inversion);

  it('each table opens on the seats that prove its proposition', () => {
    expect(proposition(1)).toMatchObject({ broken: [], inversion: null, isHamiltons: false });
    expect(
      consistentIn(proposition(1))
        .map(({ seats, isHamiltons }) => `${seats.join('')} ${isHamiltons}`)
        .sort(),
    ).toEqual(['111111 false', '211101 true']);
    expect(proposition(2).verdict).toContain('row totals of 3, 3, but applied to the rows it gives 4, 2');
    expect(proposition(2).roundings.some(({ isHamiltons }) => isHamiltons)).toBe(false);
    expect([proposition(3).roundings.length, consistentIn(proposition(3))]).toEqual([4, []]);
    expect(proposition(4).inversion.kind).not.toBe('cell');
    expect(proposition(4).broken).toMatchObject([{ kind: 'row', index: 1, value: 2, limit: 1 }]);
    expect(predicted(noFormula)).toMatchObject({ answer: '2', seats: proposition(4).seats });
  });

  it('wherever the seats are dragged, only one case of the first table passes every test', () => {
    const passing = [1, 2, 3, 4].map((number) => {
      const start = proposition(number);
      return allTables(start.seats.length, sum(start.seats))
        .map((seats) => read(noFormula, { proposition: number - 1, seats }))
        .filter(({ broken, inversion, isHamiltons }) => broken.length === 0 && !inversion && isHamiltons)
        .length;
    });
    expect(passing).toEqual([1, 0, 0, 0]);
    expect(consistentIn(read(noFormula))).toEqual([]);
  });
});

describe('the voters choose', () => {
  it('the case with the most approvals wins, whoever gains ballots', () => {
    const winners = new Set();
    for (const { id } of vote.start.candidates)
      for (const copies of [13, 40]) {
        const { election, outcome, verdict } = read(vote, addTrialBallots(new Set([id]), copies)(vote.start));
        const most = Math.max(
          ...TABLES.filter((one) => levelOf(one) === 3).map((one) => totalOf(election, one)),
        );
        expect(verdict).toContain(`a total of ${most}`);
        expect(totalOf(election, outcome.board.seats)).toBe(most);
        winners.add(verdict.match(/^Case \d+|tie/)[0]);
      }
    expect([...winners]).toEqual(expect.arrayContaining(['Case 1', 'Case 2', 'tie']));
    expect(read(vote, clearTrialVotes(vote.start)).verdict).toBe('Nobody has voted, so no case leads.');
  });

  it('opens with a loser who has more than a winner, and the prediction moves the two seats that it names', () => {
    const before = read(vote);
    expect(before.verdict).toMatch(/Clara Voss of AX loses with 51, while Mina Haddad of BZ wins with 29/);
    const after = predicted(vote);
    const only = (one, other) =>
      one.elected
        .filter((index) => !other.elected.includes(index))
        .map((index) => one.election.candidates[index].name);
    expect(only(before, after)).toEqual(['Ben Okoye', 'Mina Haddad']);
    expect(only(after, before)).toEqual(['Clara Voss', 'Kira Sato']);
    expect([after.answer, after.reason]).toEqual(['Both', expect.stringContaining('case 1 now wins')]);
  });
});

describe('leeway', () => {
  it('opens on the paper’s case of four seats for AX, and only level 3 guarantees any', () => {
    const { levels, verdict } = read(leeway);
    expect(verdict).toContain('AX gets 4 at level 1, 3 at level 2 and 2 at level 3');
    expect(levels.map(({ guaranteed }) => guaranteed.join(''))).toEqual(['000000', '000000', '101100']);
    expect(predicted(leeway).levels.map(({ seats }) => seats[0])).toEqual([0, 0, 1]);
  });

  it('shows each level’s one best case at every position of the slider', () => {
    for (const approvals of positions(APPROVALS_RANGE))
      for (const { level, seats, total } of read(leeway, approvals).levels) {
        const asGood = TABLES.filter(
          (one) => levelOf(one) >= level && totalOf(electionWith(approvals), one) >= total,
        );
        expect(asGood).toEqual([seats]);
      }
  });
});

it('the two halves average to the share, until the target is below zero', () => {
  expect(read(continuing).verdict).toMatch(/^24% of one half and 8% of the other make 16% of the whole/);
  for (const held of positions([0, MOST_HELD])) {
    const { target, verdict } = read(continuing, held);
    expect((4 * held + 4 * target) / 2).toBe(16);
    expect(verdict.includes('below zero')).toBe(held > 8);
  }
  expect(predicted(continuing)).toMatchObject({ held: 1, answer: '28%' });
});

it('three dimensions fail exactly where the students fill one diagonal', () => {
  const patterns = indices(16).map((bits) => indices(4).map((cell) => Boolean(bits & (1 << cell))));
  const failing = patterns.filter((students) => read(threeDimensions, students).roundings.length === 0);
  expect(failing).toEqual([[false, true, true, false], threeDimensions.start]);
  expect(read(threeDimensions).verdict).toContain('no controlled rounding');
  expect(predicted(threeDimensions)).toMatchObject({
    answer: '2',
    roundings: [
      [1, 2],
      [0, 3],
    ],
  });
});
