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
  slate,
  tableOf,
  votesOf,
} from '@/files/import/testing/reading';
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
  ballots: [...allRows(allPages(plan.batches))].map(({ approved, copies }) => [
    copies,
    plan.candidates.map(({ id }) => approved.has(id)),
  ]),
});

describe.each(['csv', 'xlsx'])('%s', (format) => {
  it('exporting and then importing changes nothing', () =>
    fc.assert(
      fc.asyncProperty(arbitraryPlan, async (original) => {
        const plan = { ...original, rowDimension: 'Chapter', columnDimension: 'Trade' };
        let copy = blankPlan();
        for (const kind of ['members', 'candidates', 'continuing', 'rules', 'ballots'] as const)
          copy = await importedAny(kind, await exported(plan, kind, format), copy);
        expect(contentOf(copy)).toEqual(contentOf(plan));
        const totals = reduceToTotals(plan);
        const fromTotals = await importedAny('ballots', await exported(totals, 'totals', format), copy);
        expect(votesOf(fromTotals).approvals).toEqual(votesOf(plan).approvals);
      }),
      { seed: 7, numRuns: format === 'csv' ? 150 : 40 },
    ));

  it('the result imports again as totals', async () => {
    const plan = paperExample();
    expect(
      votesOf(await importedAny('ballots', await exported(plan, 'result', format), plan)).approvals,
    ).toEqual(votesOf(plan).approvals);
  });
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
