import { lazy, Suspense } from 'react';
import { usePlan } from '@/state/plan-store';
import { Panel } from '@/ui/Panel';
import { Approvals } from '@/components/ballot/BallotPanel';
import { ImportButton } from '@/components/import/ImportButton';
import { BoardMap } from '@/components/seat-map/BoardMap';
import { Problems } from '@/components/common/Problems';
import { StaleTag } from '@/components/common/Tags';

const SlateCheck = lazy(async () => ({
  default: (await import('@/components/people/SlateCheck')).SlateCheck,
}));

/** A larger table is the seat map itself, so only a small one has the map here. */
export function VotesPanel({ isSmall }: { isSmall: boolean }) {
  const candidates = usePlan((state) => state.plan.candidates.length);
  const isBeforeVote = usePlan(({ election }) => election?.hasVotes === false);
  const links = (
    <>
      <StaleTag of="election" />
      <a className="button" href="#/candidates">
        Slate
      </a>
      <a className="button" href="#/count">
        Count
      </a>
    </>
  );
  return (
    <Panel step={3} title="Votes" extra={links}>
      {candidates === 0 ? (
        <div className="note stack">
          <p>The slate is the list of candidates. Add each with their groups, or import a list.</p>
          <div className="row">
            <a className="button primary" href="#/candidates">
              Add candidates
            </a>
            <ImportButton kind="candidates" />
          </div>
        </div>
      ) : (
        <Approvals />
      )}
      <Problems parts={['candidates', 'ballots', 'rules']} />
      {isSmall && <BoardMap />}
      <Suspense>{isBeforeVote && candidates > 0 && <SlateCheck />}</Suspense>
    </Panel>
  );
}
