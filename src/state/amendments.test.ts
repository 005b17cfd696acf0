import fc from 'fast-check';
import { expect, it } from 'vitest';
import { sum } from '@/base/arrays';
import { addBatch, patchBatch, removeBatch, typeTotals } from '@/plan/edits/batch-edits';
import { correctPaper, keyPapers } from '@/plan/edits/paper-edits';
import { addPeople, addRules, changePeople, patch, removePeople } from '@/plan/edits/people-edits';
import { renameLine, setMembers } from '@/plan/edits/table-edits';
import { addTrialBallots, setTrialTotal } from '@/plan/edits/trial-votes';
import { applyVotes } from '@/plan/edits/vote-parts';
import { ballotNumbers, orderBallot } from '@/plan/model/ballot-paper';
import { checkPlan } from '@/plan/model/check';
import { returnToPlanning, stageOf, startVote, trialCopy } from '@/plan/model/stage';
import { rulesCode } from '@/plan/record/codes';
import { countOf, votingWith } from '@/plan/testing/counting';
import { ballotsBatch, IDS, paper, planWith, totalsBatch } from '@/plan/testing/votes';
import { rowCount } from '@/plan/votes/ballots';
import { countBatch } from '@/plan/votes/batches';
import { electedOf, tiedOf } from '@/engine/result/outcome';
import { createPlanStore } from './plan-store';

const file = (digest) => ({ name: `${digest}.csv`, digest, wasCorrected: false });
const marksOf = (n) => IDS.filter((_, bit) => (n >> bit) & 1).join('');
const anyOf = (items, n) => items[n % items.length] ?? { id: 'none', pages: [] };

/** Each makes an edit from the plan and a number. Only the first four bring new votes. */
const EDITS = {
  importFile: (_, n) => addBatch(ballotsBatch([marksOf(n), marksOf(n >> 4)], { file: file(String(n)) })),
  startPile: (_, n) => addBatch(ballotsBatch([marksOf(n)], { isOpen: true })),
  startTotals: (_, n) => addBatch(totalsBatch({ a: String(n % 5), c: '1' }, { isOpen: true })),
  key: ({ batches }, n) => keyPapers(anyOf(batches, n).id, 'first', [paper(marksOf(n >> 2))]),
  correct({ batches }, n) {
    const { id, pages = [] } = anyOf(batches, n);
    return rowCount(pages) > 0
      ? correctPaper(id, 'first', n % rowCount(pages), n % 3 ? paper(marksOf(n >> 2)) : null)
      : (plan) => plan;
  },
  retype: ({ batches }, n) => typeTotals(anyOf(batches, n).id, { a: String(n % 7) }),
  finish: ({ batches }, n) => patchBatch(anyOf(batches, n).id, { isOpen: n % 4 === 0 }),
  setAside: ({ batches }, n) => patchBatch(anyOf(batches, n).id, { setAside: n % 2 ? 'Late' : null }),
  remove: ({ batches }, n) => removeBatch(anyOf(batches, n).id),
  replace: ({ batches }, n) =>
    applyVotes(
      { kind: 'votes', added: [], batch: ballotsBatch([marksOf(n)], { file: file(`r${n}`) }) },
      { as: 'replacement', batch: anyOf(batches, n).id },
    ),
  rename: ({ candidates }, n) => changePeople('candidates', [anyOf(candidates, n).id], { name: `Name ${n}` }),
  withdraw: ({ candidates }, n) =>
    changePeople('candidates', [anyOf(candidates, n).id], { withdrawn: n % 3 > 0 }),
  move: ({ candidates, rows }, n) =>
    changePeople('candidates', [anyOf(candidates, n).id], { row: anyOf(rows, n >> 2).id }),
  drop: ({ candidates }, n) => removePeople('candidates', [anyOf(candidates, n).id]),
  join:
    ({ rows, columns }, n) =>
    (plan) =>
      addPeople('candidates', [
        { id: `new${plan.amendments.length}`, name: `New ${n}`, row: rows[0].id, column: columns[0].id },
      ])(plan),
  members: (_, n) => setMembers(n % 2, (n >> 1) % 2, [[String(1 + (n % 90))]]),
  settings: (_, n) =>
    patch(
      anyOf(
        [
          { level: 1 },
          { level: 'none' },
          { seats: '1' },
          { seats: '3' },
          { ifShort: 'stop' },
          { leastSupport: '2' },
          { balance: 'new' },
        ],
        n,
      ),
    ),
  rule: ({ rows }, n) =>
    addRules([{ attribute: '', axis: 'rows', value: anyOf(rows, n).id, min: null, max: String(n % 2) }]),
  renameRow: ({ rows }, n) => renameLine('rows', anyOf(rows, n).id, `Row ${n}`),
  reorder: (_, n) => orderBallot('random', String(n)),
  lot: (plan, n) =>
    patch({
      lot: checkPlan(plan).election && {
        kind: 'seed',
        seed: String(n),
        fingerprint: countOf(plan).tally.fingerprint,
      },
    }),
  forgeRecord: () => (plan) => ({
    ...plan,
    amendments: [],
    batches: plan.batches.map((batch) => ({ ...batch, corrections: 0 })),
  }),
};

function resultOf(plan) {
  if (!checkPlan(plan).election) return 'cannot be counted';
  const { election, tally } = countOf(plan);
  const names = (people) => people.map((index) => election.candidates[index].name).sort();
  return JSON.stringify([
    tally.outcome.status,
    names(electedOf(tally.outcome)),
    names(tiedOf(tally.outcome)),
    tally.outcome.board?.total,
  ]);
}

const corrections = ({ batches }) => sum(batches.map((batch) => batch.corrections));

