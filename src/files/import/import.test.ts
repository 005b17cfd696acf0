import fc from 'fast-check';
import Papa from 'papaparse';
import { expect, it } from 'vitest';
import { linesOf } from './ledger';
import { applied, readAny, refusal, slate, votesOf } from './testing/reading';
import { workbookOf } from './testing/workbook';
import { GENERAL_WRITERS, NAMED_WRITERS } from './testing/writers';

/** Made up, and all within Windows-1252. */
const NAMES = [
  'Eva Ro',
  'Eva Roth',
  'Diaz, Inés',
  "Seán O'Neill",
  'Åsa Berg-Lund',
  'Li Wei',
  'J. R. Okafor',
  'May Day',
];

const TITLES = [
  ['Board election 2031'],
  ['Exported', '2031-05-04'],
  ['Wahl des Vorstands, 3. Mai'],
  [''],
  ['Results; not final'],
];

/** None of these holds votes. */
const EXTRA_COLUMNS = {
  Comments: (index) => ['', 'Thank you, all; well done', '', 'No'][index % 4],
  Ortsgruppe: (index) => ['Nord', 'Süd'][index % 2],
  'Adopt the budget?': (index) => ['Yes', 'No', 'Yes'][index % 3],
  'Motion 2': (index) => ['Yes', 'No'][index % 2],
  Ikä: (index) => String(25 + ((index * 17) % 40)),
  Päivä: (index) => `${index + 1}.5.2031`,
  Unused: () => '',
};

const ENCODINGS = {
  'UTF-8': (text) => Buffer.from(text),
  'UTF-8 with a mark': (text) => Buffer.from(`\ufeff${text}`),
  decomposed: (text) => Buffer.from(text.normalize('NFD')),
  'UTF-16': (text) => Buffer.from(`\ufeff${text}`, 'utf16le'),
  'Windows-1252': (text) => Buffer.from(text, 'latin1'),
};

const polls = fc.shuffledSubarray(NAMES, { minLength: 3 }).chain((names) =>
  fc.record({
    names: fc.constant(names),
    ballots: fc
      .array(fc.array(fc.boolean(), { minLength: names.length, maxLength: names.length }), {
        minLength: 2,
        maxLength: 20,
      })
      .filter((ballots) => ballots.flat().includes(true)),
  }),
);

const styles = fc.record({
  titles: fc.shuffledSubarray(TITLES, { maxLength: 3 }),
  extras: fc.shuffledSubarray(Object.keys(EXTRA_COLUMNS), { maxLength: 3 }),
  delimiter: fc.constantFrom(',', ';', '\t'),
  newline: fc.constantFrom('\n', '\r\n'),
  quotes: fc.boolean(),
  encoding: fc.constantFrom(...Object.keys(ENCODINGS), 'xlsx'),
});

function fileOf({ rows, headingRows }, { titles, extras, encoding, ...syntax }) {
  if (typeof rows[0] === 'string') {
    const text = rows.join(syntax.newline) + syntax.newline;
    return { bytes: (ENCODINGS[encoding] ?? ENCODINGS['UTF-8'])(text), lines: rows.length };
  }
  const extraCell = (heading, line) =>
    line === 0 || (line === 1 && rows[0][0] === 'StartDate')
      ? heading
      : line < headingRows
        ? ''
        : EXTRA_COLUMNS[heading](line - headingRows);
  const all = [
    ...titles,
    ...rows.map((cells, line) =>
      headingRows ? [...cells, ...extras.map((heading) => extraCell(heading, line))] : cells,
    ),
  ];
  const bytes =
    encoding === 'xlsx'
      ? workbookOf([{ name: 'Sheet', rows: all }])
      : ENCODINGS[encoding](Papa.unparse(all, syntax) + syntax.newline);
  return { bytes, lines: all.length };
}

/** Answers as someone would who knows the file, and fails on a question that they could not answer. */
async function readKnowingly(bytes, plan, known, extras) {
  const answers = {};
  for (;;) {
    const reading = await readAny('ballots', bytes, plan, answers);
    const open = reading.questions.find(({ answer }) => answer === null);
    if (!open) return reading;
    const heading = reading.accounts[0].columns.find(({ column }) => column === open.column)?.heading;
    const answer = extras.includes(heading) ? 'ignore' : known[open.key];
    expect(answer !== undefined && !(open.key in answers), refusal(reading)).toBe(true);
    answers[open.key] = answer;
  }
}

it.each(Object.entries({ ...NAMED_WRITERS, ...GENERAL_WRITERS }))(
  '%s gives the true count, and accounts for every line',
  (format, write) =>
    fc.assert(
      fc.asyncProperty(polls, styles, async (poll, style) => {
        const plan = slate(poll.names.toSorted());
        const written = write(poll);
        // A workbook cannot hold the comma at the end of each line, by which Framadate is known.
        fc.pre(format !== 'Framadate' || style.encoding !== 'xlsx');
        const { bytes, lines } = fileOf(written, style);
        const reading = await readKnowingly(bytes, plan, written.answers ?? {}, style.extras);
        expect(votesOf(applied(reading, plan))).toEqual({
          ballots: poll.ballots.length,
          approvals: plan.candidates.map(
            ({ name }) => poll.ballots.filter((ballot) => ballot[poll.names.indexOf(name)]).length,
          ),
        });
        expect(linesOf(reading.accounts[0])).toBe(lines);
        expect(reading.accounts[0].format).toBe(format in NAMED_WRITERS ? format : null);
      }),
      { seed: 14, numRuns: 60 },
    ),
);
