import { type ReactNode } from 'react';
import { counted } from '@/base/text';
import type { Analysis, AnalysisRequest } from '@/engine/analysis/analysis';
import type { Level } from '@/engine/bounds';
import type { Election } from '@/engine/election';
import type { LevelFacts } from '@/engine/level-advice';
import { hasTable } from '@/engine/membership';
import { bestBoardOf, electedOf, tiedOf, type Outcome } from '@/engine/result/outcome';
import { usePlan, useStage } from '@/state/plan-store';
import { useJob } from '@/state/worker/use-job';
import {
  balanceFigures,
  costFigures,
  presentSystemText,
  runsText,
  systemName,
  type Figure,
} from '@/text/analysis';
import { levelMeaning } from '@/text/levels';
import { candidateNames } from '@/text/places';
import { hasRules } from '@/text/rules';
import { classes } from '@/ui/classes';
import styles from './Advice.module.css';

interface Analysed {
  request: AnalysisRequest;
  analysis: Analysis;
}

const shadeOf = (level: Level, { advice }: Analysis) =>
  classes(level === advice.suggestion?.level && styles.advised);

function meaningOf(election: Election, level: Level): string {
  if (level === 'none' && hasRules(election))
    return 'Any number of marks. The best board within the rules wins.';
  return level === 'none'
    ? 'Any number of marks. The most approved win.'
    : levelMeaning(level, election.membership);
}

const Headings = ({ request: { election, today }, analysis }: Analysed) => (
  <tr>
    <td />
    <th scope="col">
      <strong>Today</strong>
      <small>{presentSystemText(election, today).replace('Today a', 'A')}</small>
    </th>
    {analysis.advice.levels.map(({ level }) => (
      <th key={level} scope="col" className={shadeOf(level, analysis)}>
        <strong>{systemName(election, level)}</strong>{' '}
        {level === analysis.advice.suggestion?.level && <span className="tag">advised</span>}
        <small>{meaningOf(election, level)}</small>
      </th>
    ))}
  </tr>
);

interface RowProps {
  analysis: Analysis;
  label?: string;
  today?: ReactNode;
  /** What stands under one level. */
  children: (facts: LevelFacts, index: number) => ReactNode;
}

const Row = ({ analysis, label, today, children }: RowProps) => (
  <tr>
    {label ? <th scope="row">{label}</th> : <td />}
    <td>{today}</td>
    {analysis.advice.levels.map((facts, index) => (
      <td key={facts.level} className={shadeOf(facts.level, analysis)}>
        {children(facts, index)}
      </td>
    ))}
  </tr>
);

interface SectionProps {
  analysis: Analysis;
  title: string;
  hint: string;
  isScreenOnly?: boolean;
  children: ReactNode;
}

const Section = ({ analysis, title, hint, isScreenOnly, children }: SectionProps) => (
  <tbody className={classes(isScreenOnly && 'screen-only')}>
    <tr>
      <th scope="rowgroup" colSpan={analysis.advice.levels.length + 2} className={styles.section}>
        {title} <span>{hint}</span>
      </th>
    </tr>
    {children}
  </tbody>
);

/** Its bars are drawn against the largest figure of the row. */
function SimulatedRow({ analysis, figure }: { analysis: Analysis; figure: Figure }) {
  const { simulation } = analysis;
  const outlooks = simulation ? [simulation.today, ...simulation.levels.map(({ outlook }) => outlook)] : [];
  const largest = Math.max(...outlooks.map(figure.value)) || 1;
  const [today = '…', ...levels] = outlooks.map((outlook, index) => (
    <div key={index}>
      {figure.text(outlook)}
      <span className={styles.meter} style={{ width: `${(80 * figure.value(outlook)) / largest}%` }} />
    </div>
  ));
  return (
    <Row analysis={analysis} label={figure.label} today={today}>
      {(_, index) => levels[index] ?? '…'}
    </Row>
  );
}

function toFindText({ forBoard, forContest }: LevelFacts): string {
  if (forBoard === null) return 'None would do';
  if (!forContest) return `Over ${forBoard}`;
  return `${forContest.isFewest ? '' : 'At most '}${forContest.count}`;
}

