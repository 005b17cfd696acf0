import { tryCopy } from '@/components/plans/try-copy';
import { confirmRealVotes, returnToPlanning } from '@/plan/model/stage';
import { applyDraft, beginDraft, discardDraft, useAmendmentDraft } from '@/state/amendment-draft';
import { useAllows, useEdit, usePlan, usePlanStore, useStage } from '@/state/plan-store';
import { classes } from '@/ui/classes';
import styles from './App.module.css';
import { useStore } from 'zustand';

/** A plan of an earlier format did not say whether its votes were real. It is asked once. */
export function AssumedVotesNote() {
  const isAssumed = usePlan((state) => state.plan.vote?.isAssumed);
  const edit = useEdit();
  if (!isAssumed) return null;
  return (
    <div className={classes('row screen-only', styles.note)}>
      <span className="grow">This plan’s votes are taken as real, so the vote has started.</span>
      <button type="button" className="link" onClick={() => edit(returnToPlanning)}>
        These were trial votes
      </button>
      <button type="button" className="link" onClick={() => edit(confirmRealVotes)}>
        They are real
      </button>
    </div>
  );
}

function DraftNote({
  draft,
}: {
  draft: NonNullable<ReturnType<typeof useAmendmentDraft.getState>['draft']>;
}) {
  const edit = useEdit();
  const isSound = useStore(
    draft.store,
    ({ plan, problems }) => plan !== draft.store.getInitialState().plan && problems.length === 0,
  );
  return (
    <div
      className={classes('row screen-only', styles.note, styles.drafting)}
      role="region"
      aria-label="Amendment"
    >
      <span className="grow">
        <strong>You are drafting an amendment.</strong> Change Members, Board, Rules or Candidates. Nothing
        counts until you record it.
      </span>
      <button type="button" onClick={discardDraft}>
        Discard
      </button>
      <button
        type="button"
        className="primary"
        disabled={!isSound}
        onClick={() => edit(applyDraft(draft)) && discardDraft()}
      >
        Record the amendment…
      </button>
    </div>
  );
}

/** Says why a page cannot be edited, and offers the ways that remain. */
export function FixedNote({ isAmendable }: { isAmendable: boolean }) {
  const store = usePlanStore();
  const stage = useStage();
  const canAmend = useAllows('amend');
  const draft = useAmendmentDraft((state) => state.draft);
  if (draft) return <DraftNote draft={draft} />;
  if (!isAmendable || stage === 'planning') return null;
  return (
    <div className={classes('row screen-only', styles.note)}>
      <span className="grow">
        {stage === 'closed' ? 'The count is closed' : 'The vote has started'}, so this is fixed.
      </span>
      <button type="button" onClick={() => tryCopy()}>
        Try a copy
      </button>
      {canAmend && (
        <button type="button" onClick={() => beginDraft(store.getState().plan)}>
          Amend
        </button>
      )}
    </div>
  );
}
