import { describe, expect, it } from 'vitest';
import { applyPart } from '@/plan/edits/parts';
import { accountText } from '@/files/import/ledger-text';
import { planFileText } from '@/plan/storage/plan-file';
import { imported, NAMES, read, refusal, slate, table, votesOf } from '@/files/import/testing/reading';

const headings = (wrap = (name) => name) => NAMES.map((name) => `"${wrap(name)}"`).join(',');
const ticks = (yes, no, before = () => '', after = '') =>
  ['1010', '0110', '0000', '1111', '0110']
    .map(
      (row, index) =>
        before(index) +
        row
          .split('')
          .map((bit) => (bit === '1' ? yes : no))
          .join(',') +
        after,
    )
    .join('\n');
const joined = (joint, end = '') =>
  [[0, 2], [1, 2], [], [0, 1, 2, 3], [1, 2]].map(
    (row) => `"${row.map((index) => NAMES[index]).join(joint)}${row.length > 0 ? end : ''}"`,
  );
const EXPECTED = { ballots: 5, approvals: [2, 3, 4, 1] };
const PREFLIB = `# DATA TYPE: cat\n# NUMBER VOTERS: 5\n# CATEGORY NAME 1: Yes\n# CATEGORY NAME 2: No\n${NAMES.map((name, index) => `# ALTERNATIVE NAME ${index + 1}: ${name}`).join('\n')}\n1: {1,3},{2,4}\n2: {2, 3}, {1, 4}\n1: {},{1,2,3,4}\n1: {1,2,3,4},{}\n`;

describe('every shape of ballot file gives the same count', () => {
  it.each(
    Object.entries({
      'ones and zeros': `${headings()}\n${ticks('1', '0')}\n,,,\n`,
      'crosses and blanks': `${headings()}\n${ticks('X', '')}`,
      'true and false': `${headings()}\n${ticks('TRUE', 'False')}`,
      'ticks, numbered, with a total': `Count of 3 May\nBallot,${headings()}\n${ticks('✔️', '', (index) => `${index + 1},`)}\nTotal,2,3,4,1`,
      piles: `${headings()},Copies\n1,0,1,0,1\n0,1,1,0,2\n0,0,0,0,1\n1,1,1,1,1\n1,1,1,1,0`,
      'a grid': `Timestamp,${headings((name) => `Approve? [${name}]`)}\n${ticks('Yes', 'No', () => '1/2/2031 10:00,')}`,
      'two races': `ballot_id,${headings((name) => `Board!!${name}`)},Chair!!Eva Ro,Chair!!Al\n${ticks('1', '', (index) => `b${index},`, ',5,0')}`,
      'names joined by semicolons': `Timestamp,Who?\n${joined(';')
        .map((cell) => `now,${cell}`)
        .join('\n')}`,
      'names joined by commas': `Timestamp,Who?\n${joined(', ')
        .map((cell) => `now,${cell}`)
        .join('\n')}`,
      'names, where the voter is a candidate': `ID,Name,Who?\n${joined(';', ';')
        .map((cell, index) => `${index},${['Eva Ro', 'Eva Roth', 'Ola “Oz” Œ', 'Al', 'Bo'][index]},${cell}`)
        .join('\n')}`,
      'a lone column of names': `Who?\n${joined(';').join('\n').replaceAll('"', '')}`,
      'names, with no headings': joined(', ').join('\n').replaceAll('"', ''),
      'times and names, with no headings': joined(';')
        .map((cell) => `9:00,${cell}`)
        .join('\n'),
      PrefLib: PREFLIB,
    }),
  )('%s', (_, text) => expect(votesOf(imported('ballots', text))).toEqual(EXPECTED));

  it.each([
    'Candidate,Votes\nEva Ro,2\nEva Roth,3\n"Diaz, Inés",4\nOla “Oz” Œ,1\nTotal,10',
    'Rank,Approvals,Name\n1,4,"Diaz, Inés"\n2,3,Eva Roth\n3,2,Eva Ro\n4,1,Ola “Oz” Œ',
  ])('totals: %j', (text) =>
    expect(votesOf(imported('ballots', text))).toEqual({ ...EXPECTED, ballots: null }),
  );
});

