import { describe, expect, it } from 'vitest';
import { applyPart } from '@/plan/edits/parts';
import { addAttribute, changePeople } from '@/plan/edits/people-edits';
import { planWith } from '@/plan/testing/votes';
import { imported, peopleOf, read, refusal, slate, table, votesOf } from '@/files/import/testing/reading';

describe('candidates', () => {
  it.each([
    'Name,Region,Specialty\nEva Ro,Coast,Law\nIan Tso,Île,Tax',
    'Slate for 2031\n\nSPECIALTY , nominee,region\nlaw,Eva  Ro,COAST\ntax,Ian Tso,île\nTotal,2,',
    'Eva Ro,Coast,Law\nIan Tso,Île,Tax',
    'ID,Start time,Name,Who are you nominating?,Region,Specialty\n1,9:00,Zed,Eva Ro,Coast,Law\n2,9:05,Yan,Ian Tso,Île,Tax',
    'Timestamp,Your name,Name of nominee,Region,Specialty\n9:00,Zed,Eva Ro,Coast,Law\n9:05,Zed,Ian Tso,Île,Tax',
    'No.,First name,Surname,Email,Area,Field\n1,Eva,Ro,e@example.org,Coast,Law\n2,Ian,Tso,i@example.org,Île,Tax',
  ])('%j', (text) =>
    expect(peopleOf(imported('candidates', text, table()))).toEqual([
      ['Eva Ro', 'Coast', 'Law'],
      ['Ian Tso', 'Île', 'Tax'],
    ]),
  );

  it('asks for the name where the only other column repeats its values', () => {
    const text = 'Gender,Region,Specialty\nF,Coast,Law\nM,Île,Tax\nF,Coast,Tax\nF,Île,Law';
    const open = read('candidates', text, table()).questions.filter(({ answer }) => answer === null);
    expect(open.map(({ key }) => key)).toEqual(['name']);
  });

  it('takes further columns as attributes, and marks the withdrawn', () => {
    const plan = imported(
      'candidates',
      'Name,Region,Specialty,Employer,Withdrawn\nA,Coast,Law,Acme,\nB,Île,Tax,,Yes',
      table(),
    );
    expect(plan.attributes.map(({ name }) => name)).toEqual(['Employer']);
    expect(plan.candidates.map(({ values, withdrawn }) => [values, withdrawn])).toEqual([
      [[['Acme']], false],
      [[[]], true],
    ]);
  });

  it('suggests a near match for an unknown row, and does as it is told', () => {
    const text = 'Name,Region,Specialty\nA,Coats,Law';
    expect(refusal(read('candidates', text, table()))).toBe(
      'Line 2: there is no region called “Coats”. Is it “Coast”?',
    );
    const answered = (answer) => peopleOf(imported('candidates', text, table(), { 'rows:coats': answer }));
    expect(['as:Coast', 'add', 'ignore'].map(answered)).toEqual([
      [['A', 'Coast', 'Law']],
      [['A', 'Coats', 'Law']],
      [],
    ]);
  });

  it('refuses a name twice, and warns of a value typed two ways', () => {
    expect(refusal(read('candidates', 'Name,Region,Specialty\nA,Coast,Law\na,Île,Tax'))).toContain(
      'Line 3: “a” is on line 2',
    );
    expect(
      read('candidates', 'Name,Region,Specialty,Firm\nA,Coast,Law,Acme\nB,Île,Tax,Acme.').warnings.join(),
    ).toContain('“Acme” and “Acme.”');
  });

  it('keeps the ballots of those who stay on the slate', () => {
    const voted = imported('ballots', 'Eva Ro,Eva Roth\n1,1\n0,1');
    expect(
      votesOf(imported('candidates', 'Name,Region,Specialty\nNew,Coast,Law\neva roth,Île,Tax', voted))
        .approvals,
    ).toEqual([0, 2]);
  });
});

describe('rules', () => {
  const plan = addAttribute('Gender')(slate());

  it('reads one value or each, and a missing bound as none', () => {
    const { rules } = imported('rules', 'Attribute,Value,Min,Max\ngender,Woman,1,\nGender,*,,2', plan);
    expect(rules.map(({ value, min, max }) => [value, min, max])).toEqual([
      ['Woman', '1', null],
      [null, null, '2'],
    ]);
  });

  it.each([
    ['Gendre,Woman,1,', 'No candidate has an attribute called “Gendre”. Is it “Gender”?'],
    ['Gender,Woman,3,2', 'The minimum for “Gender”, 3, is above its maximum, 2'],
    ['Gender,Woman,,', 'has no bound'],
    ['Gender,Woman,1.5,', 'not a whole number'],
  ])('%s', (line, message) =>
    expect(refusal(read('rules', `Attribute,Value,Min,Max\n${line}`, plan))).toContain(message),
  );
});

it.each([
  ['members', 'Region,Law,Tax\nCoast,1,2'],
  ['candidates', 'Name,Region,Specialty\nNew,Coast,Law'],
  ['ballots', 'Eva Ro,Eva Roth\n1,0'],
  ['ballots', 'Candidate,Votes\nEva Ro,3'],
  ['rules', 'Attribute,Value,Min,Max'],
])('tells a dropped file of %s by its content', (kind, text) => expect(read(null, text).kind).toBe(kind));

it('keeps a stored value with a semicolon as one, where the file says the same', () => {
  const file = 'Name,Region,Specialty,Employer\nAnn Zeller,A,X,Ash; Birch\nBo Young,A,Y,Ash; Birch\n';
  const plan = changePeople('candidates', ['a'], { values: [['Ash; Birch']] })(
    addAttribute('Employer')(planWith()),
  );
  const { candidates } = applyPart(read('candidates', file, plan).part, 'replace')(plan);
  expect(candidates.map(({ values }) => values)).toEqual([[['Ash; Birch']], [['Ash', 'Birch']]]);
});