/** Every batch still has all that it had, and there is more. */
function hasOnlyNewVotes(before, after) {
  const figures = (batch) => [
    countBatch(batch).received ?? 0,
    ...IDS.map((id) => countBatch(batch).approvals.get(id) ?? 0),
  ];
  const total = ({ batches }) => sum(batches.map((batch) => 1 + sum(figures(batch))));
  const isKept = (batch) => {
    const now = after.batches.find(({ id }) => id === batch.id);
    return (
      countBatch(batch).isEmpty ||
      (now?.setAside === batch.setAside &&
        figures(now).every((figure, index) => figure >= figures(batch)[index]))
    );
  };
  return before.batches.every(isKept) && total(after) > total(before);
}

it('never changes a result without new votes or a trace, whatever is edited, undone and redone', () => {
  const met = new Set();
  const step = fc.record({
    name: fc.constantFrom(...Object.keys(EDITS), 'undo', 'undo', 'undo', 'redo', 'redo', 'key'),
    n: fc.noBias(fc.nat(9999)),
    hasReason: fc.boolean(),
  });
  fc.assert(
    fc.property(fc.array(step, { minLength: 10, maxLength: 40, size: 'max' }), (steps) => {
      const { getState } = createPlanStore(votingWith());
      const code = rulesCode(getState().plan);
      const numbers = new Map();
      for (const { name, n, hasReason } of steps) {
        const before = getState().plan;
        if (name in EDITS) getState().edit(EDITS[name](before, n));
        else getState()[name]();
        const { pending } = getState();
        if (pending) {
          expect(getState().plan).toBe(before);
          if (hasReason) getState().amend(pending.edit, 'A reason');
          else getState().dropPending();
        }
        const after = getState().plan;
        expect(after.amendments.slice(0, before.amendments.length)).toEqual(before.amendments);
        expect(rulesCode(after)).toBe(code);
        for (const [id, number] of ballotNumbers(after))
          expect(numbers.get(id) ?? numbers.set(id, number).get(id)).toBe(number);
        if (resultOf(after) === resultOf(before)) continue;
        const causes = {
          amendment: after.amendments.length > before.amendments.length,
          correction: corrections(after) > corrections(before),
          'first lot': before.lot === null && after.lot !== null,
          'new votes': hasOnlyNewVotes(before, after),
        };
        const cause = Object.keys(causes).find((key) => causes[key]);
        expect(cause, name).toBeDefined();
        met.add(cause).add(name === 'undo' && `undo with ${cause}`);
      }
    }),
    { seed: 22, numRuns: 300 },
  );
  expect([...met]).toEqual(
    expect.arrayContaining([
      'amendment',
      'correction',
      'first lot',
      'new votes',
      'undo with amendment',
      'undo with correction',
    ]),
  );
});

it.each([
  [changePeople('candidates', ['a'], { name: 'Al Zed' }), 'The candidate “Ann Zeller” was renamed “Al Zed”.'],
  [changePeople('candidates', ['b'], { withdrawn: true }), 'Bo Young withdrew.'],
  [removePeople('candidates', ['c']), 'Candidate 3 was removed: “Cy Xavier”, “B”, “X”.'],
  [patch({ level: 2 }), 'Level changed from 3 to 2.'],
  [setMembers(0, 1, [['40']]), 'Members of “A”, “Y” changed from 25 to 40.'],
  [removeBatch('room'), 'The batch “Room” was removed. It held 2 ballots: Ann Zeller 2, Di West 1.'],
  [
    correctPaper('room', 'first', 1, paper('b')),
    'The batch “Room” was changed: Ann Zeller from 2 to 1, Bo Young from 0 to 1.',
  ],
])('says what it was and became: %#', (edit, what) => {
  const { getState } = createPlanStore(votingWith([ballotsBatch(['ad', 'a'], { id: 'room' })]));
  getState().amend(edit, 'A reason');
  expect(getState().plan.amendments).toMatchObject([{ what, reason: 'A reason' }]);
});

it('takes a total that was blank as news, and one that is typed over as an amendment', () => {
  const { getState } = createPlanStore(votingWith([totalsBatch({ a: '90' }, { id: 'post', isOpen: true })]));
  expect(getState().edit(typeTotals('post', { b: '4' }))).toBe(true);
  expect(getState().edit(typeTotals('post', { a: '900' }))).toBe(false);
  expect(getState().pending.changes).toEqual(['The batch “Post” was changed: Ann Zeller from 90 to 900.']);
});

it('leaves every kind of trial vote out of the real count, for good', () => {
  const { getState } = createPlanStore(planWith());
  for (const edit of [
    setTrialTotal('a', 430),
    addTrialBallots(new Set('b'), 3),
    addBatch(ballotsBatch(['c'], { file: file('1') })),
  ])
    getState().edit(edit);
  const trial = getState().plan.batches;
  expect(getState().edit((plan) => ({ ...startVote(plan), batches: trial }))).toBe(false);
  getState().edit(startVote);
  getState().undo();
  expect([stageOf(getState().plan), getState().election.hasVotes]).toEqual(['voting', false]);
  expect(getState().edit(addTrialBallots(new Set('b'), 1))).toBe(false);
  expect(getState().edit(setTrialTotal('a', 5))).toBe(false);
});

it('goes back to Planning only until a real vote has been entered', () => {
  const { getState } = createPlanStore(votingWith());
  expect(getState().edit(returnToPlanning)).toBe(true);
  getState().edit(startVote);
  getState().edit(addBatch(ballotsBatch(['a'], { id: 'room' })));
  expect(stageOf(trialCopy(getState().plan))).toBe('planning');
  getState().amend(removeBatch('room'), 'The wrong file');
  expect(getState().edit(returnToPlanning)).toBe(false);
});
