import type { Election } from '@/engine/election';
import { useRoute } from '@/state/route';
import { announcement } from '@/text/announcement';
import { usePlan } from '@/state/plan-store';
import { useResult, useTallyJob } from '@/state/workspace';
import { classes } from '@/ui/classes';
import { JobStatus } from '@/components/common/JobStatus';
import { NotReady } from '@/components/common/NotReady';
import { StatusNote } from '@/components/common/Tags';
import { BallotPaper } from '@/pages/ballot/BallotPaper';
import { BallotSettings } from '@/pages/ballot/BallotSettings';
import { CopyableText } from '@/components/record/CopyableText';
import { FormKit } from '@/pages/ballot/FormKit';
import { Minutes } from './Detail';
import styles from '@/components/record/Paper.module.css';

const PAPERS = {
  minutes: 'Minutes',
  announcement: 'Announcement',
  ballot: 'Ballot paper',
  form: 'Online form',
};
type Paper = keyof typeof PAPERS;

function Title({ kind }: { kind: string }) {
  const name = usePlan((state) => state.plan.name);
  return (
    <div>
      <p className="muted">{kind}</p>
      <h1 dir="auto">{name}</h1>
    </div>
  );
}

function ResultPaper({ paper }: { paper: 'minutes' | 'announcement' }) {
  const plan = usePlan((state) => state.plan);
  const result = useResult();
  const job = useTallyJob();
  if (!job.isDone || !result) return <JobStatus job={job} doing="Counting" />;
  if (paper === 'minutes') return <Minutes {...result} />;
  return (
    <CopyableText title="The text for an email" text={announcement(plan, result.election, result.tally)} />
  );
}

function Content({ paper, election }: { paper: Paper; election: Election }) {
  if (paper === 'ballot' || paper === 'form') {
    if (election.candidates.length === 0)
      return (
        <>
          <Title kind="Ballot" />
          <p className="note">
            There are no candidates yet. Add them under <a href="#/candidates">Slate</a>.
          </p>
        </>
      );
    return paper === 'ballot' ? <BallotPaper election={election} /> : <FormKit election={election} />;
  }
  return (
    <>
      <Title kind={paper === 'minutes' ? 'Minutes of the count' : 'Announcement to the members'} />
      {paper === 'minutes' && <StatusNote />}
      <ResultPaper paper={paper} />
    </>
  );
}

export default function Report() {
  const { step } = useRoute();
  const paper = Object.hasOwn(PAPERS, step) ? (step as Paper) : 'minutes';
  const election = usePlan((state) => (state.problems.length === 0 ? state.election : null));
  const job = useTallyJob();
  if (!election) return <NotReady what="print" />;
  const isReady = paper !== 'minutes' || job.isDone;
  return (
    <div className={styles.report}>
      <div className="row screen-only">
        <nav aria-label="Papers" className="row" style={{ flex: '1 1 auto' }}>
          {Object.entries(PAPERS).map(([path, title]) => (
            <a
              key={path}
              className={classes('button', styles.tab)}
              href={`#/report/${path}`}
              aria-current={path === paper ? 'page' : undefined}
            >
              {title}
            </a>
          ))}
        </nav>
        <button type="button" className="primary" disabled={!isReady} onClick={() => print()}>
          Print or save as PDF
        </button>
      </div>
      {(paper === 'ballot' || paper === 'form') && <BallotSettings election={election} />}
      <article className={classes(styles.paper, election.membership.columns.length > 6 && styles.dense)}>
        <Content paper={paper} election={election} />
      </article>
    </div>
  );
}
