import { useEffect } from 'react';
import type { Election } from '@/engine/election';
import { inBallotOrder, issueBallot } from '@/plan/model/ballot-paper';
import { ballotInstructions, ballotTitle } from '@/text/ballot-text';
import { nameOf, type Plan } from '@/plan/model/plan';
import { useEdit, usePlan } from '@/state/plan-store';
import { ColumnHeadings } from '@/ui/Headings';
import { Scroller } from '@/ui/Scroller';
import { dateText } from '@/base/text';
import styles from '@/components/record/Paper.module.css';

/** Past this many names the lines are set closer, to stay on one sheet. */
const MOST_WIDELY_SPACED = 20;

/** Printing fixes the candidates' numbers, since tellers will key them from the paper. */
function useIssueOnPrint(): void {
  const edit = useEdit();
  useEffect(() => {
    const issue = () => edit((now) => (now.closing ? now : issueBallot(now)));
    addEventListener('beforeprint', issue);
    return () => removeEventListener('beforeprint', issue);
  }, [edit]);
}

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

export function BallotPaper({ election }: { election: Election }) {
  const plan = usePlan((state) => state.plan);
  useIssueOnPrint();
  const [lead, ...instructions] = ballotInstructions(plan, election).split('\n');
  return (
    <>
      <div>
        <p className="muted">Ballot{plan.ballot.date && `, ${dateText(plan.ballot.date)}`}</p>
        <h1 dir="auto">{ballotTitle(plan)}</h1>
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
    </>
  );
}
