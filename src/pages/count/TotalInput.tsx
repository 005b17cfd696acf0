import type { ClipboardEvent } from 'react';
import { useProblemMark } from '@/components/common/PlanField';
import { typeTotals } from '@/plan/edits/batch-edits';
import { typedTotal, type TotalsBatch } from '@/plan/votes/batches';
import type { Named } from '@/plan/model/plan';
import { complain } from '@/state/notices';
import { useEdit } from '@/state/plan-store';
import { counted } from '@/base/text';
import { CommittedInput } from '@/ui/CommittedInput';

interface Props {
  batch: TotalsBatch;
  candidate: Named;
  /** The ids of the candidates as they are listed, which a pasted column fills. */
  listed: readonly string[];
}

export function TotalInput({ batch, candidate: { id, name }, listed }: Props) {
  const edit = useEdit();
  const batchId = batch.id;

  /** A pasted column of numbers fills downwards. One with names is left to the importer. */
  function onPaste(event: ClipboardEvent) {
    const text = event.clipboardData.getData('text/plain').trimEnd();
    const totals = text.split(/\r\n?|[\n\t]/);
    if (totals.length < 2 || /\p{L}/u.test(text)) return;
    event.preventDefault();
    const below = listed.slice(listed.indexOf(id));
    if (totals.length > below.length) {
      return complain(
        `That is ${totals.length} numbers, for ${counted(below.length, 'candidate')} from here down. Nothing was pasted.`,
      );
    }
    edit(
      typeTotals(batchId, Object.fromEntries(totals.map((total, index) => [below[index]!, total.trim()]))),
    );
  }

  return (
    <CommittedInput
      aria-label={`Approvals, ${name}`}
      {...useProblemMark(`total/${batchId}/${id}`)}
      className="amount"
      dir="ltr"
      inputMode="numeric"
      placeholder="not known"
      data-imports="ballots"
      value={typedTotal(batch, id)}
      onCommit={(text) => edit(typeTotals(batchId, { [id]: text }))}
      onFocus={(event) => event.target.select()}
      onPaste={onPaste}
    />
  );
}
