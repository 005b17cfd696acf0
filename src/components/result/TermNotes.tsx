import { lazy, Suspense, useState } from 'react';
import type { TermAwards } from '@/engine/result/terms';
import { patchTerms } from '@/plan/edits/term-edits';
import { hasOpenTermTie, termsOfWinners } from '@/plan/model/terms';
import { useAllows, useEdit, usePlan } from '@/state/plan-store';
import { useResult, useTallyJob } from '@/state/workspace';
import { drawText } from '@/text/result';
import { termSentences } from '@/text/terms';

const LotDialog = lazy(() => import('./LotDialog'));

export function useTermAwards(): TermAwards | null {
  const plan = usePlan((state) => state.plan);
  const isSound = usePlan((state) => state.problems.length === 0);
  const result = useResult();
  const { isCurrent } = useTallyJob();
  return result && isCurrent && isSound ? termsOfWinners(plan, result.election, result.tally) : null;
}

/** Who gets which of several unequal terms, and the way out of a tie for one. */
export function TermNotes() {
  const result = useResult();
  const awards = useTermAwards();
  const lot = usePlan((state) => state.plan.terms.lot);
  const edit = useEdit();
  const canDraw = useAllows('draw-lot');
  const [isDrawing, setDrawing] = useState(false);
  const sentences = result && awards ? termSentences(result.election, awards) : [];
  if (!result || !awards || sentences.length === 0) return null;
  const isOpen = hasOpenTermTie(awards);
  return (
    <p data-testid="terms">
      {sentences.join(' ')} {!isOpen && awards.tied.length > 0 && `It was drawn from ${drawText(lot!)}.`}
      {isOpen && canDraw && (
        <button type="button" className="link screen-only" onClick={() => setDrawing(true)}>
          Draw the lot for the terms
        </button>
      )}
      <Suspense>
        {isDrawing && isOpen && (
          <LotDialog
            election={result.election}
            tied={awards.tied}
            rule="Of those with equal approvals, the earlier gets the longer term."
            onDraw={(draw) => edit(patchTerms({ lot: { ...draw, fingerprint: result.tally.fingerprint } }))}
            onClose={() => setDrawing(false)}
          />
        )}
      </Suspense>
    </p>
  );
}
