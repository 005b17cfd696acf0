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
    reason: expect.stringContaining('gender'),
  });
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
  [`tally ${INPUTS} --ballots totals.csv --ballots tied.csv`, '--ballots is given twice'],
  ['tally members.csv', 'not a plan'],
]) {
  test(`bad input exits 2: ${line}`, () => {
    const { status, stdout, stderr } = run(line);
    expect([status, stdout, stderr]).toEqual([2, '', expect.stringContaining(message)]);
    expect(stderr).not.toContain('    at ');
  });
}
