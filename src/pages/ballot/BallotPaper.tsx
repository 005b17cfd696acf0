import type { Election } from '@/engine/election';
import { inBallotOrder } from '@/plan/model/ballot-paper';
import { ballotInstructions, ballotTitle } from '@/text/ballot-text';
import { nameOf, type Plan } from '@/plan/model/plan';
import { usePlan } from '@/state/plan-store';
import { rulesCodeText } from '@/text/record';
import { ColumnHeadings } from '@/ui/Headings';
import { Scroller } from '@/ui/Scroller';
import { dateText } from '@/base/text';
import styles from '@/components/record/Paper.module.css';

/** Past this many names the lines are set closer, to stay on one sheet. */
const MOST_WIDELY_SPACED = 20;

function CandidateBoxes({ plan, election }: { plan: Plan; election: Election }) {
  const standing = inBallotOrder(plan).filter(({ withdrawn }) => !withdrawn);
  const dimensions = [
    { name: election.membership.rowDimension, lines: plan.rows, key: 'row' as const },
    { name: election.membership.columnDimension, lines: plan.columns, key: 'column' as const },
  ].filter(({ lines }) => lines.length > 1);
  return (
    <Scroller label="Candidates">
      <table
        className={`data ${styles.ballot}`}
        style={{ '--air': standing.length > MOST_WIDELY_SPACED ? '0.12em' : '0.45em' }}
      >
        <thead>
          <tr>
            <ColumnHeadings names={['Approve', 'No.', 'Candidate', ...dimensions.map(({ name }) => name)]} />
          </tr>
        </thead>
        <tbody>
          {standing.map((candidate) => (
            <tr key={candidate.id}>
              <td>
                <span className={styles.box} />
              </td>
              <td>{candidate.number}</td>
              <th scope="row">
                <strong>
                  <bdi>{candidate.name}</bdi>
                </strong>
              </th>
              {dimensions.map(({ lines, key }) => (
                <td key={key}>
                  <bdi>{nameOf(lines, candidate[key])}</bdi>
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </Scroller>
  );
}

export function BallotPaper({ election, facts }: { election: Election; facts: readonly string[] }) {
  const plan = usePlan((state) => state.plan);
  const [lead, ...instructions] = ballotInstructions(plan, election).split('\n');
  return (
    <>
      <div>
        <p className="muted">Ballot{plan.ballot.date && `, ${dateText(plan.ballot.date)}`}</p>
        <h2 className={styles.title} dir="auto">
          {ballotTitle(plan)}
        </h2>
      </div>
      <div>
        <p className={styles.instruction} dir="auto">
          {lead}
        </p>
        {instructions.map((line, index) => (
          <p key={index} dir="auto">
            {line}
          </p>
        ))}
      </div>
      <CandidateBoxes plan={plan} election={election} />
      <ul aria-label="The rules" className="small">
        {facts.map((fact) => (
          <li key={fact}>{fact}</li>
        ))}
      </ul>
      <p className="small" data-testid="rules-code">
        <strong>{rulesCodeText(plan)}</strong>
      </p>
    </>
  );
}
