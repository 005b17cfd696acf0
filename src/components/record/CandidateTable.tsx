import { numberText } from '@/base/text';
import { useCountStatus } from '@/components/common/Tags';
import { ranking } from '@/engine/election';
import { ballotNumbers } from '@/plan/model/ballot-paper';
import type { Plan } from '@/plan/model/plan';
import { usePlan } from '@/state/plan-store';
import type { CountedElection } from '@/state/workspace';
import { shortReason, verdictLabel } from '@/text/reasons';
import { groupsText } from './person-groups';

interface Props extends CountedElection {
  /** Adds each reason in a line, and a button for the whole of it. */
  onAsk?: (id: string) => void;
}

/** What became of a seat after the count was closed. */
function laterFate(declined: Plan['declined'], id: string, wasElected: boolean): string | null {
  if (declined.some(({ candidate }) => candidate === id))
    return wasElected ? 'Elected, and declined' : 'Next in line, and declined';
  return declined.some(({ successor }) => successor === id) ? 'Seated as next in line' : null;
}

function Verdict({ election, tally, onAsk, index }: Props & { index: number }) {
  const { id, name } = election.candidates[index]!;
  const standing = tally.standings[index]!;
  const isElected = standing.fate === 'elected';
  const verdict = verdictLabel(standing, useCountStatus());
  const later = usePlan(({ plan }) => laterFate(plan.declined, id, isElected));
  const sits = usePlan(
    ({ plan }) => (isElected || later !== null) && !plan.declined.some(({ candidate }) => candidate === id),
  );
  const text = later ?? ((onAsk && shortReason(election, tally, index)) || verdict);
  return (
    <>
      {sits ? (
        <strong className="wins">{text}</strong>
      ) : (
        <span className="small">
          {text}
          {onAsk && text && '.'}
        </span>
      )}{' '}
      {onAsk && standing.fate !== 'open' && (
        <button
          type="button"
          className="link small screen-only"
          aria-label={`${name}: ${verdict}. Why?`}
          onClick={() => onAsk(id)}
        >
          Why?
        </button>
      )}
    </>
  );
}

/** Every candidate by approvals, with the margin and the result. */
export function CandidateTable({ election, tally, onAsk }: Props) {
  const { candidates } = election;
  const slate = usePlan((state) => state.plan.candidates);
  const ballot = usePlan((state) => state.plan.ballot);
  const numbers = ballotNumbers({ candidates: slate, ballot });
  return (
    <table className="data" aria-label="Candidates">
      <thead>
        <tr>
          <th scope="col" className="number">
            No.
          </th>
          <th scope="col">Candidate</th>
          <th scope="col" className="number">
            Approvals
          </th>
          <th scope="col" className="number wide-only">
            Margin
          </th>
          <th scope="col">Result</th>
        </tr>
      </thead>
      <tbody>
        {ranking(election).map((index) => {
          const { id, name, approvals } = candidates[index]!;
          return (
            <tr key={id}>
              <td className="number muted">{numbers.get(id)}</td>
              <th scope="row" className="anywhere">
                <bdi>{name}</bdi>{' '}
                {onAsk && <div className="small muted">{groupsText(election, candidates[index]!)}</div>}
              </th>
              <td className="number">{numberText(approvals)}</td>
              <td className="number wide-only">{tally.margins[index]?.toLocaleString('en') ?? '–'}</td>
              <td className="anywhere">
                <Verdict election={election} tally={tally} onAsk={onAsk} index={index} />
              </td>
            </tr>
          );
        })}
      </tbody>
    </table>
  );
}