/** What follows from the slate and the rules, whatever the vote. */
function SlateSection({ request: { election }, analysis }: Analysed) {
  const { seats } = election.membership.targets;
  const hasSlate = election.candidates.length > 0;
  return (
    <Section analysis={analysis} title="This year’s slate" hint="Exact, whatever the vote">
      {hasSlate && (
        <>
          <Row analysis={analysis} label="Seats that the voters decide">
            {({ settled }) =>
              settled ? (
                <>
                  {seats - settled.open - settled.certain.length} of {seats}
                  {settled.givesWay && <small>The bounds give way</small>}
                  {settled.open > 0 && <small>{counted(settled.open, 'stays', 'stay')} open</small>}
                </>
              ) : (
                'No board'
              )
            }
          </Row>
          <Row analysis={analysis} label="Candidates who cannot win">
            {({ settled }) => settled?.hopeless.length ?? 'All'}
          </Row>
        </>
      )}
      <Row analysis={analysis} label="Candidates to find, for every seat to be contested">
        {toFindText}
      </Row>
    </Section>
  );
}

function Change({ election, outcome, plain }: { election: Election; outcome: Outcome; plain: Outcome }) {
  const board = bestBoardOf(outcome);
  if (!board) return 'No board';
  const electedOrTied = (one: Outcome) => [...electedOf(one), ...tiedOf(one)];
  const namesOnlyIn = (one: Outcome, other: Outcome) =>
    candidateNames(
      election,
      electedOrTied(one).filter((index) => !electedOrTied(other).includes(index)),
      6,
    );
  const [joining, leaving] = [namesOnlyIn(outcome, plain), namesOnlyIn(plain, outcome)];
  return (
    <>
      {counted(board.total, 'approval')}
      {outcome.status === 'tied' && <small>There is a tie.</small>}
      {joining && <small className={styles.names}>In: {joining}</small>}
      {leaving && <small className={styles.names}>Out: {leaving}</small>}
    </>
  );
}

/** Trial votes are never printed beside the names. */
function VotesSection({ analysis }: Pick<Analysed, 'analysis'>) {
  const own = usePlan((state) => state.election);
  const isTrial = useStage() === 'planning';
  const { answer } = useJob('comparison', own?.hasVotes && hasTable(own.membership) ? own : null);
  return (
    answer && (
      <Section
        analysis={analysis}
        title={isTrial ? 'The trial votes' : 'The votes'}
        hint="Who comes in and goes out, beside a count with no bounds"
        isScreenOnly={isTrial}
      >
        <Row analysis={analysis} label="The winning board">
          {(_, index) => (
            <Change
              election={answer.input}
              outcome={answer.value[index]!.outcome}
              plain={answer.value[0]!.outcome}
            />
          )}
        </Row>
      </Section>
    )
  );
}

export function LevelTable({ action, ...analysed }: Analysed & { action?: (level: Level) => ReactNode }) {
  const { request, analysis } = analysed;
  const source = analysis.simulation ? `From ${runsText(analysis.simulation.runs)}` : 'Simulated';
  const rowsOf = (figures: readonly Figure[]) =>
    figures.map((figure) => <SimulatedRow key={figure.label} analysis={analysis} figure={figure} />);
  return (
    <table
      className={classes('data', styles.levels)}
      style={{ '--systems': String(analysis.advice.levels.length + 1) }}
      aria-label="The systems side by side"
    >
      <thead>
        <Headings {...analysed} />
      </thead>
      <Section analysis={analysis} title="What it gives" hint={source}>
        {rowsOf(balanceFigures(request.election))}
      </Section>
      <Section analysis={analysis} title="What it costs" hint="In the elections of those years">
        {rowsOf(costFigures(request.election))}
      </Section>
      <SlateSection {...analysed} />
      <VotesSection analysis={analysis} />
      {action && (
        <tbody className="screen-only">
          <Row analysis={analysis}>{({ level }) => action(level)}</Row>
        </tbody>
      )}
    </table>
  );
}
