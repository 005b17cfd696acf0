import { counted, listed } from '@/base/text';
import { stageOf } from '@/plan/model/stage';
import { approvalsOf, type Batch } from '@/plan/votes/batches';
import { byName, type Part } from '@/plan/edits/parts';
import type { Plan } from '@/plan/model/plan';
import { repetitionOfFile } from '@/plan/votes/repeated-votes';

/** Whether there is anything that an import of this kind could add to. */
export function holdsAlready(plan: Plan, kind: Exclude<Part['kind'], 'votes'>): boolean {
  if (kind === 'members') return plan.members.flat().some((text) => text !== '');
  return plan[kind].length > 0;
}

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
  return part.kind === 'votes' && part.added.length > 0
    ? ['New candidates need their row and column: choose them under Candidates.']
    : [];
}

/** The batch that a file seems to repeat. */
export const earlierExportOf = ({ batches }: Plan, arriving: Batch): Batch | undefined =>
  repetitionOfFile(batches, arriving)?.batch;
