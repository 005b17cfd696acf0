import { numberText } from '@/base/text';
import { useCountStatus } from '@/components/common/Tags';
import { ranking } from '@/engine/election';
import { ballotNumbers } from '@/plan/model/ballot-paper';
import { usePlan } from '@/state/plan-store';
import type { CountedElection } from '@/state/workspace';
import { cellName } from '@/text/places';
import { shortReason, verdictLabel } from '@/text/reasons';

interface Props extends CountedElection {
  /** Adds each reason in a line, and a button for the whole of it. */
  onAsk?: (id: string) => void;
}

/** Every candidate by approvals, with the margin and the result. */
export function CandidateTable({ election, tally, onAsk }: Props) {
  const { candidates, membership } = election;
  const status = useCountStatus();
  const slate = usePlan((state) => state.plan.candidates);
  const ballot = usePlan((state) => state.plan.ballot);
  const numbers = ballotNumbers({ candidates: slate, ballot });
  const ruled = [...new Set(election.rules.map(({ attribute }) => attribute))];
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
          const { id, name, cell, approvals, values } = candidates[index]!;
          const standing = tally.standings[index]!;
          const groups = [
            cellName(membership, cell),
            ...ruled.flatMap((attribute) => values[attribute]!),
          ].filter(Boolean);
          const verdict = verdictLabel(standing, status);
          return (
            <tr key={id}>
              <td className="number muted">{numbers.get(id)}</td>
              <th scope="row">
                <bdi>{name}</bdi> {onAsk && <div className="small muted">{groups.join(', ')}</div>}
              </th>
              <td className="number">{numberText(approvals)}</td>
              <td className="number wide-only">{tally.margins[index]?.toLocaleString('en') ?? '–'}</td>
              <td>
                {standing.fate === 'elected' ? (
                  <strong className="wins">{verdict}</strong>
                ) : (
                  <span className="small">{(onAsk && shortReason(election, tally, index)) || verdict}</span>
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
              </td>
            </tr>
          );
        })}
      </tbody>
    </table>
  );
}
