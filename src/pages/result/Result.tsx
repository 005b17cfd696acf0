import { CandidateTable } from '@/components/record/CandidateTable';
import { CopyableText } from '@/components/record/CopyableText';
import { NextInLine } from '@/components/record/NextInLine';
import { ResultNotes } from '@/components/record/ResultNotes';
import { ResultStrip } from '@/components/result/ResultStrip';
import { useWhyDialog } from '@/components/result/use-why-dialog';
import { BoardMap } from '@/components/seat-map/BoardMap';
import { hasTable } from '@/engine/membership';
import { usePlan, useStage } from '@/state/plan-store';
import { useRoute } from '@/state/route';
import { useResult, useSecondCount, type CountedElection } from '@/state/workspace';
import { announcement } from '@/text/announcement';
import { MARGIN_MEANING } from '@/text/reasons';
import { SECOND_COUNT_SENTENCES, TRIAL_NOTE } from '@/text/record';
import { Panel } from '@/ui/Panel';
import { classes } from '@/ui/classes';
import { LotActions } from './LotActions';

function Announcement({ election, tally }: CountedElection) {
  const plan = usePlan((state) => state.plan);
  return (
    <div className="card">
      <CopyableText title="Announcement" text={announcement(plan, election, tally)} />
    </div>
  );
}

function Details(result: CountedElection) {
  const { ask, dialog } = useWhyDialog();
  const { election, tally } = result;
  return (
    <div className="columns panels">
      <Panel title="Approvals and margins">
        <CandidateTable {...result} onAsk={ask} />
        <p className="small muted">{MARGIN_MEANING}</p>
        {dialog}
      </Panel>
      <div className="stack">
        {hasTable(election.membership) && (
          <Panel title="Seat map">
            <BoardMap />
          </Panel>
        )}
        {tally.outcome.status === 'decided' && (
          <div className="card">
            <NextInLine {...result} canRecord />
          </div>
        )}
      </div>
    </div>
  );
}

/** Who wins and why. `#/result/announcement` puts the text for the members first. */
export default function Result() {
  const result = useResult();
  const stage = useStage();
  const { finding } = useSecondCount();
  const isAnnouncing = useRoute().step === 'announcement';
  const hasVotes = result?.election.hasVotes === true;
  const notice = result && hasVotes && (stage !== 'planning' || isAnnouncing) && <Announcement {...result} />;
  return (
    <div className={classes('stack', stage === 'planning' && 'screen-only')}>
      <ResultStrip>{result && <LotActions {...result} />}</ResultStrip>
      {result && (
        <div className="stack tight" style={{ paddingInline: '1.1rem' }}>
          <ResultNotes {...result} />
          <p className="muted">
            {stage === 'planning' && hasVotes && TRIAL_NOTE}
            {stage === 'planning' && !hasVotes && (
              <>
                Try a ballot on the <a href="#/">Overview</a>, or start the vote under{' '}
                <a href="#/ballot">Ballot</a>.
              </>
            )}
            {stage === 'voting' && (
              <>
                This is provisional until the tellers close the <a href="#/count">count</a>.{' '}
              </>
            )}
            {finding && SECOND_COUNT_SENTENCES[finding]}
          </p>
        </div>
      )}
      {isAnnouncing && notice}
      {result && hasVotes && <Details {...result} />}
      {!isAnnouncing && notice}
    </div>
  );
}
