import fc from 'fast-check';
import { strFromU8, unzipSync } from 'fflate';
import { describe, expect, it } from 'vitest';
import { allRows } from '@/plan/votes/ballots';
import { reduceToTotals } from '@/plan/edits/batch-edits';
import { allPages } from '@/plan/votes/batches';
import { paperExample } from '@/plan/examples/examples';
import { blankPlan } from '@/plan/model/plan';
import { arbitraryPlan } from '@/plan/testing/arbitrary-plan';
import {
  applied,
  imported,
  peopleOf,
  readAny,
  refusal,
  slate,
  tableOf,
  votesOf,
} from '@/files/import/testing/reading';
import { withoutDimension, withoutTable } from '@/plan/edits/table-edits';
import { ballotsBatch, paper, planWith } from '@/plan/testing/votes';
import { reconcile } from '@/plan/votes/reconciliation';
import { exportTable } from './export';

async function exported(plan, subject, format, isTemplate = false) {
  const blob = await exportTable({ plan, subject, format, isTemplate });
  return new Uint8Array(await blob.arrayBuffer());
}

const importedAny = async (kind, bytes, plan) => applied(await readAny(kind, bytes, plan), plan);

const contentOf = (plan) => ({
  dimensions: [plan.rowDimension, plan.columnDimension],
  table: tableOf(plan),
  candidates: peopleOf(plan),
  withdrawn: plan.candidates.map(({ withdrawn }) => withdrawn),
  continuing: peopleOf(plan, plan.continuing),
  rules: plan.rules.map(({ value, min, max }) => [value, min, max]),
  ballots: [...allRows(allPages(plan.batches))]
    .map(({ approved, copies }) => `${copies} ${plan.candidates.map(({ id }) => approved.has(id)).join()}`)
    .sort(),
});

describe.each(['csv', 'xlsx'])('%s', (format) => {
  it('exporting and then importing changes nothing', () =>
    fc.assert(
      fc.asyncProperty(arbitraryPlan, async (original) => {
        // In a table, a semicolon parts a person's values.
        const plain = (one) => ({
          ...one,
          values: one.values.map((own) => own.map((value) => value.replaceAll(';', ','))),
        });
        const plan = {
          ...original,
          rowDimension: 'Chapter',
          columnDimension: 'Trade',
          candidates: original.candidates.map(plain),
          continuing: original.continuing.map(plain),
        };
        let copy = blankPlan();
        for (const kind of ['members', 'candidates', 'continuing', 'rules', 'ballots'] as const)
          copy = await importedAny(kind, await exported(plan, kind, format), copy);
        expect(contentOf(copy)).toEqual(contentOf(plan));
        const totals = reduceToTotals(plan);
        const fromTotals = await importedAny('ballots', await exported(totals, 'totals', format), {
          ...copy,
          batches: [],
        });
        expect(votesOf(fromTotals)).toEqual(votesOf(plan));
      }),
      { seed: 7, numRuns: format === 'csv' ? 150 : 40 },
    ));

  it('the result imports again as totals', async () => {
    const plan = paperExample();
    expect(
      votesOf(await importedAny('ballots', await exported(plan, 'result', format), { ...plan, batches: [] }))
        .approvals,
    ).toEqual(votesOf(plan).approvals);
  });
});

describe.each(['csv', 'xlsx'])('votes in %s', (format) => {
  const plain = ballotsBatch(['ab', '/', '', paper('c', 3), paper('/', 2)]);
  const weighted = ballotsBatch([paper('ad', 7), paper('/', 4), paper('', 2)], { isWeighted: true });
  const countOf = (plan) => ({ ...reconcile(plan), ...votesOf(plan) });

  it.each([
    ['ballots', [plain]],
    ['ballots', [weighted]],
    ['ballots', [plain, weighted]],
    ['ballots', [ballotsBatch(['/'])]],
    ['totals', [plain]],
    ['totals', [plain, weighted]],
  ])('%s read back as the same count, with the spoilt ones: %#', async (subject, batches) => {
    const plan = planWith(batches);
    const bytes = await exported(plan, subject, format);
    expect(countOf(await importedAny('ballots', bytes, planWith()))).toEqual(countOf(plan));
  });
});

