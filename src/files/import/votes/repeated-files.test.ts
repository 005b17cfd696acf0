// Made-up exports of made-up polls.
import { describe, expect, it } from 'vitest';
import { times } from '@/base/arrays';
import { seededRandom } from '@/engine/random';
import { applyVotes } from '@/plan/edits/vote-parts';
import { patchBatch } from '@/plan/edits/batch-edits';
import { planFileText } from '@/plan/storage/plan-file';
import { repetitionOfFile } from '@/plan/votes/repeated-votes';
import { earlierExportOf } from '@/text/consequences';
import { repetitionText } from '@/text/repeated-votes';
import { imported, read, refusal, slate, votesOf } from '@/files/import/testing/reading';

const NAMES = ['Ann', 'Bo', 'Cy', 'Di', 'Ed', 'Flo', 'Gus', 'Hal'];
const PLAN = slate(NAMES);

const nameOf = (voter) => `Pat ${String(voter).replace(/\d/g, (digit) => 'AEIOUKLMNR'[digit])}son`;

function responses(count, { from = 0, seed = 'poll', names = NAMES } = {}) {
  const random = seededRandom(seed);
  return times(count, (index) => ({
    voter: from + index,
    line: index + 1,
    approved: names.filter((_, place) => random() < 0.25 + place / 20),
  }));
}

const COLUMNS = {
  addresses: ['Email', ({ voter }) => `voter${voter}@example.org`],
  names: ['Name', ({ voter }) => nameOf(voter)],
  times: ['Timestamp', ({ voter }) => new Date(1935561600000 + voter * 97_000).toISOString().slice(0, 19)],
  'line numbers': ['ID', ({ line }) => line],
  'numbered voters': ['Voter', ({ line }) => `Voter ${line}`],
};

const fileOf = (lines, [heading, cellOf]) =>
  [`${heading},Choices`, ...lines.map((one) => `${cellOf(one)},${one.approved.join(';')}`)].join('\n');

const ALL = responses(130);
const FIRST = ALL.slice(0, 100);
const LATER = {
  'with more responses': [FIRST, ALL],
  'with one response edited': [FIRST, ALL.with(3, { ...ALL[3], approved: NAMES })],
  'with a row deleted': [FIRST, ALL.toSpliced(2, 1)],
  'newest first': [FIRST, ALL.toReversed()],
  'sorted otherwise': [FIRST, ALL.toSorted((a, b) => a.approved.length - b.approved.length)],
  'imported before the older one': [ALL, FIRST],
};

describe.each(Object.entries(COLUMNS))('a form with %s', (_, column) => {
  it.each(Object.entries(LATER))('is known again %s', (_name, [first, second]) => {
    const plan = imported('ballots', fileOf(first, column), PLAN);
    expect(refusal(read('ballots', fileOf(second, column), plan))).toContain('would count twice');
  });

  it('adds up with other polls unasked', () => {
    const plan = imported('ballots', fileOf(FIRST, column), PLAN);
    for (const [seed, size] of [3, 8, 30, 100, 130, 400].entries()) {
      const other = responses(size, { from: 1000, seed: `other ${seed}` });
      const { part, warnings } = read('ballots', fileOf(other, column), plan);
      expect([part !== null, warnings.filter((text) => text.includes('shares'))]).toEqual([true, []]);
    }
  });
});

it('tells other voters from a later export where three candidates leave few ways to vote', () => {
  const names = NAMES.slice(0, 3);
  const file = (lines) => fileOf(lines, COLUMNS['line numbers']);
  const asked = times(40, (seed) => {
    const all = responses(30 + seed, { names, seed: `a${seed}` });
    const plan = imported('ballots', file(all.slice(0, 25)), slate(names));
    const other = responses(30 + seed, { names, seed: `b${seed}` });
    return [all, all.toReversed(), other].map((lines) => read('ballots', file(lines), plan).part === null);
  });
  expect(asked.filter(([later, newestFirst]) => later && newestFirst)).toHaveLength(40);
  // Other voters agree that well by chance about once in a hundred polls.
  expect(asked.filter(([, , other]) => other).length).toBeLessThan(2);
});

it('counts the voters who are in both, and both files if told to', () => {
  const plan = imported('ballots', fileOf(FIRST, COLUMNS.addresses), PLAN);
  const later = fileOf(ALL.slice(97), COLUMNS.addresses).replace('voter98@', 'VOTER98@');
  expect(refusal(read('ballots', later, plan))).toContain('shares 3 voters’ addresses with the batch “file”');
  expect(read('ballots', later, plan, { 'same-votes': 'different' }).summary).toMatch(/^33 ballots/);
});

it('only warns of a namesake', () => {
  const plan = imported('ballots', fileOf(FIRST, COLUMNS.names), PLAN);
  expect(read('ballots', fileOf(ALL.slice(99), COLUMNS.names), plan).warnings).toEqual([
    'This file shares 1 voter’s name or code with the batch “file”. Check that nobody voted in both.',
  ]);
});

it('compares a sample of very many voters', () => {
  const all = responses(12_000);
  const plan = imported('ballots', fileOf(all.slice(0, 9000), COLUMNS.addresses), PLAN);
  expect(plan.batches[0].voterMarks.length).toBeLessThan(50_000);
  expect(refusal(read('ballots', fileOf(all.slice(8000), COLUMNS.addresses), plan))).toContain('at least');
  expect(refusal(read('ballots', fileOf(all.slice(9000), COLUMNS.addresses), plan))).toBe('It was read.');
});

it('leaves the choice to the page, which keeps the ballots from its reader', () => {
  const plan = imported('ballots', fileOf(FIRST, COLUMNS.times), PLAN);
  const [first] = plan.batches;
  const aside = patchBatch(first.id, { setAside: 'Late' })(plan);
  const { part } = read('ballots', fileOf(ALL.toReversed(), COLUMNS.times), {
    ...plan,
    batches: [{ ...first, pages: [] }],
  });
  expect(earlierExportOf(plan, part.batch)).toBe(first);
  expect(repetitionText(repetitionOfFile(aside.batches, part.batch))).toBe(
    'This file shares 100 time stamps with the batch “file”, which is set aside.',
  );
  const use = { as: 'replacement', batch: first.id } as const;
  expect(votesOf(applyVotes(part, use)(plan)).ballots).toBe(130);
  expect(applyVotes(part, use)(aside).batches[0].setAside).toBe('Late');
});

it('stores the same whoever cast which ballot', () => {
  const stored = (lines) => {
    const cells = (one) => `${COLUMNS.times[1](one)},${COLUMNS.addresses[1](one)}`;
    const plan = imported('ballots', fileOf(lines, ['Timestamp,Email', cells]), PLAN);
    return planFileText({ ...plan, batches: [{ ...plan.batches[0], id: 'b', addedAt: null, file: null }] });
  };
  const all = responses(5000);
  const swapped = all.map((one, index) => ({ ...one, approved: all.at(-1 - index).approved }));
  expect(stored(swapped)).toBe(stored(all));
  expect(stored(all.with(0, { ...all[0], approved: NAMES }))).not.toBe(stored(all));
});