describe('nothing is dropped or guessed', () => {
  it.each([
    ['Eva Ro,Eva Rot\n1,1', 'The column “Eva Rot” matches no candidate. Is it “Eva Roth”?'],
    ['Eva Ro,Eva Roth\n1,0\n2,1', 'Line 3: Under “Eva Ro”, “2” is not a tick. Ranks'],
    ['Eva Ro,Eva Roth,"Diaz, Inés"\n1,0,1\n1,0', 'Line 3: It has 2 cells'],
    ['Eva Ro,eva ro\n1,0', 'Two columns are for “Eva Ro”'],
    ['Eva Ro,Eva Roth,Pile\n1,0,7\n0,1,3', 'Are they copies'],
    ['Time,Who?\nnow,Eva Ro;Eva Rath', 'Line 2: there is no candidate called “Eva Rath”. Is it “Eva Roth”?'],
    ['Board,Chair\nEva Ro;Eva Roth,Eva Ro\nEva Ro,Eva Roth', 'Which one is this election?'],
    ['A!!Eva Ro,B!!Eva Ro\n1,0', 'several contests'],
    ['Candidate,Votes\nEva Ro,2\nEva Roth,3\nTotal,6', 'its numbers add up to 5'],
    ['Candidate,Votes\nEva Ro,2\nEva Ro,3', 'has a total on line 2 as well'],
    [PREFLIB.replace(/1: \{1,2,3,4\},\{\}\n$/, ''), 'it has 5 voters, but its lines hold 4'],
    [PREFLIB.replace('cat', 'soi'), 'Rankings are not approvals'],
  ])('%j', (text, message) => expect(refusal(read('ballots', text))).toContain(message));

  it('reads totals with no headings, and asks if they could be places', () => {
    const text = 'Eva Ro;2\nEva Roth;3\nDiaz, Inés;4\nOla “Oz” Œ;1';
    expect(votesOf(imported('ballots', text.replace('4', '14'))).approvals).toEqual([2, 3, 14, 1]);
    expect(refusal(read('ballots', text))).toContain('look like ranks');
    expect(votesOf(imported('ballots', text, slate(), { approvals: '2' })).approvals).toEqual([2, 3, 4, 1]);
  });

  it('asks before adding up columns of totals, or taking one line as totals', () => {
    const counted = (text, answers) => [
      refusal(read('ballots', text)),
      votesOf(imported('ballots', text, slate(), answers)).approvals,
    ];
    expect(counted('Candidate,Paper,Online\nEva Ro,10,20\nEva Roth,5,', { approvals: '2+3' })).toEqual([
      'Which heading gives the approvals?',
      [30, 5, 0, 0],
    ]);
    expect(counted('Eva Ro,Eva Roth\n61,1', { across: 'totals' })).toEqual([
      expect.stringContaining('numbers, not ticks'),
      [61, 1, 0, 0],
    ]);
  });

  it('asks about a column of names that are all misspelt', () => {
    const text = 'Time,Who?\nnow,"Eva Rothe, Eva R"';
    expect(refusal(read('ballots', text))).toContain('hold the names');
    expect(refusal(read('ballots', text, slate(), { 'column-2': 'names' }))).toMatch(
      /Is it “Eva Roth”\?\n.*Is it “Eva Ro”\?/,
    );
  });

  it('leaves out a signature under numbered ballots', () => {
    expect(read('ballots', 'No.,Eva Ro,Eva Roth\n1,x,\n2,,\nChecked by JS,,').summary).toBe(
      '2 ballots, 1 blank, 2 candidates matched.',
    );
  });

  it('refuses names that split in two ways', () => {
    expect(
      refusal(read('ballots', 'Time,Who?\nnow,"Lee, Kim"', slate(['Lee', 'Kim', 'Lee, Kim']))),
    ).toContain('more than one way');
  });

  it('maps, adds or ignores an unknown name as told', () => {
    const answered = (answer) =>
      votesOf(imported('ballots', 'Time,Who?\nnow,Eva Ro;Zed', slate(), { 'candidates:zed': answer }))
        .approvals;
    expect(['as:Eva Roth', 'add', 'ignore'].map(answered)).toEqual([
      [1, 1, 0, 0],
      [1, 0, 0, 0, 1],
      [1, 0, 0, 0],
    ]);
  });

  it('takes a whole slate from a ballot file', () => {
    const plan = imported('ballots', 'Timestamp,Q [Al],Q [Bo]\nnow,Yes,No', table(), {
      'column-2': 'add',
      'column-3': 'add',
    });
    expect(plan.candidates.map(({ name }) => name)).toEqual(['Al', 'Bo']);
    expect(votesOf(plan).approvals).toEqual([1, 0]);
  });
});

describe('the preview', () => {
  const FORM =
    'Timestamp,Email,Who?\n3 May,pat@example.org,Eva Ro\n4 May,sam@example.org,\n5 May,PAT@example.org,Eva Roth';

  it('says how the file was read, and asks about a voter who repeats', () => {
    expect(refusal(read('ballots', FORM))).toContain('going by “Email”: see lines 2 and 4');
    const { summary, accounts, questions } = read('ballots', FORM, slate(), { repeated: 'last' });
    expect(summary).toBe('2 ballots, 1 blank, 1 candidate matched. The voters were asked: “Who?”');
    expect(accountText(accounts[0], 0, questions)).toBe(
      'Recognised as Google Forms. 4 lines: 1 of headings, 2 counted and 1 left out. Left out: 1 as a voter’s earlier line (line 2). 3 columns, 1 ignored: Timestamp.',
    );
  });

  it.each([
    ['first', { ballots: 2, approvals: [1, 0, 0, 0] }],
    ['last', { ballots: 2, approvals: [0, 1, 0, 0] }],
    ['all', { ballots: 3, approvals: [1, 1, 0, 0] }],
    ['join', { ballots: 2, approvals: [1, 1, 0, 0] }],
  ])('counts a repeated voter as told: %s', (repeated, count) =>
    expect(votesOf(imported('ballots', FORM, slate(), { repeated }))).toEqual(count),
  );

  it('refuses a file imported twice, and asks if it was saved another way', () => {
    const answers = { repeated: 'all' };
    const plan = imported('ballots', FORM, slate(), answers);
    expect(read('ballots', FORM, plan, answers).error).toContain('in the plan already');
    expect(refusal(read('ballots', FORM.replaceAll(',', '\t'), plan, answers))).toContain(
      'just the same votes',
    );
  });

  it('stores nothing about the voters', () =>
    expect(planFileText(imported('ballots', FORM, slate(), { repeated: 'all' }))).not.toMatch(
      /example\.org|May/,
    ));
});

it('adds ballots and totals to those that are there', () => {
  const add = (plan, text) =>
    votesOf(applyPart(read('ballots', text, plan, { 'same-votes': 'different' }).part, 'add')(plan));
  expect(add(imported('ballots', PREFLIB), `${PREFLIB}\n`)).toEqual({ ballots: 10, approvals: [4, 6, 8, 2] });
  expect(add(imported('ballots', PREFLIB), 'Name,Votes\nEva Ro,5')).toEqual({
    ballots: null,
    approvals: [7, 3, 4, 1],
  });
});
