import { mkdirSync, writeFileSync } from 'node:fs';
import { expect, test } from '@playwright/test';
import { command } from './support/command';
import { CANDIDATES, MEMBERS, TOTALS } from './support/society';

const FILES = {
  'members.csv': MEMBERS,
  'candidates.csv': CANDIDATES,
  'totals.csv': TOTALS,
  'tied.csv': TOTALS.replace(',4', ',3'),
  'misspelt.csv': 'Eva Ro,Ian Tzo\n1,1\n',
  'wider.csv': `${CANDIDATES}Lea Wu,Hills,Tax,Woman\n`,
  'wider-totals.csv': `${TOTALS}Lea Wu,1\n`,
  'copy.csv': TOTALS,
  'paper.csv': 'Eva Ro,Ian Tso,Kofi Adu\n0,1,1\n0,1,0\n',
  'continuing.csv': 'Name,Branch,Specialty\nUna Old,Coast,Law\nVic Old,Coast,Law\n',
  'short.csv':
    'Name,Branch,Specialty,Withdrawn\nEva Ro,Coast,Law,\nIan Tso,Coast,Tax,\nKofi Adu,Hills,Law,yes\n"Diaz, Inés",Hills,Tax,yes\n',
  'rules.csv': 'Attribute,Value,Min,Max\nGender,Woman,1,1\n',
};
const INPUTS = '--members members.csv --seats 2 --candidates candidates.csv';

function run(line) {
  const folder = test.info().outputPath();
  mkdirSync(folder, { recursive: true });
  for (const [name, text] of Object.entries(FILES)) writeFileSync(`${folder}/${name}`, text);
  return command(line.split(' '), folder);
}

const json = (line) => JSON.parse(run(`${line} --json`).stdout);

test('cases', () => {
  expect(json(`cases ${INPUTS}`)).toMatchObject({
    targets: [
      ['1/2', '1/2'],
      ['1/2', '1/2'],
    ],
    counts: { 1: '2', 2: '2', 3: '2' },
    hamilton: null,
    biproportional: null,
  });
  expect(run(`cases ${INPUTS}`).stdout).toContain('Coast  0.50  0.50   1.00');
});

test('tally: decided, at another level, tied, by lot and infeasible', () => {
  expect(json(`tally ${INPUTS} --ballots totals.csv`)).toMatchObject({
    status: 'decided',
    ballots: null,
    total: 13,
    elected: ['Eva Ro', 'Diaz, Inés'],
    allocation: [
      [1, 0],
      [0, 1],
    ],
    margins: { 'Ian Tso': 1 },
  });
  expect(json(`tally ${INPUTS} --ballots totals.csv --level none`).total).toBe(16);
  expect(json(`tally ${INPUTS} --ballots tied.csv`)).toMatchObject({
    status: 'tied',
    elected: [],
    allocation: null,
  });
  expect(json(`tally ${INPUTS} --ballots tied.csv --lot-seed 7`)).toMatchObject({
    status: 'decided',
    tied: [],
    total: 12,
  });
  expect(json(`tally ${INPUTS} --ballots totals.csv --rules rules.csv`)).toMatchObject({
    status: 'infeasible',
    reason: expect.stringContaining('Gender: Woman'),
  });
});

test('--balance whole counts the continuing members towards every bound', () => {
  const line =
    'tally --members members.csv --seats 2 --continuing continuing.csv --candidates wider.csv --ballots wider-totals.csv';
  // Two continuing members hold all the seats of the Coast and of Law, on a board of four.
  expect(json(`${line} --balance whole`).elected).toEqual(['Diaz, Inés', 'Lea Wu']);
  expect(run(`${line} --balance whole`).stdout).toContain('all held by continuing members');
  expect(json(`${line} --balance new`).elected).toEqual(['Ian Tso', 'Kofi Adu']);
  expect(json(line)).toEqual(json(`${line} --balance new`));
});

