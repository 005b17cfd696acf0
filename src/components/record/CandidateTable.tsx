import { ranking } from '@/engine/election';
import { valuesText } from '@/plan/model/values';
import type { CountedElection } from '@/state/workspace';
import { cellName } from '@/text/places';
import { MARGIN_MEANING, shortReason, verdictLabel } from '@/text/reasons';
import { numberText } from '@/base/text';

export function CandidateTable({ election, tally }: CountedElection) {
  const { candidates, membership } = election;
  const attributesWithRules = [...new Set(election.rules.map(({ attribute }) => attribute))];
  return (
    <section className="long">
      <h2>Approvals and margins</h2>
      <p className="small muted">{MARGIN_MEANING}</p>
      <table className="data" aria-label="Candidates">
        <thead>
          <tr>
            <th scope="col">Candidate</th>
            <th scope="col" className="number">
              Approvals
            </th>
            <th scope="col" className="number">
              Margin
            </th>
            <th scope="col">Result</th>
          </tr>
        </thead>
        <tbody>
          {ranking(election).map((index) => {
            const { id, name, cell, approvals, values } = candidates[index]!;
            const standing = tally.standings[index]!;
            return (
              <tr key={id}>
                <th scope="row" className="anywhere">
                  <bdi>{name}</bdi>
                  <div className="small muted">
                    {[
                      cellName(membership, cell),
                      ...attributesWithRules.map((attribute) => valuesText(values[attribute]!)),
                    ]
                      .filter(Boolean)
                      .join(', ')}
                  </div>
                </th>
                <td className="number">{numberText(approvals)}</td>
                <td className="number">{tally.margins[index]?.toLocaleString('en') ?? '–'}</td>
                <td className="anywhere">
                  {standing.fate === 'elected' ? (
                    <strong className="wins">{verdictLabel(standing)}</strong>
                  ) : (
                    <span className="small">{shortReason(election, tally, index)}</span>
                  )}
                </td>
              </tr>
            );
          })}
        </tbody>
      </table>
    </section>
  );
}
