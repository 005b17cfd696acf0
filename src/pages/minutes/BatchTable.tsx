import { times } from '@/base/arrays';
import { numberText } from '@/base/text';
import { inBallotOrder } from '@/plan/model/ballot-paper';
import type { Plan } from '@/plan/model/plan';
import { holdsVotes } from '@/plan/record/vote-changes';
import { approvalsOf, countBatch, sumOfFigure, type Batch } from '@/plan/votes/batches';
import { FIGURE_LABELS } from '@/plan/votes/reconciliation';
import { usePlan } from '@/state/plan-store';
import {
  addedText,
  batchSizeText,
  batchSourceText,
  batchStateText,
  batchTotalText,
  correctionsText,
} from '@/text/count-text';
import { ColumnHeadings, RowHeading } from '@/ui/Headings';
import { Scroller } from '@/ui/Scroller';

const DIGEST_SHOWN = 16;
/** More columns than this would not fit a page, so further batches get a table of their own. */
const BATCHES_IN_A_TABLE = 8;

const sourceText = (batch: Batch) =>
  [
    batchSourceText(batch),
    addedText(batch),
    batch.file && `SHA-256 ${batch.file.digest.slice(0, DIGEST_SHOWN)}…`,
    batchStateText(batch),
    correctionsText(batch),
    batch.file?.leftOut?.replace(/\.$/, ''),
  ]
    .filter(Boolean)
    .join('. ');

interface Numbered {
  batch: Batch;
  number: number;
}

function Approvals({
  plan,
  batches,
  hasSums,
}: {
  plan: Plan;
  batches: readonly Numbered[];
  hasSums: boolean;
}) {
  const sums = approvalsOf(plan.batches);
  const figure = (value: number | null) => (value === null ? 'not known' : numberText(value));
  const lines = [
    ...inBallotOrder(plan).map(({ id, name }) => ({
      name,
      of: (batch: Batch) => batchTotalText(batch, id),
      all: sums.get(id) ?? 0,
    })),
    ...(['received', 'blank', 'spoilt'] as const).map((key) => ({
      name: FIGURE_LABELS[key],
      of: (batch: Batch) => figure(countBatch(batch)[key]),
      all: sumOfFigure(plan.batches, key),
    })),
  ];
  return (
    <Scroller label="Approvals by batch">
      <table aria-label="Approvals by batch" className="data numbers small">
        <thead>
          <tr>
            <ColumnHeadings
              names={[
                'Candidate',
                ...batches.map(({ number }) => `Batch ${number}`),
                ...(hasSums ? ['In all'] : []),
              ]}
            />
          </tr>
        </thead>
        <tbody>
          {lines.map(({ name, of, all }, line) => (
            <tr key={line}>
              <RowHeading name={name} />
              {batches.map(({ batch }) => (
                <td key={batch.id}>{of(batch)}</td>
              ))}
              {hasSums && (
                <td>
                  <strong>{figure(all)}</strong>
                </td>
              )}
            </tr>
          ))}
        </tbody>
      </table>
    </Scroller>
  );
}

/** Where each batch came from, and its approvals, so that the sums can be checked by hand. */
export function BatchTable() {
  const plan = usePlan((state) => state.plan);
  const all = plan.batches.filter(holdsVotes).map((batch, index) => ({ batch, number: index + 1 }));
  const inCount = all.filter(({ batch }) => batch.setAside === null);
  // One batch would only repeat the signed page.
  const tables = inCount.length > 1 ? Math.ceil(inCount.length / BATCHES_IN_A_TABLE) : 0;
  if (all.length === 0) return null;
  return (
    <section className="long">
      <div className="unbroken">
        <h2>Batches</h2>
        <ol aria-label="Batches" className="small">
          {all.map(({ batch }) => (
            <li key={batch.id} className="anywhere">
              <strong>
                <bdi>{batch.name}</bdi>
              </strong>
              . Received: {batchSizeText(batch)}. {sourceText(batch)}.
            </li>
          ))}
        </ol>
      </div>
      {times(tables, (table) => (
        <Approvals
          key={table}
          plan={plan}
          batches={inCount.slice(table * BATCHES_IN_A_TABLE, (table + 1) * BATCHES_IN_A_TABLE)}
          hasSums={table === tables - 1}
        />
      ))}
    </section>
  );
}