test('--if-short nearest elects a board where stop elects nobody', () => {
  const line = 'tally --members members.csv --seats 2 --candidates short.csv --ballots totals.csv';
  expect(json(line).status).toBe('infeasible');
  expect(json(`${line} --if-short stop`).status).toBe('infeasible');
  expect(json(`${line} --if-short nearest`)).toMatchObject({
    status: 'decided',
    elected: ['Eva Ro', 'Ian Tso'],
    outside: { lines: 2, cells: 0 },
  });
  expect(run(`${line} --if-short nearest`).stdout).toContain('because no candidate stands there');
});

test('with no table, a least support leaves a seat open, and a second count agrees', () => {
  const line =
    'tally --seats 3 --candidates candidates.csv --ballots totals.csv --min-support 6 --if-short fill --second-count';
  expect(json(line)).toMatchObject({
    elected: ['Eva Ro', 'Ian Tso'],
    open: 1,
    secondCount: 'agrees',
    stage: null,
  });
  expect(run(line).stdout).toContain(
    '1 seat stays open, because there are no more candidates with enough support.',
  );
  expect(run(line).stdout).not.toMatch(/level|cell/i);
});

test('repeated --ballots add up, in either order', () => {
  const counted = json(`tally ${INPUTS} --ballots totals.csv --ballots paper.csv`);
  expect(counted).toMatchObject({
    approvals: { 'Eva Ro': 9, 'Ian Tso': 9, 'Kofi Adu': 6, 'Diaz, Inés': 4 },
    elected: ['Ian Tso', 'Kofi Adu'],
    ballots: null,
  });
  expect(json(`tally ${INPUTS} --ballots paper.csv --ballots totals.csv`).fingerprint).toBe(
    counted.fingerprint,
  );
});

test('a doubt is refused, and the answer that the error offers settles it', () => {
  const { status, stderr } = run(`tally ${INPUTS} --ballots misspelt.csv`);
  expect([status, stderr]).toEqual([
    2,
    expect.stringContaining(
      'misspelt.csv: Line 1: The column “Ian Tzo” matches no candidate. Is it “Ian Tso”?',
    ),
  ]);
  const [, answer] = /--answer "(.*?)"/.exec(stderr);
  const { stdout } = command(
    [...`tally ${INPUTS} --ballots misspelt.csv --json --answer`.split(' '), answer],
    test.info().outputPath(),
  );
  expect(JSON.parse(stdout).approvals['Ian Tso']).toBe(1);
});

for (const [line, message] of [
  ['count', 'not a command'],
  ['cases --membres x', 'Unknown option'],
  ['cases --members nowhere.csv --seats 2', 'nowhere.csv: There is no such file'],
  ['cases --members members.csv --seats 0', '--seats: “0” is out of range'],
  [`tally ${INPUTS}`, 'no votes to count'],
  [`tally ${INPUTS} --ballots totals.csv --level 4`, 'not a level'],
  [`tally ${INPUTS} --ballots totals.csv --seats 3`, '--seats is given twice'],
  [`tally ${INPUTS} --ballots totals.csv --ballots totals.csv`, 'cannot be counted twice'],
  [
    `tally ${INPUTS} --ballots totals.csv --ballots copy.csv`,
    'copy.csv: This file is in the plan already, as',
  ],
  [`tally ${INPUTS} --ballots totals.csv --balance half`, '“half”'],
  [`tally ${INPUTS} --ballots totals.csv --if-short guess`, '“guess”'],
  [`tally ${INPUTS} --ballots totals.csv --port 80`, '--port is for serving the page'],
  [`tally ${INPUTS} --ballots totals.csv --min-support half`, '--min-support: “half”'],
  [`tally ${INPUTS} --ballots totals.csv --min-support 10%`, 'does not say how many ballots'],
  ['cases --seats 2', '--members FILE'],
  ['tally members.csv', 'not a plan'],
]) {
  test(`bad input exits 2: ${line}`, () => {
    const { status, stdout, stderr } = run(line);
    expect([status, stdout, stderr]).toEqual([2, '', expect.stringContaining(message)]);
    expect(stderr).not.toContain('    at ');
  });
}