it('a plan’s own exports are not added to it unasked', async () => {
  const plan = planWith([ballotsBatch(['ab', 'c']), ballotsBatch(['d'], { name: 'Hall' })]);
  const grown = { ...plan, batches: [...plan.batches, ballotsBatch(['bc'], { name: 'Late' })] };
  for (const subject of ['ballots', 'totals', 'result'])
    expect(refusal(await readAny('ballots', await exported(plan, subject, 'csv'), grown))).toContain(
      'several batches together, up to the batch “Hall”',
    );
});

describe('a plan that lacks a dimension', () => {
  const text = async (plan, subject) =>
    strFromU8(await exported(plan, subject, 'csv'))
      .replace('\ufeff', '')
      .trim()
      .split('\r\n');

  it.each(['rows', 'columns'] as const)('has no column for its %s, and imports again', async (axis) => {
    const plan = withoutDimension(axis)(slate(['Al', 'Bo']));
    const kept = axis === 'rows' ? 'Specialty' : 'Region';
    expect((await text(plan, 'members'))[0]).toBe(`${kept},Members`);
    expect((await text(plan, 'candidates'))[0]).toBe(`Name,${kept},Withdrawn`);
    const again = await importedAny('candidates', await exported(plan, 'candidates', 'csv'), plan);
    expect(peopleOf(again)).toEqual(peopleOf(plan));
    const table = await importedAny('members', await exported(plan, 'members', 'csv'), plan);
    expect(table.members.flat()).toEqual(plan.members.flat());
  });

  it('has only names where there is no table', async () => {
    const plan = withoutTable(slate(['Al']));
    expect(await text(plan, 'candidates')).toEqual(['Name,Withdrawn', 'Al,no']);
    await expect(exported(plan, 'members', 'csv')).rejects.toThrow('no table of members');
  });
});

it('rules on rows and columns, and shares, import again', async () => {
  const base = slate();
  const rules = [
    { id: 'r', attribute: '', axis: 'rows', value: base.rows[1].id, min: '1/3', max: null },
    { id: 'c', attribute: '', axis: 'columns', value: null, min: '1', max: '50%' },
  ];
  const bytes = await exported({ ...base, rules }, 'rules', 'csv');
  expect(strFromU8(bytes)).toContain('Region,Île,1/3,\r\nSpecialty,*,1,50%');
  const again = await importedAny('rules', bytes, base);
  expect(again.rules).toEqual(rules.map((rule) => ({ ...rule, id: expect.any(String) })));
});

it('a name like a formula stays text', async () => {
  const plan = slate(['=1+1', '@x']);
  expect(strFromU8(await exported(plan, 'candidates', 'csv'))).toContain("\r\n'=1+1,Coast,Law,no\r\n'@x,");
  const parts = Object.values(unzipSync(await exported(plan, 'candidates', 'xlsx')))
    .map((part) => strFromU8(part))
    .join();
  expect(parts).toMatch(/<t[^>]*>=1\+1<\/t>/);
  expect(parts).not.toContain('<f>');
});

it('lists the cases with their approvals', async () => {
  const lines = strFromU8(await exported(paperExample(), 'cases', 'csv'))
    .trim()
    .split('\r\n');
  expect(lines).toHaveLength(11);
  expect(lines[2]).toBe('2,2,1,1,1,0,1,yes,244');
});

it('a template has the plan’s own headings, and imports once it is filled in', async () => {
  const text = strFromU8(await exported(slate(), 'ballots', 'csv', true));
  expect(votesOf(imported('ballots', `${text}2,1,0,1,0`))).toEqual({ ballots: 2, approvals: [2, 0, 2, 0] });
});
