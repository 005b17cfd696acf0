import type { ReactNode } from 'react';
import { capitalised, counted, numberText } from '@/base/text';
import { Lead } from '@/components/advice/Lead';
import { JobStatus } from '@/components/common/JobStatus';
import { slateMap } from '@/components/seat-map/model';
import { SeatMap } from '@/components/seat-map/SeatMap';
import { beforeTheVote, type Election } from '@/engine/election';
import { hasTable } from '@/engine/membership';
import type { Recruiting, RecruitingStep } from '@/engine/recruiting/recruiting';
import { useAllows, usePlan } from '@/state/plan-store';
import { useJob } from '@/state/worker/use-job';
import { isBalanced } from '@/text/ballot-text';
import { openSeatsText } from '@/text/open-seats';
import { givingWaySentences } from '@/text/outside';
import { candidateNames } from '@/text/places';
import {
  aimOfRecruiting,
  askText,
  closedLines,
  firstStep,
  hasRuleWithMaximum,
  purposeText,
  recruitingHeadline,
  stepLines,
  strandedRuleText,
  wantedByCell,
  wantedLines,
} from '@/text/recruiting';
import { ruleSentences, supportSentence } from '@/text/rules';
import { CopyButton } from '@/ui/CopyButton';
import { Fold } from '@/ui/Fold';
import styles from './Advice.module.css';

interface Found {
  election: Election;
  found: Recruiting;
}

/** The list person by person, with the other groups that would do. */
function Alternatives({ election, step }: { election: Election; step: RecruitingStep }) {
  const lines = stepLines(election.membership, step);
  if (step.isInterchangeable && lines.length === 1) return null;
  return (
    <div className="screen-only">
      <Fold title="One way to do that, and who else would do">
        <ul>
          {lines.map(({ text, instead }) => (
            <li key={text}>
              {text} {instead && <small>{instead}</small>}
            </li>
          ))}
        </ul>
        {lines.some(({ instead }) => instead) && (
          <p className="small muted">Take only one “Or” from the list: two together may not do.</p>
        )}
      </Fold>
    </div>
  );
}

function widestText({ election, found: { widest, forContest } }: Found): string {
  if (!widest?.wanted || !isBalanced(election)) return '';
  const when = forContest!.total === 0 ? '' : 'once every seat is contested, ';
  const gain = `${when}that takes the voters from ${counted(widest.before, 'way')} to share the seats to ${numberText(widest.after)}.`;
  return `${wantedLines(election.membership, [widest.wanted])[0]} ${capitalised(gain)}`;
}

const Point = ({ title, children }: { title: string; children: ReactNode }) => (
  <section className="stack tight unbroken">
    <h3>{title}</h3>
    {children}
  </section>
);

const Lines = ({ lines }: { lines: readonly string[] }) => (
  <ul>
    {lines.map((line, index) => (
      <li key={index}>{line}</li>
    ))}
  </ul>
);

function asItStandsText({ election, found: { slate, forBoard } }: Found): string {
  if (slate.givingWay) return givingWaySentences(election, slate.givingWay).join(' ');
  if (slate.open > 0) return openSeatsText(beforeTheVote(election), slate.open);
  return !slate.hasBoard && forBoard && election.candidates.length > 0 ? 'Nobody can be elected.' : '';
}

/** What the committee should know before it asks anyone to stand, or lets anyone go. */
function Cautions({ election, found }: Found) {
  const { slate, forBoard } = found;
  const needsSupport = usePlan(({ plan }) => supportSentence(plan.leastSupport) !== '');
  // A short slate settles only who is on the nearest board, which the lists above are there to avoid.
  const namesOf = (people: readonly number[]) =>
    forBoard?.total === 0 && candidateNames(election, people, 20);
  const [certain, hopeless] = [namesOf(slate.certain), namesOf(slate.hopeless)];
  const cautions = [
    ['If the slate stays as it is', asItStandsText({ election, found })],
    [
      'Must not withdraw',
      certain &&
        `${certain}. They are elected ${needsSupport ? 'if they have the least support' : 'whatever the vote'}. Without any one of them, there is no ${aimOfRecruiting(election).slice('a '.length)}.`,
    ],
    [
      'Cannot win with today’s slate',
      hopeless &&
        `${hopeless}. No allowed board includes them${needsSupport ? ', unless others miss the least support' : ''}.`,
    ],
    ['To widen the choice most', widestText({ election, found })],
  ] as const;
  return cautions.map(
    ([title, text]) =>
      text && (
        <Point key={title} title={title}>
          <p>{text}</p>
        </Point>
      ),
  );
}

function Details({ election, found }: Found) {
  const { forBoard, forContest, closedCells } = found;
  const step = firstStep(found);
  const stranded = strandedRuleText(election, closedCells);
  return (
    <div className={styles.steps}>
      {step && <Alternatives election={election} step={step} />}
      {forContest && forContest.total > 0 && step !== forContest && (
        <Point title="Or ask for more, so that every seat is contested">
          <p>{askText(election, forContest)}</p>
          <Alternatives election={election} step={forContest} />
        </Point>
      )}
      {!forBoard && (
        <Point title="The rules">
          <Lines lines={ruleSentences(election)} />
          <p>
            Loosen one under <a href="#/rules">Rules</a>
            {isBalanced(election) && (
              <>
                , or <a href="#/advice/level">choose another level</a>
              </>
            )}
            .
          </p>
        </Point>
      )}
      <Cautions election={election} found={found} />
      {closedCells.length > 0 && hasTable(election.membership) && (
        <Point title="No seat this year">
          <p>{capitalised(aimOfRecruiting(election))} has no seat for:</p>
          <Lines lines={closedLines(election.membership, closedCells)} />
          {stranded && <p>{stranded}</p>}
        </Point>
      )}
    </div>
  );
}

export function RecruitAnswer({ election: current }: { election: Election }) {
  const canAdd = useAllows('change-plan');
  const job = useJob('recruiting', current);
  const status = <JobStatus job={job} doing="Working out the slate" />;
  if (!job.answer) return status;
  const { input: election, value: found } = job.answer;
  const step = firstStep(found);
  const headline = recruitingHeadline(election, found);
  return (
    <>
      <Lead>{headline}</Lead>
      {step && (
        <p className={styles.prose}>
          {purposeText(election, found)}
          {hasRuleWithMaximum(election) && ' This assumes people who bring no rule to its maximum.'}
        </p>
      )}
      <div className="row screen-only">
        <a className="button primary" href="#/candidates">
          {canAdd ? 'Add a candidate' : 'See the candidates'}
        </a>
        <button type="button" onClick={() => print()}>
          Print
        </button>
        {step && <CopyButton label="Copy the sentence" text={headline} />}
      </div>
      <div className="columns" style={{ '--column': '46rem' }}>
        <div className={styles.prose}>
          <Details election={election} found={found} />
        </div>
        {hasTable(election.membership) && (
          <div className="screen-only">
            <SeatMap
              label="The slate, and who is wanted"
              model={slateMap(election, wantedByCell(election.membership, step?.wanted ?? []))}
            />
          </div>
        )}
      </div>
      {status}
    </>
  );
}
