import { expect, it } from 'vitest';
import { withoutTable } from '@/plan/edits/table-edits';
import { applied, imported, read, readAny, refusal, table } from '@/files/import/testing/reading';
import { workbookOf } from '@/files/import/testing/workbook';

const PEOPLE =
  'Name,Region,Specialty,Employer\nEva Ro,Coast,Law,Amberline; Driftway\nIan Tso,Île,Tax,Bluefen';
const plan = imported('candidates', PEOPLE, table());
const rules = (...lines) => ['Attribute;Value;Min;Max', ...lines].join('\n');

it.each([
  ['2', '2'],
  ['40%', '40%'],
  ['12,5 %', '12.5%'],
  ['1/3', '1/3'],
  ['0.4', '40%'],
  ['0,25', '25%'],
  ['0.125', '12.5%'],
  ['0.333333333', '1/3'],
  ['0.666666666666667', '2/3'],
  ['33.3333333333333%', '1/3'],
  ['8.33333333333333%', '1/12'],
  ['33.33%', '33.33%'],
  ['0.0', '0'],
])('reads the bound %s as %s', (text, max) => {
  expect(imported('rules', rules(`Employer;*;;${text}`), plan).rules).toMatchObject([{ min: null, max }]);
});

it('reads shares as a workbook stores them, and says when one has become a date', async () => {
  const book = (max) =>
    workbookOf([
      {
        name: 'Rules',
        rows: [
          ['Attribute', 'Value', 'Min', 'Max'],
          ['Employer', '*', { t: 'n', v: 0.1, z: '0%' }, max],
        ],
      },
    ]);
  const reading = await readAny('rules', book({ t: 'n', v: 1 / 3, z: '# ?/?' }), plan);
  expect(applied(reading, plan).rules).toMatchObject([{ min: '10%', max: '1/3' }]);
  expect(refusal(await readAny('rules', book({ t: 'n', v: 46025, z: 'd-mmm' }), plan))).toMatch(
    /Line 2.*“2026-01-03” is a date/,
  );
  expect(refusal(read('rules', rules('Employer;*;;03-Jan'), plan))).toMatch(/is a date.*as text/);
});

it('reads rules on a row and on each column, and names the rows that there are', () => {
  expect(imported('rules', rules('region;île;1;1', 'Specialty;*;;1/2'), plan).rules).toMatchObject([
    { axis: 'rows', value: plan.rows[1].id, min: '1', max: '1' },
    { axis: 'columns', value: null, max: '1/2' },
  ]);
  expect(refusal(read('rules', rules('Region;Hills;1;'), plan))).toMatch(
    /no region called “Hills”.*“Coast” or “Île”/,
  );
});

it('takes Region for an attribute where there is no table', () => {
  const tableless = imported('candidates', PEOPLE, withoutTable(table()));
  expect(tableless.attributes.map(({ name }) => name)).toEqual(['Region', 'Specialty', 'Employer']);
  expect(tableless.candidates[0].values).toEqual([['Coast'], ['Law'], ['Amberline', 'Driftway']]);
  const [rule] = imported('rules', rules('Region;Coast;1;'), tableless).rules;
  expect(rule).toMatchObject({ attribute: tableless.attributes[0].id, value: 'Coast' });
});
