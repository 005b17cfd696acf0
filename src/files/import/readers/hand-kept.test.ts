// Made-up sheets, as volunteers keep them by hand.
import { describe, expect, it, vi } from 'vitest';
import { withoutDimension, withoutTable } from '@/plan/edits/table-edits';
import { blankPlan } from '@/plan/model/plan';
import { imported, read, refusal, table, tableOf } from '@/files/import/testing/reading';

const TABLE = {
  rows: ['Coast', 'Île'],
  columns: ['Law', 'Tax'],
  members: [
    ['41', '12'],
    ['33', '26'],
  ],
};
const doubtsOf = ({ questions }) => questions.filter(({ isDoubt }) => isDoubt).map(({ key }) => key);

/** The file raises exactly the doubts that are answered. */
function settled(kind, text, answers, plan) {
  const reading = read(kind, text, plan, answers);
  const raised = new Set([...doubtsOf(read(kind, text, plan)), ...doubtsOf(reading)]);
  expect(raised).toEqual(new Set(Object.keys(answers)));
  return imported(kind, text, plan, answers);
}

describe('a table of head counts', () => {
  it.each([
    ['Tarn Society,Members,May 2031\n\nRegion,Law,Tax\nCoast,41,12\nÎle,33,26', {}],
    ['Tarn Society,Members,Draft\nRegion,Law,Tax\nCoast,41,12\nÎle,33,26', {}],
    ['Tarn Society,Members,2031\nPrinted,by Pia,2031-05-03\nRegion,Law,Tax\nCoast,41,12\nÎle,33,26', {}],
    ['Region,Law,Tax\nCoast,41 (37%),12 (11%)\nÎle,33*,23% (26)', {}],
    [
      '+--------+-----+-----+\n| Region | Law | Tax |\n+========+=====+=====+\n| Coast | 41 | 12 |\n+---+---+---+\n| Île | 33 | 26 |\n+---+---+---+',
      {},
    ],
    ['┌──┬──┬──┐\n│Region│Law│Tax│\n├──┼──┼──┤\n│Coast│41│12│\n│Île│33│26│\n└──┴──┴──┘', {}],
    ['Row Labels,Count\nCoast,53\nLaw,41\nTax,12\nÎle,59\nLaw,33\nTax,26\nGrand Total,112', {}],
    [
      'Rows,Count\nCoast,\nLaw,41\nTax,12\nCoast Total,53\nÎle,\nLaw,33\nTax,26\nÎle Total,59\nGrand Total,112',
      {},
    ],
    [
      'Region,Field,Members\nCoast,Law,41\nCoast,Tax,12\nCoast,Both,53\nÎle,Law,33\nÎle,Tax,26\nÎle,Both,59',
      { 'total-column': 'total' },
    ],
    [
      'Region,Field,Members\nCoast,Law,41\nCoast,of which students,6\nCoast,Tax,12\nÎle,Law,33\nÎle,Tax,26',
      { 'column-apart:of which students': 'skip' },
    ],
    ['Region,Law,Tax\nCoast,41,12\nÎle,33,26\nMean,37,19', { 'row-apart:mean': 'skip' }],
    ['Rivit,Määrä\nCoast,\nLaw,41\nTax,12\nÎle,\nLaw,33\nTax,26', {}],
    [
      'Region,Law,Tax\nCoast,41,12\nof which students,6,1\nÎle,33,26\nof which students,2,0',
      { 'row-apart:of which students': 'skip' },
    ],
    ['Region,Law,Tax\nCoast,41,12\n  Opiskelijat,6,1\nÎle,33,26', { 'row-apart:opiskelijat': 'skip' }],
    ['Region,Law,Tax\nCoast,41,12\nStudents,6,1\nÎle,33,26\nTotal,74,38', { 'row-apart:students': 'skip' }],
    [
      'Region,Law,Tax,Total,Last year\nCoast,41,12,53,47\nÎle,33,26,59,52',
      { 'column-apart:last year': 'skip' },
    ],
    ['Region,Law,Tax\nCoast,41,12\nÎle,33,26\nTotal,74,38\nTarget,80,40', { 'row-apart:target': 'skip' }],
    ['Region,Law,Tax,Seats\nCoast,41,12,4\nÎle,33,26,5', { 'column-apart:seats': 'skip' }],
    ['Region,Law,Tax,Paikat\nCoast,41,12,3\nÎle,33,26,3', { 'column-apart:paikat': 'skip' }],
    ['Region,Law,Tax,Osuus\nCoast,41,12,47\nÎle,33,26,53', { 'column-apart:osuus': 'skip' }],
    ['Region,Law,Tax,Maksut\nCoast,41,12,5300\nÎle,33,26,5900', { 'column-apart:maksut': 'skip' }],
    ['Region,Law,Kaikki,Tax\nCoast,41,53,12\nÎle,33,59,26', { 'total-column': 'total' }],
    ['Region,Law,Tax\nMainland\nCoast,41,12\nÎle,33,26'.replace('Mainland', 'Mainland,,'), { bare: 'skip' }],
  ])('%j', (text, answers) => expect(tableOf(settled('members', text, answers, blankPlan()))).toEqual(TABLE));

  it('finds a subtotal that is not called one', () => {
    const text = 'Region,Law,Tax\nMainland,74,38\nCoast,41,12\nHills,33,26\nÎle,9,8';
    const plan = settled('members', text, { 'row-apart:mainland': 'skip' }, blankPlan());
    expect(tableOf(plan).rows).toEqual(['Coast', 'Hills', 'Île']);
  });

  it.each([
    ['Region,Law,Tax\nCoast,60%,40%\nÎle,45%,55%', 'row'],
    ['Region,Law,Tax,Total\nCoast,60,40,100\nÎle,45,55,100', 'row'],
    ['Region,Field,Percent\nCoast,Law,60\nCoast,Tax,40\nÎle,Law,45\nÎle,Tax,55', 'row'],
    ['Region,Law,Tax\nCoast,33.3,80.5\nÎle,66.7,19.5', 'column'],
    ['Region,Law,Tax\nCoast,0.6,0.4\nÎle,0.45,0.55', 'row'],
  ])('does not take shares of each line for head counts: %j', (text, noun) => {
    expect(refusal(read('members', text))).toContain(`Each ${noun} adds up to 1`);
  });

  it('leaves out, or counts, any line that the user names', () => {
    const text = 'Region,Law,Tax\nCoast,41,12\nsee below,x,y\nÎle,33,26\nAll at sea,74,38';
    expect(tableOf(imported('members', text, blankPlan(), { 'line-3': 'skip' }))).toEqual(TABLE);
    const kept = imported('members', text, blankPlan(), { 'line-3': 'skip', 'line-5': 'count' });
    expect(tableOf(kept).rows).toEqual(['Coast', 'Île', 'All at sea']);
  });
});

