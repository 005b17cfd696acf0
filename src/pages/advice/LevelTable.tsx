import type { ReactNode } from 'react';
import type { Level } from '@/engine/bounds';
import type { Election } from '@/engine/election';
import { approximate } from '@/base/fraction';
import type { LevelAdvice, LevelFacts } from '@/engine/level-advice';
import type { LevelOutcome } from '@/engine/result/comparison';
import { bestBoardOf, electedOf, tiedOf, type Outcome } from '@/engine/result/outcome';
import type { Simulation } from '@/engine/simulation/simulate';
import { classes } from '@/ui/classes';
import { Scroller } from '@/ui/Scroller';
import { gapExampleText, gapSizeText } from '@/text/level-advice';
import { levelMeaning, levelName } from '@/text/levels';
import { candidateNames } from '@/text/places';
import { counted } from '@/base/text';
import styles from '@/components/advice/Committee.module.css';

interface Props {
  election: Election;
  advice: LevelAdvice;
  simulation: Simulation | undefined;
  /** The plan's own votes under each level. */
  outcomes: LevelOutcome[] | undefined;
  action: (level: Level) => ReactNode;
}

/** A figure, with a bar that is `share` of the column wide. */
const Figure = ({ text, share, children }: { text: string; share: number; children?: ReactNode }) => (
  <>
    <strong>{text}</strong>
    <span className={styles.meter} style={{ width: `${Math.min(1, share || 0) * 100}%` }} />
    <small>{children}</small>
  </>
);

function Nominees({ facts: { forBoard, forContest }, hasSlate }: { facts: LevelFacts; hasSlate: boolean }) {
  if (forBoard === null) return 'No board can meet the extra rules';
  if (forContest?.count === 0) return <strong>No more</strong>;
  const more = hasSlate ? ' more' : '';
  return (
    <>
      <strong>
        {forContest
          ? `${forContest.isFewest ? '' : 'At most '}${forContest.count}${more}`
          : `Over ${forBoard}${more}`}
      </strong>
      <small>{forBoard === 0 ? 'A board exists already' : `${forBoard}${more} for a board to exist`}</small>
    </>
  );
}

function OwnVotes({ election, outcome, plain }: { election: Election; outcome: Outcome; plain: Outcome }) {
  const board = bestBoardOf(outcome);
  if (!board) return 'No board';
  const electedOrTied = (one: Outcome) => [...electedOf(one), ...tiedOf(one)];
  const namesOnlyIn = (one: Outcome, other: Outcome) =>
    candidateNames(
      election,
      electedOrTied(one).filter((index) => !electedOrTied(other).includes(index)),
      6,
    );
  const joining = namesOnlyIn(outcome, plain);
  const leaving = namesOnlyIn(plain, outcome);
  const givenUp = (bestBoardOf(plain)?.total ?? board.total) - board.total;
  return (
    <>
      <strong>
        {givenUp === 0 ? counted(board.total, 'approval') : `${counted(givenUp, 'approval')} fewer`}
      </strong>
      {outcome.status === 'tied' && <small>There is a tie.</small>}
      {joining && <small>In: {joining}</small>}
      {leaving && <small>Out: {leaving}</small>}
    </>
  );
}

const shadeOf = (level: Level, { suggestion }: LevelAdvice) =>
  classes(level === suggestion.level && styles.suggested);

function LevelHeadings({ election, advice }: Pick<Props, 'election' | 'advice'>) {
  return (
    <tr>
      <td />
      {advice.levels.map(({ level }) => (
        <th key={level} scope="col" className={shadeOf(level, advice)}>
          <strong>{levelName(level)}</strong>{' '}
          {level === advice.suggestion.level && <span className="tag">suggested</span>}
          <small>{levelMeaning(level, election.membership)}</small>
        </th>
      ))}
    </tr>
  );
}

interface CellsProps {
  advice: LevelAdvice;
  /** What stands under one level. */
  children: (facts: LevelFacts, index: number) => ReactNode;
}

const LevelCells = ({ advice, children }: CellsProps) =>
  advice.levels.map((facts, index) => (
    <td key={facts.level} className={shadeOf(facts.level, advice)}>
      {children(facts, index)}
    </td>
  ));

const Row = ({ label, hint, ...cells }: CellsProps & { label: string; hint: string }) => (
  <tr>
    <th scope="row">
      {label}
      <small>{hint}</small>
    </th>
    <LevelCells {...cells} />
  </tr>
);

/** What follows from the members and the slate, whatever the vote. */
function FactRows({ election, advice }: Pick<Props, 'election' | 'advice'>) {
  const { membership } = election;
  const { seats } = membership.targets;
  const gapWithoutRules = approximate(advice.levels[0]!.worst.size);
  return (
    <>
      <Row
        advice={advice}
        label="How far a group could be from its share"
        hint="At worst, on the whole board"
      >
        {({ worst }) => (
          <Figure text={gapSizeText(worst)} share={approximate(worst.size) / gapWithoutRules}>
            {gapExampleText(membership, worst)}
          </Figure>
        )}
      </Row>
      <Row advice={advice} label="Seats that the voters can move" hint="Open seats, guaranteed to no cell">
        {({ openSeats }) => <Figure text={`${openSeats} of ${seats}`} share={openSeats / seats} />}
      </Row>
      <Row advice={advice} label="Candidates needed" hint="For every seat to be contested">
        {(facts) => <Nominees facts={facts} hasSlate={election.candidates.length > 0} />}
      </Row>
    </>
  );
}

function ShareChanged({ simulation, index }: { simulation: Simulation; index: number }) {
  const share = simulation.records[index]!.changed / simulation.elections;
  return <Figure text={`${(100 * share).toFixed(0)}%`} share={share} />;
}

/** These shares are small, so the bars are drawn against the largest of them. */
function ShareGivenUp({ simulation, index }: { simulation: Simulation; index: number }) {
  const shares = simulation.records.map(({ givenUp }) => givenUp / (simulation.approvals || 1));
  const share = shares[index]!;
  return <Figure text={`${(100 * share).toFixed(1)}%`} share={share / Math.max(...shares)} />;
}

export function LevelTable({ election, advice, simulation, outcomes, action }: Props) {
  return (
    <Scroller label="The levels side by side">
      <table className={classes('data', styles.levels)}>
        <thead>
          <LevelHeadings election={election} advice={advice} />
        </thead>
        <tbody>
          <FactRows election={election} advice={advice} />
          <Row advice={advice} label="How often it changes the board" hint="In simulated elections">
            {(_, index) => (simulation ? <ShareChanged simulation={simulation} index={index} /> : '…')}
          </Row>
          <Row advice={advice} label="What that costs in approvals" hint="In simulated elections, on average">
            {(_, index) => (simulation ? <ShareGivenUp simulation={simulation} index={index} /> : '…')}
          </Row>
          {outcomes && (
            <Row advice={advice} label="With this plan’s votes" hint="Against plain approval">
              {(_, index) => (
                <OwnVotes
                  election={election}
                  outcome={outcomes[index]!.outcome}
                  plain={outcomes[0]!.outcome}
                />
              )}
            </Row>
          )}
          <tr className="screen-only">
            <td />
            <LevelCells advice={advice}>{({ level }) => action(level)}</LevelCells>
          </tr>
        </tbody>
      </table>
    </Scroller>
  );
}
