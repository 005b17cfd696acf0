import { describe, expect, it } from 'vitest';
import { formOption } from '@/text/ballot-text';
import { tablePlan, withPeople } from '@/plan/examples/examples';
import { imported, votesOf } from '@/files/import/testing/reading';

/** Made up, to be awkward. */
const NAMES = ['Eva Ro', 'Eva Ro (Jr)', 'Diaz, Inés', 'Robert (Bob) King, PhD', 'Li [Lee] Wei', 'Ola “Oz” Œ'];
const plan = withPeople(
  tablePlan(
    'Test',
    '40 10 / 30 20',
    2,
    ['Asia (East, South)', 'Latin America & Caribbean'],
    ['Law; tax', 'Industry, trade'],
  ),
  'candidates',
  NAMES.map((name, index) => [name, index % 4]),
);
const OPTIONS = plan.candidates.map((candidate) => formOption(plan, candidate));
const BALLOTS = [[0, 1, 2, 3, 4, 5], [1], [2, 3], [], [0, 3, 4]];
const quoted = (cells) => cells.map((cell) => `"${cell}"`).join();
const file = (headings, cells) =>
  [
    ['Timestamp', ...headings],
    ...BALLOTS.map((ballot, index) => [`2031-05-03 10:0${index}`, ...cells(ballot)]),
  ]
    .map(quoted)
    .join('\n');
const joined = (joint, end = '') =>
  file(['Board'], (ballot) => [ballot.map((place) => OPTIONS[place] + end).join(joint)]);
const grid = (heading, tick) =>
  file(OPTIONS.map(heading), (ballot) =>
    OPTIONS.map((text, place) => (ballot.includes(place) ? tick(text) : '')),
  );

describe('a form made with the kit’s options asks nothing', () => {
  it.each(
    Object.entries({
      'joined by semicolons': joined(';'),
      'each ended by a semicolon': joined('', ';'),
      'joined by commas and spaces': joined(', '),
      'joined by commas': joined(','),
      'in a grid': grid(
        (text) => `Board [${text}]`,
        () => 'Yes',
      ),
      'after a dash': grid(
        (text) => `Board - ${text}`,
        () => '1',
      ),
      'as their own ticks': grid(
        (text) => text,
        (text) => text,
      ),
    }),
  )('%s', (_, text) =>
    expect(votesOf(imported('ballots', text, plan))).toEqual({ ballots: 5, approvals: [2, 2, 2, 3, 2, 1] }),
  );
});
