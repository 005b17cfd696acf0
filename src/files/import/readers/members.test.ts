import { describe, expect, it } from 'vitest';
import { blankPlan } from '@/plan/model/plan';
import { imported, read, refusal, slate, table, tableOf } from '@/files/import/testing/reading';

const membersOf = (text, answers = {}) => imported('members', text, blankPlan(), answers).members;
const roster = (line) =>
  Object.entries({ 'Coast,Law': 40, 'Coast,Tax': 10, 'Île,Law': 30, 'Île,Tax': 20 })
    .flatMap(([cell, count]) => Array<string>(count).fill(cell))
    .map(line)
    .join('\n');

describe('every layout gives the same table', () => {
  it.each(
    Object.entries({
      'totals on both sides': 'Region,Law,Tax,Total\nCoast,40,10,50\nÎle,30,20,50\nTotal,70,30,100',
      'an unlabelled total': ',Law,Tax\nCoast,40,10\nÎle,30,20\n,70,30',
      'names in the last column': 'Law,Tax,Region\n40,10,Coast\n30,20,Île',
      'a column of remarks': 'Region,Law,Tax,Remarks\nCoast,40,10,checked\nÎle,30,20,new',
      'a line a cell':
        'Region,Specialty,Members\nCoast,Law,40\ncoast ,Tax,10\nÎle,LAW,30\nÎle,Tax,20\nTotal,,100',
      'a line a cell, under other headings':
        'Size,Area,Field\n40,Coast,Law\n10,Coast,Tax\n30,Île,Law\n20,Île,Tax',
      'a roster': `Member no,Name,Area,Field,Age\n${roster((cell, index) => `${index},P${index},${cell},${20 + (index % 9)}`)}`,
      'a roster with no headings': roster((cell) => cell),
      'shares beside the counts': 'Region,Law,Tax,Total,% of total\nCoast,40,10,50,50%\nÎle,30,20,50,50%',
      'a source at the foot': 'Region,Law,Tax\nCoast,40,10\nÎle,30,20\nSource: the register,,',
      'a bare roster': `Area,Field\n${roster((cell) => cell)}`,
    }),
  )('%s', (_, text) => expect(tableOf(imported('members', text, blankPlan()))).toEqual(tableOf(table())));
});

it('reads a pivot table, and a block without headings, once it is told', () => {
  const pivot =
    'Region,Specialty,Count\nCoast,Law,40\n,Tax,10\nCoast Total,,50\nÎle,Law,30\n,Tax,20\nÎle Total,,50\nGrand Total,,100';
  expect(membersOf(pivot, { merged: 'above' })).toEqual(table().members);
  expect(
    tableOf(imported('members', 'Coast\t40\t10\nÎle\t30\t20', table(), { 'column-names': 'missing' })),
  ).toEqual(tableOf(table()));
});

describe('numbers', () => {
  it.each([
    ['R;X;Y\nA;1.234,5;2,5', ['1234.5', '2.5']],
    ['R,X,Y\nA,"4,050",950', ['4050', '950']],
    ['R;X;Y\nA;4 050;1’200', ['4050', '1200']],
    ['R;X;Y\nA;27,5 %;72,5%', ['27.5%', '72.5%']],
    ['R;X;Y\nA;1.234;0,5', ['1234', '0.5']],
    ['R,X,Y\nA,1.234,0.5', ['1.234', '0.5']],
    ['R,X,Y\nA,1.5E+3,-', ['1500', '']],
  ])('%j', (text, row) => expect(membersOf(text)).toEqual([row]));

  it('asks where a separator could be either kind', () => {
    const text = 'R;X;Y\nA;1.234;950';
    expect(refusal(read('members', text))).toContain('“1.234” can be read two ways');
    expect(membersOf(text, { decimal: 'comma' })).toEqual([['1234', '950']]);
    expect(membersOf(text, { decimal: 'point' })).toEqual([['1.234', '950']]);
  });
});

describe('doubts and faults name their place', () => {
  it.each([
    ['R,X,Y\nA,1,2\nB,-3,4', 'Line 3: For B / X, “-3” is negative'],
    ['R,X,Y\nA,1,n/a\nB,3,4', 'Line 2: For A / Y, “n/a” is not a number'],
    ['R,X,Y\nA,1,2\na,3,5', 'two rows called “a”'],
    ['R,X,Y\nA,1%,2', 'Use one kind throughout'],
    ['R,X,Y\nA,1,2\nB,3,4\nTotal,4,7', 'Line 4: the total for Total / Y is “7”, but its numbers add up to 6'],
    ['R,X,Y\nA,1,2\nB,3,4\nC,4,6', 'Does the row “C” total the other rows?'],
    ['R,X,Y\nA,1,2\nB,3', 'Line 3 has fewer cells'],
    ['R,X,Y\nA,1,2,5\nB,3,4', 'has no heading above it'],
    ['A,27,16\nB,21,9', 'names of the columns are all numbers'],
    ['X,Y,Z\n27,16,17\n21,9,11', 'names of the rows are all numbers'],
    ['Region,Specialty\nCoast,Law\nCoast,Law\nCoast.,Tax', '“Coast.” is very like “Coast”'],
    ['Region,Specialty,Members\nA,X,1\nA,X,2', 'on line 2 as well'],
    [`R,X\n${Array.from({ length: 51 }, (_, row) => `r${row},1`).join('\n')}`, 'at most 50 rows'],
  ])('%j', (text, message) => expect(refusal(read('members', text))).toContain(message));
});

it('keeps people in the rows that stay', () => {
  const before = slate();
  const after = imported('members', 'Region,tax,Law\nÎle,1,2\nHills,3,5', before);
  expect(after.candidates.map(({ row }) => row)).toEqual([null, null, before.rows[1].id, before.rows[1].id]);
  expect(after.candidates.map(({ column }) => column)).toEqual(before.candidates.map(({ column }) => column));
});
