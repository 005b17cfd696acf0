import { lazy, Suspense, useState } from 'react';
import { tiedOf } from '@/engine/result/outcome';
import { patch } from '@/plan/edits/people-edits';
import { useEdit, usePlan } from '@/state/plan-store';
import { useResult, useTallyJob } from '@/state/workspace';
import { levelPhrase } from '@/text/levels';

const LotDialog = lazy(() => import('./LotDialog'));

/** The ways out of a tie or of a result with no board. */
export function ResultActions() {
  const result = useResult();
  const { isCurrent } = useTallyJob();
  const edit = useEdit();
  const hasProblems = usePlan((state) => state.problems.length > 0);
  const isClosed = usePlan((state) => state.plan.closing !== null);
  const [isDrawing, setDrawing] = useState(false);
  if (!result) return null;
  const { election, tally } = result;
  const isTied = tally.outcome.status === 'tied';
  return (
    <>
      {isTied && (
        <button
          type="button"
          className="primary"
          disabled={hasProblems || !isCurrent}
          onClick={() => setDrawing(true)}
        >
          Settle by lot
        </button>
      )}
      {election.lot && !isClosed && (
        <button type="button" className="link" onClick={() => edit(patch({ lot: null }))}>
          {election.lot.fingerprint === tally.fingerprint ? 'Withdraw the lot' : 'Discard the old lot'}
        </button>
      )}
      {tally.diagnosis?.looser.map((level) => (
        <button key={level} type="button" onClick={() => edit(patch({ level }))}>
          Use {levelPhrase(level)}
        </button>
      ))}
      <Suspense>
        {isDrawing && isTied && (
          <LotDialog
            election={election}
            tied={tiedOf(tally.outcome)}
            rule="Each in turn gets a seat, if a best board can still hold them."
            onDraw={(draw) => edit(patch({ lot: { ...draw, fingerprint: tally.fingerprint } }))}
            onClose={() => setDrawing(false)}
          />
        )}
      </Suspense>
    </>
  );
}
