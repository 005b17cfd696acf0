import type { ReactNode } from 'react';
import type { Election } from '@/engine/election';
import type { Recruiting, RecruitingStep } from '@/engine/recruiting/recruiting';
import { usePlan } from '@/state/plan-store';
import { useJob } from '@/state/worker/use-job';
import { givingWaySentences } from '@/text/outside';
import { candidateNames } from '@/text/places';
import {
  closedLines,
  hasRuleWithMaximum,
  recruitingHeadline,
  stepLines,
  stepSize,
  wantedByCell,
  wantedLines,
} from '@/text/recruiting';
import { capitalised, counted, numberText } from '@/base/text';
import { slateMap } from '@/components/seat-map/model';
import { SeatMap } from '@/components/seat-map/SeatMap';
import { JobStatus } from '@/components/common/JobStatus';
import styles from '@/components/advice/Committee.module.css';
import { Lead } from '@/components/advice/Lead';
import { ruleText } from '@/text/rules';

interface Found {
  election: Election;
  found: Recruiting;
}

function Step({
  title,
  election,
  step,
  children,
}: {
  title: string;
  election: Election;
  step: RecruitingStep | null;
  children: ReactNode;
}) {
  return (
    <li>
      <h3>{title}</h3>
      {step && step.total > 0 ? (
        <>
          <p className="muted">{capitalised(stepSize(step))} in all.</p>
          <ul>
            {stepLines(election.membership, step).map(({ text, instead }) => (
              <li key={text}>
                {text} {instead && <small>{instead}</small>}
              </li>
            ))}
          </ul>
        </>
      ) : (
        <p>{children}</p>
      )}
    </li>
  );
}

function widestText({ election, found: { widest, forContest } }: Found): string {
  if (!widest)
    return forContest
      ? 'There are too many cases to say where one more candidate adds the most.'
      : 'Take the steps above first.';
  const cases = `${counted(widest.before, 'case')} (ways to share the seats)`;
  const then = forContest!.total === 0 ? '' : 'After list 2, ';
  return widest.wanted
    ? `${wantedLines(election.membership, [widest.wanted])[0]} ${capitalised(`${then}that takes the voters from ${cases} to ${numberText(widest.after)}.`)}`
    : `${capitalised(`${then}the voters have ${cases}.`)} One more candidate would give them another person to choose, but no other case.`;
}

function HowToRead({ election, found: { forBoard, forContest } }: Found) {
  const lists = [forBoard, forContest].filter((step) => step !== null && step.total > 0);
  const hasSingleAlternatives = lists.some((step) =>
    stepLines(election.membership, step!).some(({ instead }) => instead),
  );
  return (
    lists.length > 0 && (
      <p className="small muted">
        {hasSingleAlternatives && 'Take only one “Or” from a list: two together may not do. '}
        Add each candidate as you find them, and the lists are worked out again.
        {hasRuleWithMaximum(election) && ' They assume candidates who bring no extra rule to its maximum.'}
      </p>
    )
  );
}

const ListUnder = ({ lines, children }: { lines: string[]; children: ReactNode }) =>
  lines.length > 0 && (
    <div>
      <p>{children}</p>
      <ul>
        {lines.map((line, index) => (
          <li key={index}>{line}</li>
        ))}
      </ul>
    </div>
  );

/** What the committee should know before it asks anyone to stand, or lets anyone go. */
function Cautions({ election, found: { slate, forBoard } }: Found) {
  // A short slate settles only who is on the nearest board, which the lists above are there to avoid.
  const isEnough = forBoard?.total === 0;
  const cautions = [
    [
      'If the slate stays as it is',
      slate.givingWay && givingWaySentences(election, slate.givingWay).join(' '),
    ],
    [
      'Must not withdraw',
      isEnough &&
        slate.certain.length > 0 &&
        `${candidateNames(election, slate.certain, 20)}. Whatever the vote, they are elected. If one withdrew, ${election.ifShort === 'nearest' && election.level !== 'none' ? 'a bound would have to give way, or no board be possible' : 'no board would be possible'}.`,
    ],
    [
      'Cannot win with today’s slate',
      isEnough &&
        slate.hopeless.length > 0 &&
        `${candidateNames(election, slate.hopeless, 20)}. No possible board includes them.`,
    ],
  ] as const;
  return cautions.map(
    ([title, text]) =>
      text && (
        <p key={title}>
          <strong>{title}.</strong> {text}
        </p>
      ),
  );
}

function Steps({ election, found }: Found) {
  const { forBoard, forContest } = found;
  const hasBothLists = Boolean(forBoard?.total && forContest?.total);
  return (
    <ol className={styles.steps}>
      <Step title="For an admissible board" election={election} step={forBoard}>
        The slate is enough.
      </Step>
      <Step
        title={`${hasBothLists ? 'Or, in place of list 1, for' : 'For'} every seat to be contested`}
        election={election}
        step={forContest}
      >
        {forContest
          ? 'The slate is enough: any one candidate could lose, or withdraw.'
          : 'Find those above first. This list follows once the slate is closer.'}
      </Step>
      <Step title="To widen the choice most" election={election} step={null}>
        {widestText({ election, found })}
      </Step>
    </ol>
  );
}

export function RecruitAnswer({ election: current }: { election: Election }) {
  const isClosed = usePlan((state) => state.plan.closing !== null);
  const job = useJob('recruiting', current);
  if (!job.answer) return <JobStatus job={job} doing="Working out the slate" />;
  const { input: election, value: found } = job.answer;
  const { forBoard, forContest } = found;
  const wanted = (forContest ?? forBoard)?.wanted ?? [];
  return (
    <>
      <Lead>{recruitingHeadline(found)}</Lead>
      <div className="columns" style={{ '--column': '46rem' }}>
        <div className="stack">
          {forBoard && <Steps election={election} found={found} />}
          {!forBoard && (
            <ListUnder
              lines={election.rules.map((rule) => `${capitalised(ruleText(election.membership, rule))}.`)}
            >
              The extra rules ask for the following. Loosen one under “More rules” on{' '}
              <a href="#/">the plan</a>, or <a href="#/advice/level">choose another level</a>.
            </ListUnder>
          )}
          <HowToRead election={election} found={found} />
          <Cautions election={election} found={found} />
          <ListUnder lines={closedLines(election.membership, found.closedCells)}>
            <strong>Do not ask.</strong> At this election, no admissible board has a seat for:
          </ListUnder>
          <div className="row screen-only">
            <a className="button primary" href="#/candidates">
              {isClosed ? 'See the slate' : 'Add a candidate'}
            </a>
            <button type="button" onClick={() => print()}>
              Print this list
            </button>
          </div>
        </div>
        <div className="screen-only">
          <SeatMap
            label="The slate, and who is wanted"
            model={slateMap(election, wantedByCell(election.membership, wanted))}
          />
        </div>
      </div>
      <JobStatus job={job} doing="Working out the slate" />
    </>
  );
}
