import { describe, expect, it } from 'vitest';
import { rowTotals } from '@/base/arrays';
import { boundsOf, type Level } from './bounds';
import { countLevels } from './cases/count';
import { caseNumbers, openGallery } from './cases/gallery';
import { withoutSlate } from './election';
import { guaranteedSeats } from './flow/extremes';
import { fixedText } from '@/base/fraction';
import { findInversion } from './roundings/consistency';
import { hamilton } from './roundings/hamilton';
import { badgesOf, roundingsOf, surveyConsistency } from './roundings/survey';
import { computeTargets } from './targets';
import { targetsOf } from './testing/made-up';
import { digits, EXAMPLE } from './testing/paper';

const { targets } = EXAMPLE;
const pageAt = (level: Level, dropped = false) =>
  openGallery(withoutSlate(EXAMPLE, level), { order: 'numbered', pins: [], dropped })(0n, 100);

describe("the paper's example", () => {
  it('has its targets', () => {
    expect(targets.cells.map((target) => fixedText(target, 2)).join(' ')).toBe(
      '1.62 0.96 1.02 1.26 0.54 0.60',
    );
  });

  it('has 65, 35 and 10 cases', () => {
    expect(countLevels(EXAMPLE)).toEqual({
      1: { kind: 'exact', value: 65n },
      2: { kind: 'exact', value: 35n },
      3: { kind: 'exact', value: 10n },
    });
  });

  it('drops 8, 11 and 11 cases for the columns and none for the rows', () => {
    const { causes, length } = pageAt(2, true);
    expect(length).toBe(30n);
    expect(causes.map(({ breach, cases }) => `${breach.kind} ${breach.index}: ${cases}`)).toEqual([
      'column 0: 8',
      'column 1: 11',
      'column 2: 11',
    ]);
  });

  it('lists the ten roundings as Table 3 numbers them', () => {
    expect(
      pageAt(3)
        .cards.map(({ seats }) => digits(seats))
        .join(' '),
    ).toBe('211110 211101 112200 112110 202110 201111 111210 111201 111111 102210');
    expect(
      caseNumbers(targets, boundsOf(targets, 2), [
        [1, 1, 1, 1, 1, 1],
        [6, 0, 0, 0, 0, 0],
      ]),
    ).toEqual([9n, null]);
  });

  it('guarantees AX, AZ and BX a seat at level 3 only', () => {
    expect(digits(guaranteedSeats(boundsOf(targets, 3)))).toBe('101100');
    expect(digits(guaranteedSeats(boundsOf(targets, 2)))).toBe('000000');
  });

  it('aims at 8% for a cell of 16% that holds 24% of the continuing half', () => {
    const { cells } = computeTargets([27n, 16n, 17n, 21n, 9n, 10n], 3, 100, [25, 24, 15, 19, 8, 9]);
    expect(fixedText(cells[1]!, 2)).toBe('8.00');
  });
});

describe("the paper's propositions", () => {
  it("1: a consistent rounding need not be Hamilton's", () => {
    const roundings = roundingsOf(targets);
    const numbersWith = (badge: 'consistent' | 'Hamilton') =>
      pageAt(3)
        .cards.filter(({ seats }) => badgesOf(targets, roundings, seats).includes(badge))
        .map(({ number }) => number);
    expect(numbersWith('consistent')).toEqual([2n, 9n]);
    expect(numbersWith('Hamilton')).toEqual([2n]);
  });

  it("2: Hamilton's cells can disagree with its totals", () => {
    const { cells, rows, agrees } = hamilton(
      targetsOf(
        [
          [30, 10, 19],
          [18, 12, 11],
        ],
        6,
      ),
    );
    expect([digits(cells.seats), digits(rows.seats), agrees]).toEqual(['201111', '42', false]);
  });

  it('3: there may be no consistent rounding', () => {
    expect(
      surveyConsistency(
        targetsOf(
          [
            [30, 22],
            [21, 27],
          ],
          3,
        ),
      ),
    ).toMatchObject({ searched: 4, consistent: [] });
  });

  it('4: a cell-consistent table can give 2 seats to a row whose target is 0.98', () => {
    const table = targetsOf(
      [
        [146, 94, 180],
        [96, 96, 4],
        [198, 92, 94],
      ],
      5,
    );
    const { seats } = hamilton(table).cells;
    expect(digits(seats)).toBe('101110100');
    expect(findInversion(table, seats)?.kind).toBe('row');
    expect([rowTotals(seats, 3)[1], fixedText(table.rows[1]!, 2)]).toEqual([2, '0.98']);
    expect(surveyConsistency(table)?.cellConsistent).toEqual([]);
  });
});
