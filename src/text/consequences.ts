import { counted, listed, quoted } from '@/base/text';
import { stageOf } from '@/plan/model/stage';
import { rowAt, rowCount } from '@/plan/votes/ballots';
import { approvalsOf, type Batch } from '@/plan/votes/batches';
import { byName, type Part } from '@/plan/edits/parts';
import type { Plan } from '@/plan/model/plan';

/** Whether there is anything that an import of this kind could add to. */
export function holdsAlready(plan: Plan, kind: Exclude<Part['kind'], 'votes'>): boolean {
  if (kind === 'members') return plan.members.flat().some((text) => text !== '');
  return plan[kind].length > 0;
}

const ROWS_COMPARED = { least: 5, most: 200 };

/** A later export of a form starts with the ballots of the earlier one, or has the same name. */
function isEarlierExport(earlier: Batch, later: Batch): boolean {
  if (earlier.file === null) return false;
  if (earlier.file.name === later.file?.name) return true;
  if (earlier.kind !== 'ballots' || later.kind !== 'ballots') return false;
  const rows = Math.min(rowCount(earlier.pages), ROWS_COMPARED.most);
  if (rows < ROWS_COMPARED.least || rowCount(later.pages) < rows) return false;
  for (let row = 0; row < rows; row++) {
    const marks = ({ pages }: typeof earlier) => [...rowAt(pages, row).approved].sort().join();
    if (marks(earlier) !== marks(later)) return false;
  }
  return true;
}

export const earlierExportOf = ({ batches }: Plan, later: Batch): Batch | undefined =>
  batches.find((batch) => batch.setAside === null && isEarlierExport(batch, later));

/** What an import would do to the rest of the plan. */
export function consequences(plan: Plan, part: Part): string[] {
  if (part.kind === 'members') {
    const lost = (['rows', 'columns'] as const).flatMap((axis) => {
      const isKept = byName(part[axis].map((name) => ({ name })));
      return plan[axis].filter(({ name }) => !isKept(name));
    });
    const displaced = [...plan.candidates, ...plan.continuing].filter(({ row, column }) =>
      lost.some(({ id }) => id === row || id === column),
    );
    return displaced.length > 0
      ? [
          `Replacing the table leaves ${counted(displaced.length, 'person', 'people')} without a row or column until you choose one or import another slate.`,
        ]
      : [];
  }
  if (part.kind === 'candidates' && stageOf(plan) !== 'planning') {
    const isKept = byName(part.people);
    const approvals = approvalsOf(plan.batches);
    const lost = plan.candidates.filter(({ id, name }) => !isKept(name) && approvals.get(id));
    const advice =
      'If a name is only spelt differently, rename them under Candidates first. If they have withdrawn, mark that instead.';
    return lost.length > 0
      ? [
          `Replacing the slate drops the votes of ${listed(
            lost.map(({ name }) => name),
            5,
          )}. ${advice}`,
        ]
      : [];
  }
  if (part.kind !== 'votes') return [];
  const earlier = earlierExportOf(plan, part.batch);
  return [
    ...(earlier
      ? [
          `This looks like a later export of the batch ${quoted(earlier.name)}. If it is, put it in place of that batch, or its votes will count twice. Say which above.`,
        ]
      : []),
    ...(part.added.length > 0
      ? ['New candidates need their row and column: choose them under Candidates.']
      : []),
  ];
}
