import { lazy, Suspense, useState } from 'react';
import { drawnOf, tiedOf } from '@/engine/result/outcome';
import { patch } from '@/plan/edits/people-edits';
import { useAllows, useEdit, usePlan } from '@/state/plan-store';
import { useTallyJob, type CountedElection } from '@/state/workspace';

const LotDialog = lazy(() => import('@/components/result/LotDialog'));

/** The way out of a tie. Once the vote has started, drawing again is an amendment. */
export function LotActions({ election, tally }: CountedElection) {
  const edit = useEdit();
  const canDraw = useAllows('draw-lot');
  const isSound = usePlan((state) => state.problems.length === 0);
  const { isCurrent } = useTallyJob();
  const [isDrawing, setDrawing] = useState(false);
  const isTied = tally.outcome.status === 'tied';
  const tied = [...tiedOf(tally.outcome), ...drawnOf(tally.outcome)].sort((a, b) => a - b);
  if (!canDraw || tied.length === 0) return null;
  return (
    <>
      <button
        type="button"
        className={isTied ? 'primary' : 'link'}
        disabled={!isSound || !isCurrent}
        onClick={() => setDrawing(true)}
      >
        {isTied ? 'Settle by lot' : 'Draw the lot again'}
      </button>
      <Suspense>
        {isDrawing && (
          <LotDialog
            election={election}
            tied={tied}
            rule="Each in turn gets a seat, if a best board can still hold them."
            onDraw={(draw) => edit(patch({ lot: { ...draw, fingerprint: tally.fingerprint } }))}
            onClose={() => setDrawing(false)}
          />
        )}
      </Suspense>
    </>
  );
}
