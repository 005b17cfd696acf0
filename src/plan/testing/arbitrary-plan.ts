import fc from 'fast-check';
import { cleanName, nameKey } from '@/engine/names';
import { packRows } from '@/plan/votes/ballots';
import { newBatch } from '@/plan/edits/batch-edits';
import { ballotVotes } from '@/plan/votes/batches';
import { addAttribute, addPeople, addRules } from '@/plan/edits/people-edits';
import { blankPlan, named, type Plan } from '@/plan/model/plan';

const AWKWARD = [
  '=1+1',
  '+44',
  '-x',
  '@home',
  "'=a",
  'a,b',
  'a;b',
  'say "hi"',
  '<b>&amp;',
  'שרה לוי',
  'Zoë',
  '李 明',
  '_x000A_',
  'a|b',
  "O'Neil",
];
const name = fc
  .oneof(fc.constantFrom(...AWKWARD), fc.stringMatching(/^Q[a-z]{2,6}( [A-Z][a-z]{1,5})?$/))
  .map(cleanName);
const names = (minLength: number, maxLength: number) =>
  fc.uniqueArray(name, { minLength, maxLength, selector: nameKey });
const amount = fc.oneof(
  fc.integer({ min: 1, max: 99_999 }).map(String),
  fc.constantFrom('1.234', '0.5', '12.25', '0'),
);

/** Plans with every kind of input, under names that trouble files. */
export const arbitraryPlan: fc.Arbitrary<Plan> = fc
  .record({
    rows: names(1, 4),
    columns: names(1, 4),
    people: names(3, 12),
    numbers: fc.infiniteStream(fc.nat(1000)),
    amounts: fc.infiniteStream(amount),
    values: fc.infiniteStream(name),
  })
  .map(({ rows, columns, people, numbers, amounts, values }) => {
    const below = (limit: number) => (numbers.next().value as number) % limit;
    const table = {
      ...blankPlan(),
      rows: rows.map(named),
      columns: columns.map(named),
      members: rows.map(() => columns.map(() => amounts.next().value as string)),
    };
    const placed = people.map((person) => ({
      ...named(person),
      row: table.rows[below(rows.length)]!.id,
      column: table.columns[below(columns.length)]!.id,
      values: [below(4) === 0 ? [] : [values.next().value as string]],
      withdrawn: below(5) === 0,
    }));
    const plan = addPeople(
      'continuing',
      placed.slice(0, 1),
    )(addPeople('candidates', placed.slice(1))(addAttribute('Employer')(table)));
    const ballots = Array.from({ length: 1 + below(8) }, () => ({
      copies: 1 + below(3),
      approved: new Set(plan.candidates.filter(() => below(2)).map(({ id }) => id)),
    }));
    const attribute = plan.attributes[0]!.id;
    return addRules([
      { attribute, value: null, min: null, max: '2' },
      { attribute, value: values.next().value as string, min: '0', max: '3' },
    ])({ ...plan, batches: [newBatch('Ballots', ballotVotes(packRows(ballots)))] });
  });
