import { createHash } from 'node:crypto';
import { expect, it } from 'vitest';
import { reduceToTotals } from '@/plan/edits/batch-edits';
import { changePeople, patch } from '@/plan/edits/people-edits';
import { setMembers } from '@/plan/edits/table-edits';
import { parsePlanFile, planFileText } from '@/plan/storage/plan-file';
import { close, countOf, votingWith } from '@/plan/testing/counting';
import { ballotsBatch, paper, totalsBatch } from '@/plan/testing/votes';
import { codeVerdict } from '@/text/code-check';
import { readCode, recordCode, recordText, rulesCode, rulesText } from './codes';
import { passGate } from './gate';

const open = votingWith([
  ballotsBatch(['ad', 'a', '', '/']),
  totalsBatch({ a: '1', b: '2', c: '0', d: '1' }),
]);
const closed = close()(open);
const codeOfRecord = (plan) => recordCode(plan, countOf(plan));

it('makes the rules code from the text that the manual gives', () => {
  const text = `CAV Planner rules 1
Balance: whole
Candidate 1: "Ann Zeller", "A", "X"
Candidate 2: "Bo Young", "A", "Y"
Candidate 3: "Cy Xavier", "B", "X"
Candidate 4: "Di West", "B", "Y"
Dimensions: "Region", "Specialty"
If the slate is short: fill
Least support: none
Level: 3
Members of "A", "X": 25
Members of "A", "Y": 25
Members of "B", "X": 25
Members of "B", "Y": 25
Quorum: none
Seats: 2
`;
  expect(rulesText(open)).toBe(text);
  const bits = [...createHash('sha256').update(text).digest()]
    .map((byte) => byte.toString(2).padStart(8, '0'))
    .join('');
  const letters = bits
    .slice(0, 125)
    .replace(/.{5}/g, (five) => '0123456789ABCDEFGHJKMNPQRSTVWXYZ'[parseInt(five, 2)]);
  expect(rulesCode(open)).toBe(letters.match(/.{5}/g).join('-'));
});

it('makes the record code from the text that the manual gives', () => {
  expect(recordText(closed, closed.closing.winners)).toBe(`CAV Planner record 1
Rules code: ["${rulesCode(closed)}"]
Eligible voters: [""]
Batch: ["Room",null,0,4,1,1,3,[2,0,0,1]]
Batch: ["Post",null,0,null,null,null,null,[1,2,0,1]]
Lots: [null,null]
Winners: [1,4]
Closed: ["2031-05-04",["Eli Voss"],"agrees"]
`);
});

it('has no record code until the count is closed', () => expect(codeOfRecord(open)).toBeNull());

it('keeps both codes through a file and a link, weighted ballots too', () => {
  const weighted = close()(votingWith([ballotsBatch([paper('ad', 7), paper('b', 2)], { isWeighted: true })]));
  for (const plan of [closed, weighted])
    for (const copy of [parsePlanFile(planFileText(plan)), reduceToTotals(plan)])
      expect([rulesCode(copy), codeOfRecord(copy)]).toEqual([rulesCode(plan), codeOfRecord(plan)]);
});

it.each(
  Object.entries({
    members: setMembers(0, 0, [['26']]),
    name: changePeople('candidates', ['b'], { name: 'Bea Young' }),
    withdrawal: changePeople('candidates', ['b'], { withdrawn: true }),
    numbers: (plan) => ({ ...plan, ballot: { ...plan.ballot, numbering: ['b', 'a', 'c', 'd'] } }),
    rule: patch({ rules: [{ id: 'r', attribute: '', axis: 'rows', value: null, min: null, max: '50%' }] }),
    support: patch({ leastSupport: '1' }),
    quorum: patch({ quorum: '1' }),
  }),
)('gives a file that was changed by hand another rules code: %s', (_, forge) => {
  expect(codeVerdict(forge(open), null, rulesCode(open)).isMatch).toBe(false);
});

it('gives another record code to other batches with the same sums, and to a record without its amendment', () => {
  const moved = {
    ...closed,
    batches: [ballotsBatch(['d', 'a', '', '/']), totalsBatch({ a: '2', b: '2', c: '0', d: '1' })],
  };
  const amended = close()(passGate(open, patch({ quorum: '1' })(open), 'A slip').plan);
  expect(new Set([closed, moved, amended, { ...amended, amendments: [] }].map(codeOfRecord)).size).toBe(4);
});

it('shows a scrutineer what was really amended, whatever the amendment says of itself', () => {
  const { plan } = passGate(open, patch({ level: 1 })(open), 'A slip');
  const forged = { ...plan, amendments: [{ ...plan.amendments[0], what: 'Nothing much.' }] };
  expect(codeVerdict(forged, null, rulesCode(open)).sentences.slice(1)).toEqual([
    'Was: Level: 3',
    'Now: Level: 1',
  ]);
});

it('reads a code as people type it', () => {
  expect(readCode(' oiabc defgh–jkmnp-QRSTV wxyzl').value).toBe('01ABC-DEFGH-JKMNP-QRSTV-WXYZ1');
  expect([readCode('ABCDE').problem, readCode('U').problem]).toEqual([
    expect.stringContaining('this has 5'),
    expect.stringContaining('“U”'),
  ]);
  expect(codeVerdict(closed, codeOfRecord(closed), codeOfRecord(closed).toLowerCase()).isMatch).toBe(true);
});