describe('a roster', () => {
  const cells = ['Coast,Law', 'Coast,Tax', 'Île,Law', 'Île,Tax'];
  const nameOf = (index) => `Pia ${String.fromCharCode(65 + index)}lt`;
  const members = (more = () => '') =>
    Array.from({ length: 12 }, (_, index) => `${nameOf(index)},${cells[index % 4]}${more(index)}`).join('\n');
  const withColumn = (heading, usual, ...odd) =>
    [
      `Name,Region,Specialty,${heading}`,
      members((index) => `,${usual(index)}`),
      ...odd.map((text, index) => `Zed ${nameOf(index)},Coast,Law,${text}`),
    ].join('\n');
  const THREES = [
    ['3', '3'],
    ['3', '3'],
  ];

  it.each([
    [`Tarn Society,Membership list,May 2031\nNimi,Alue,Ala\n${members()}`, {}],
    [`Tarn Society,Membership list,Draft\nName,Alue,Ala\n${members()}`, {}],
    [`Tarn Society,Jäsenet,Luonnos\nNimi,Alue,Ala\n${members()}`, { headings: '2' }],
    [withColumn('Owes', () => '0', '45', '90'), { 'keep-4': '0' }],
    [
      withColumn('Grade', (index) => ['Full', 'Associate'][index % 2], 'Guest'),
      { 'keep-4': 'Full|Associate' },
    ],
    [withColumn('Paid on', (index) => `2030-05-${index + 10}`, ''), { 'keep-4': '(anything else)' }],
    [`Name,Area,Field\n${members()}\nZed Quinn (deceased),Coast,Law`, { 'noted-out': 'skip' }],
    [withColumn('Maksettu', () => 'kyllä', 'ei', 'ei'), { 'keep-4': 'kyllä' }],
    [withColumn('Notes', () => '', 'not a member', 'moved abroad in May'), { 'keep-4': '(blank)' }],
    [withColumn('Vuosi', () => '2031', '2027'), { 'keep-4': 'from 2031-01-01' }],
    [
      withColumn('Voimassa', (index) => `${index + 13}.06.2031`, '30.06.2029', '1.1.2030'),
      { 'keep-4': 'from 2031-01-01' },
    ],
    [`Name,Area,Field\n${members()}\n\nFormer members\nZed Quinn,Coast,Law`, { 'section-15': 'skip' }],
    [
      `Name,Area,Field\n${members()}\n\nEronneet,,\nName,Area,Field\nZed Quinn,Coast,Law`,
      { 'section-15': 'skip' },
    ],
  ])('%#', (text, answers) => {
    vi.useFakeTimers({ now: new Date(2031, 0, 1, 12), toFake: ['Date'] });
    expect(settled('members', text, answers, blankPlan()).members).toEqual(THREES);
    vi.useRealTimers();
  });

  it('reads an answer about dates alike on any day', () => {
    const text = withColumn('Voimassa', () => '2002-06-30', '2001-06-30');
    expect(imported('members', text, blankPlan(), { 'keep-4': 'from 2002-01-01' }).members).toEqual(THREES);
  });

  it('notices a status that first differs after a thousand lines', () => {
    const lines = Array.from({ length: 1100 }, (_, index) => `${cells[index % 4]},${index < 1096 ? 1 : 0}`);
    expect(
      doubtsOf(
        read('members', ['Region,Specialty,Maksu', ...lines].join('\n'), table(), { count: 'roster' }),
      ),
    ).toContain('keep-3');
  });

  it('asks nothing about a dimension that the plan does not have', () => {
    const plan = settled(
      'members',
      `Name,Region,Field\n${members()}`,
      {},
      withoutDimension('columns')(table()),
    );
    expect(tableOf(plan)).toEqual({ rows: ['Coast', 'Île'], columns: ['All'], members: [['6'], ['6']] });
    expect(plan.columnDimension).toBe('');
  });

  it('lends its groups to the candidates, however a country is spelt', () => {
    const roster = 'Country,Specialty\nFrance,Law\nGermany,Tax\nPeru,Law\nPeru,Tax';
    const groups = { 'rows:france': 'to:Europe', 'rows:germany': 'to:Europe', 'rows:peru': 'to:America' };
    const plan = imported('members', roster, table(), groups);
    const after = settled(
      'candidates',
      'Name,Country,Specialty\nEva Ro,Deutschland,Law\nIan Tso,Peru,Tax',
      {},
      plan,
    );
    expect(after.candidates.map(({ row }) => row)).toEqual(plan.rows.map(({ id }) => id));
  });
});

