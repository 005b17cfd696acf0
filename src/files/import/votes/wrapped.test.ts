// Clean, made-up tables of votes, wrapped in what tellers write around them.
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { sum } from '@/base/arrays';
import { heads, STANDING } from '@/files/import/testing/election';
import { applied, read, slate, votesOf } from '@/files/import/testing/reading';

const PLAN = slate(STANDING);
const GIVEN = ['Pia', 'Raj', 'Sam', 'Tove', 'Uma', 'Vic', 'Wim', 'Yara', 'Zed', 'Abe', 'Cal', 'Dot'];

const ballots = fc
  .array(fc.array(fc.boolean(), { minLength: 5, maxLength: 5 }), { minLength: 6, maxLength: 12 })
  .filter((all) => all.filter((marks) => marks.some(Boolean)).length > 4);

const LABELS = {
  Voter: (line) => `${GIVEN[line]} ${GIVEN.at(-1 - line)}son`,
  'No.': (line) => line + 1,
  Paper: (line) => `P-${101 + line}`,
  Email: (line) => `${GIVEN[line]}@example.org`,
  Timestamp: (line) => `2031-05-03 10:${10 + line}:00`,
};

const TITLES = [
  'Board election 2031',
  'Guild of Weavers,,Count of 3 May',
  'Teller:,Kim Soto,Date:,2031-05-03',
  'Seats,2',
  '',
];
const FOOTERS = [
  'Counted by Kim Soto',
  'Signed:,,Date:',
  'Comments',
  '* one paper was torn',
  'Turnout,64%',
  'Eligible,40',
  '',
];
const WORDS = ['Total', 'Count', 'Yhteensä', 'Σ', ''];

const some = (choices, maxLength) => fc.array(fc.constantFrom(...choices), { maxLength });

/** Lines are padded as a spreadsheet saves them. */
function saved(lines) {
  const width = Math.max(...lines.map((line) => line.split(',').length));
  return lines.map((line) => line + ','.repeat(width - line.split(',').length)).join('\n');
}

/** 'clean' or 'asked'. Any other outcome fails. */
function outcomeOf(lines, expected) {
  const reading = read('ballots', saved(lines), PLAN);
  expect(reading.error, saved(lines)).toBeNull();
  if (reading.questions.some(({ isDoubt }) => isDoubt)) return 'asked';
  expect(votesOf(applied(reading, PLAN)), saved(lines)).toMatchObject(expected);
  return 'clean';
}

function holdsFor(wrapped, leastClean) {
  const outcomes = [];
  fc.assert(
    fc.property(wrapped, ({ lines, expected }) => void outcomes.push(outcomeOf(lines, expected))),
    { seed: 26, numRuns: 400 },
  );
  expect(outcomes.filter((outcome) => outcome === 'clean').length).toBeGreaterThan(leastClean);
}

const approvalsOf = (all) => STANDING.map((_, place) => all.filter((marks) => marks[place]).length);

it('ballots give the clean result or a question', () =>
  holdsFor(
    fc
      .record({
        all: ballots,
        label: fc.constantFrom(...Object.keys(LABELS)),
        ticks: fc.constantFrom(['1', '0'], ['x', ''], ['Yes', 'No'], ['OK', '']),
        titles: some(TITLES, 3),
        word: fc.constantFrom(...WORDS),
        under: fc.shuffledSubarray(['counts', 'shares', 'winners', 'gap'], { maxLength: 3 }),
        hasIncumbents: fc.integer({ min: 0, max: 5 }).map((one) => one === 0),
        hasRowTotals: fc.boolean(),
        footers: some(FOOTERS, 2),
      })
      .map(({ all, label, ticks: [yes, no], titles, word, under, hasIncumbents, hasRowTotals, footers }) => {
        const approvals = approvalsOf(all);
        const marked = (marks) => marks.map((mark) => (mark ? yes : no)).join();
        const added = {
          counts: `${word},${approvals.join()}`,
          shares: `Share,${approvals.map((one) => `${Math.round((100 * one) / all.length)}%`).join()}`,
          winners: `Elected,${marked(approvals.map((one) => one === Math.max(...approvals)))}`,
          gap: '',
        };
        const lines = [
          ...titles,
          `${label},${heads()}${hasRowTotals ? ',Ticks' : ''}`,
          ...(hasIncumbents ? [`Incumbent,${marked([true, false, false, true, false])}`] : []),
          ...all.map(
            (marks, line) =>
              `${LABELS[label](line)},${marked(marks)}${hasRowTotals ? `,${marks.filter(Boolean).length}` : ''}`,
          ),
          ...under.map((kind) => added[kind]),
          ...footers,
        ];
        return { lines, expected: { ballots: all.length, approvals } };
      }),
    100,
  ));

it('totals give the clean result or a question', () =>
  holdsFor(
    fc
      .record({
        approvals: fc.array(fc.integer({ min: 0, max: 300 }), { minLength: 5, maxLength: 5 }),
        titles: some(TITLES, 3),
        heading: fc.constantFrom('Candidate,Votes', 'Name,Approvals', 'Ehdokas,Äänet'),
        regions: fc.constantFrom('none', 'headings', 'sums above', 'sums below'),
        word: fc.option(fc.constantFrom(...WORDS)),
        hasShares: fc.boolean(),
        footers: some([...FOOTERS, 'Elected,Ann Lee', 'Ballots cast,300'], 2),
      })
      .map(({ approvals, titles, heading, regions, word, hasShares, footers }) => {
        const lineOf = (name, votes) => `${name},${votes}${hasShares ? `,${Math.round(votes / 3)}%` : ''}`;
        const region = (name, from, to) => {
          const own = STANDING.slice(from, to).map((one, place) => lineOf(one, approvals[from + place]));
          const total = lineOf(name, sum(approvals.slice(from, to)));
          return {
            none: own,
            headings: [name, ...own],
            'sums above': [total, ...own],
            'sums below': [...own, total],
          }[regions];
        };
        const lines = [
          ...titles,
          `${heading}${hasShares ? ',%' : ''}`,
          ...region('Coast', 0, 2),
          ...region('Inland', 2, 5),
          ...(word === null ? [] : [lineOf(word, sum(approvals))]),
          ...footers,
        ];
        return { lines, expected: { approvals } };
      }),
    150,
  ));
