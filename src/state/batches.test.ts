import fc from 'fast-check';
import { expect, it } from 'vitest';
import { parsePlanFile, planFileText } from '@/plan/storage/plan-file';
import { createPlanStore } from './plan-store';
import { addBatch, patchBatch, reduceToTotals, removeBatch } from '@/plan/edits/batch-edits';
import { checkPlan } from '@/plan/model/check';
import { applyVotes } from '@/plan/edits/vote-parts';
import { reconcile } from '@/plan/votes/reconciliation';
import { restorePlan, storedForm } from '@/plan/storage/schema';
import { ballotsBatch, IDS, paper, planWith, totalsBatch } from '@/plan/testing/votes';

/* The model holds each batch as a plain list of papers, such as "ac", and counts them one by one. */

const marks = fc.oneof(
  fc.subarray(IDS).map((ids) => ids.join('')),
  fc.constantFrom('', '/', 'a'),
);
const step = fc.record({
  action: fc.constantFrom(
    'add',
    'add',
    'replace',
    'keyAgain',
    'toggle',
    'remove',
    'undo',
    'undo',
    'redo',
    'file',
    'store',
  ),
  pick: fc.nat(),
  piles: fc.array(fc.tuple(marks, fc.integer({ min: 1, max: 3 })), { maxLength: 5 }),
  asTotals: fc.boolean(),
});

const papersIn = (piles) => piles.flatMap(([text, copies]) => Array(copies).fill(text));

const countByHand = (papers) => ({
  approvals: IDS.map((id) => papers.filter((text) => text.includes(id)).length),
  received: papers.length,
  blank: papers.filter((text) => text === '').length,
  spoilt: papers.filter((text) => text === '/').length,
});

function batchOf({ piles, asTotals }) {
  if (!asTotals) return ballotsBatch(piles.map(([text, copies]) => paper(text, copies)));
  const { approvals, received, blank, spoilt } = countByHand(papersIn(piles));
  const totals = Object.fromEntries(IDS.map((id, index) => [id, String(approvals[index])]));
  return totalsBatch(totals, { received: String(received), blank: String(blank), spoilt: String(spoilt) });
}

/** The edit that a step makes, and what the model holds after it. */
function change(next, plan, held) {
  const part = { kind: 'votes', added: [], batch: batchOf(next) };
  const arriving = { papers: papersIn(next.piles), isCounted: true };
  if (next.action === 'add' || held.length === 0)
    return [applyVotes(part, { as: 'new' }), [...held, arriving]];
  const index = next.pick % held.length;
  const { id } = plan.batches[index];
  const { papers, isCounted } = held[index];
  return {
    replace: [
      applyVotes(part, { as: 'replacement', batch: id }),
      held.with(index, { ...arriving, isCounted }),
    ],
    keyAgain: [applyVotes(part, { as: 'second-entry', batch: id }), held],
    toggle: [
      patchBatch(id, { setAside: isCounted ? 'Late' : null }),
      held.with(index, { papers, isCounted: !isCounted }),
    ],
    remove: [removeBatch(id), held.toSpliced(index, 1)],
  }[next.action];
}

const RELOADS = {
  file: (plan) => parsePlanFile(planFileText(plan)),
  store: (plan) => restorePlan(structuredClone(storedForm(plan))),
};

function countOf(plan, { candidates }) {
  const { received, blank, spoilt } = reconcile(plan);
  return { approvals: candidates.map(({ approvals }) => approvals), received, blank, spoilt };
}

it('no run of edits, undos and reloads loses or doubles a vote', () => {
  fc.assert(
    fc.property(fc.array(step, { maxLength: 30, size: 'max' }), (steps) => {
      const { getState } = createPlanStore(planWith());
      let versions = [[]];
      let now = 0;
      for (const next of steps) {
        const state = getState();
        if (next.action === 'undo' || next.action === 'redo') {
          state[next.action]();
          now = next.action === 'undo' ? Math.max(0, now - 1) : Math.min(versions.length - 1, now + 1);
        } else if (next.action in RELOADS) {
          state.load(RELOADS[next.action](state.plan));
          expect(getState().plan).toEqual(state.plan);
          versions = [versions[now]];
          now = 0;
        } else {
          const [edit, held] = change(next, state.plan, versions[now]);
          // Totals cannot check ballots, so that edit alone may be refused.
          if (!state.edit(edit) && next.action === 'keyAgain') continue;
          now++;
          versions = [...versions.slice(0, now), held];
        }
        const { plan, election } = getState();
        const expected = countByHand(
          versions[now].flatMap(({ papers, isCounted }) => (isCounted ? papers : [])),
        );
        const shared = reduceToTotals(plan);
        expect(countOf(plan, election)).toEqual(expected);
        expect(countOf(shared, checkPlan(shared).election)).toEqual(expected);
      }
    }),
    { seed: 13, numRuns: 150 },
  );
});

it('gives each added batch a name of its own', () => {
  const plan = addBatch(ballotsBatch(['a']))(planWith([ballotsBatch(['b'])]));
  expect(plan.batches.map(({ name }) => name)).toEqual(['Room', 'Room 2']);
});