describe('a list of people', () => {
  const PEOPLE = ['Eva Ro,Coast,Law', 'Ian Tso,Île,Tax', 'Una Vik,Coast,Tax', 'Wim Aas,Île,Law'];
  const NAMES = PEOPLE.map((line) => line.split(',')[0]);
  const list = (...more) => ['Name,Region,Specialty', ...PEOPLE, ...more].join('\n');
  const withColumn = (heading, usual, odd) =>
    [
      `Name,Region,Specialty,${heading}`,
      ...PEOPLE.map((line) => `${line},${usual}`),
      `Zed Quinn,Coast,Law,${odd}`,
    ].join('\n');

  it.each([
    [withColumn('Status', 'Confirmed', 'Withdrawn'), {}],
    [withColumn('Withdrawn', '', '3 March 2031'), {}],
    [withColumn('Notes', '', 'withdrew 3 March'), { 'keep-4': '(blank)' }],
    [list('Zed Quinn (withdrew 3 May),Coast,Law'), { 'noted-out': 'skip' }],
    [list('Zed Quinn - WITHDRAWN,Coast,Law'), { 'noted-out': 'skip' }],
    [withColumn('Huom', '', 'luopui'), { 'keep-4': '(blank)' }],
    [withColumn('Accepted', 'Yes', 'No'), { 'keep-4': 'Yes' }],
    [withColumn('Check', 'OK', 'Not eligible'), { 'keep-4': 'OK' }],
    [withColumn('Stood down', '', 'x'), { 'keep-4': '(blank)' }],
    [list('', 'Withdrawn', 'Zed Quinn,Coast,Law'), { 'section-7': 'skip' }],
  ])('marks the one who is out: %j', (text, answers) => {
    const { candidates } = settled('candidates', text, answers, table());
    expect(candidates.filter(({ withdrawn }) => withdrawn).map(({ name }) => name)).toEqual(['Zed Quinn']);
    expect(candidates).toHaveLength(5);
  });

  it('asks nothing about the one woman on a slate', () => {
    expect(settled('candidates', withColumn('Gender', 'Man', 'Woman'), {}, table()).candidates).toHaveLength(
      5,
    );
  });

  it.each([
    [list('Vacant,Coast,Law', '(vacant),Île,Law', 'Vacant,Coast,Law'), {}],
    [list('4 members'), {}],
    [list('Coast').replace('Eva', 'Île\nEva'), {}],
    [list('Avoin,Coast,Law'), { 'unlike-names': 'skip' }],
    [withColumn('Notes', '', 'resigned in May'), { 'keep-4': '(blank)' }],
    [
      [
        'No,Name,Region,Specialty',
        ...PEOPLE.map((line, index) => `${index + 1},${line}`),
        '5,,,',
        '6,,,',
      ].join('\n'),
      {},
    ],
  ])('leaves out what is no sitting member: %j', (text, answers) => {
    expect(settled('continuing', text, answers, table()).continuing.map(({ name }) => name)).toEqual(NAMES);
  });

  it.each([
    [`Candidates for 2031\n\nName\n${NAMES.join('\n')}`, {}],
    [NAMES.join('\n'), { 'first-line': 'person' }],
    [
      `Candidates,Board election,2031\nName,Employer,Notes\n${NAMES.map((name) => `${name},Acme,`).join('\n')}`,
      {},
    ],
    [
      `Name,Employer\n${NAMES.map((name) => `${name},Acme`)
        .join('\n')
        .replace('Wim Aas,Acme', '\nWim Aas,')}`,
      {},
    ],
  ])('reads bare names where there is no table: %j', (text, answers) => {
    expect(
      settled('candidates', text, answers, withoutTable(table())).candidates.map(({ name }) => name),
    ).toEqual(NAMES);
  });
});
