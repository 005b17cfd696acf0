// Clean tables, wrapped in what people type around them, give the clean result or raise a doubt.
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { sum } from '@/base/arrays';
import { withoutTable } from '@/plan/edits/table-edits';
import { blankPlan } from '@/plan/model/plan';
import { applied, peopleOf, read, table, tableOf } from '@/files/import/testing/reading';

const RUNS = { seed: 26, numRuns: 200 };

const TITLES = [
  ['Tarn Society'],
  ['Tarn Society', 'Members', 'May 2031'],
  ['Tarn Society', 'Candidates', 'Draft'],
  ['Tarnin seura', 'Luettelo', 'Luonnos', 'Sivu yksi'],
  ['As of', '2031-05-03'],
  ['Printed by', 'Pia Alt', '2031'],
];
const FOOTERS = [
  ['Source: the register'],
  ['Confidential'],
  ['* provisional'],
  ['Checked by', 'Pia Alt'],
  ['Records:', '14'],
  ['Page 1 of 1'],
];

const wrapping = fc.record({
  titles: fc.subarray(TITLES, { maxLength: 2 }),
  gapAbove: fc.boolean(),
  total: fc.constantFrom(null, 'Total', 'Yhteensä', ''),
  isTotalFirst: fc.boolean(),
  note: fc.constantFrom(null, null, 'Note: see the minutes', 'checked up to here'),
  gapBelow: fc.boolean(),
  footers: fc.subarray(FOOTERS, { maxLength: 2 }),
  isPadded: fc.boolean(),
});

function wrapped([headings, ...lines], wrap, totalLine) {
  const totals = wrap.total === null ? [] : [totalLine(wrap.total)];
  const body = wrap.note ? lines.toSpliced(1, 0, [wrap.note]) : lines;
  const all = [
    ...wrap.titles,
    ...(wrap.gapAbove ? [[]] : []),
    headings,
    ...(wrap.isTotalFirst ? [...totals, ...body] : [...body, ...totals]),
    ...(wrap.gapBelow ? [[]] : []),
    ...wrap.footers,
  ];
  const width = wrap.isPadded ? Math.max(...all.map(({ length }) => length)) : 0;
  return all
    .map((cells) => [...cells, ...Array(Math.max(0, width - cells.length)).fill('')].join())
    .join('\n');
}

/** Returns how often the clean result came with no doubt at all, since doubting everything would pass too. */
function check(kind, plan, tables, resultOf) {
  let plain = 0;
  fc.assert(
    fc.property(tables, wrapping, ({ lines, totalLine }, wrap) => {
      const clean = read(kind, lines.map((cells) => cells.join()).join('\n'), plan);
      fc.pre(clean.part !== null && !clean.questions.some(({ isDoubt }) => isDoubt));
      const text = wrapped(lines, wrap, totalLine);
      const reading = read(kind, text, plan);
      if (reading.error) expect(reading.error, text).toMatch(/^Line \d+/);
      if (!reading.part || reading.questions.some(({ isDoubt }) => isDoubt)) return;
      expect(resultOf(applied(reading, plan)), text).toEqual(resultOf(applied(clean, plan)));
      plain++;
    }),
    RUNS,
  );
  return plain;
}

const REGIONS = ['Coast', 'Île', 'Hills', 'Far North'];
const FIELDS = ['Law', 'Tax', 'Audit'];
const nameOf = (index) =>
  `${['Pia', 'Raj', 'Sam', 'Tove', 'Uma'][index % 5]} ${['Alt', 'Orr', 'Ek', 'Roy', 'Lam', 'Bos'][Math.floor(index / 5)]}`;

const counts = fc
  .tuple(fc.integer({ min: 2, max: 4 }), fc.integer({ min: 2, max: 3 }))
  .chain(([height, width]) =>
    fc.array(fc.array(fc.integer({ min: 1, max: 400 }), { minLength: width, maxLength: width }), {
      minLength: height,
      maxLength: height,
    }),
  );

const people = (least, most, headings) =>
  fc.array(fc.integer({ min: 0, max: 3 }), { minLength: least, maxLength: most }).map((more) => {
    const cells = [0, 1, 2, 3, ...more];
    return {
      lines: [headings, ...cells.map((cell, index) => [nameOf(index), REGIONS[cell >> 1], FIELDS[cell & 1]])],
      totalLine: (label) => [label, cells.length],
    };
  });

it('a table of head counts', () => {
  const tables = counts.map((rows) => ({
    lines: [
      ['Region', ...FIELDS.slice(0, rows[0].length)],
      ...rows.map((row, index) => [REGIONS[index], ...row]),
    ],
    totalLine: (label) => [label, ...rows[0].map((_, column) => sum(rows.map((row) => row[column])))],
  }));
  expect(check('members', blankPlan(), tables, tableOf)).toBeGreaterThan(40);
});

it('a line for each cell', () => {
  const tables = counts.map((rows) => ({
    lines: [
      ['Area', 'Field', 'Members'],
      ...rows.flatMap((row, down) => row.map((count, across) => [REGIONS[down], FIELDS[across], count])),
    ],
    totalLine: (label) => [label, '', sum(rows.flat())],
  }));
  expect(check('members', blankPlan(), tables, tableOf)).toBeGreaterThan(40);
});

it('a roster', () => {
  expect(check('members', blankPlan(), people(6, 24, ['Name', 'Area', 'Field']), tableOf)).toBeGreaterThan(
    40,
  );
});

it.each([
  ['with a table', table()],
  ['without one', withoutTable(table())],
])('a slate, %s', (_, plan) => {
  const resultOf = (after) => [peopleOf(after), after.candidates.map(({ withdrawn }) => withdrawn)];
  expect(check('candidates', plan, people(0, 8, ['Name', 'Region', 'Specialty']), resultOf)).toBeGreaterThan(
    40,
  );
});
