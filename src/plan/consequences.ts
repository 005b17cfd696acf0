import { counted } from '../words/text';
import { countBallots } from './ballots';
import { byName, type Part } from './parts';
import type { Plan } from './plan';

/** Whether there is anything that an import of this kind could add to. Made-up votes never are. */
export function holdsAlready(plan: Plan, kind: Exclude<Part['kind'], 'totals'>): boolean {
  if (kind === 'members') return plan.members.flat().some((text) => text !== '');
  if (kind === 'ballots')
    return !plan.madeUp && (plan.ballots.length > 0 || plan.candidates.some(({ total }) => total !== ''));
  return plan[kind].length > 0;
}

/** What an import would do to the rest of the plan. */
export function consequences(plan: Plan, part: Part): string[] {
  if (part.kind === 'members') {
    const stays = (lines: Plan['rows'], names: readonly string[], id: string | null) =>
      lines.some((line) => line.id === id && byName(names.map((name) => ({ name })))(line.name));
    const lost = [
      plan.rows.filter(({ id }) => !stays(plan.rows, part.rows, id)),
      plan.columns.filter(({ id }) => !stays(plan.columns, part.columns, id)),
    ].flat();
    const displaced = [...plan.candidates, ...plan.continuing].filter(({ row, column }) =>
      lost.some(({ id }) => id === row || id === column),
    );
    return displaced.length > 0
      ? [
          `Replacing the table leaves ${counted(displaced.length, 'person', 'people')} without a row or column until you choose one or import another slate.`,
        ]
      : [];
  }
  if (part.kind === 'candidates' && !plan.madeUp) {
    const { approvals } = countBallots(plan.ballots);
    const isKept = byName(part.people);
    const lost = plan.candidates.filter(
      ({ id, name, total }) => !isKept(name) && (approvals.get(id) || total !== ''),
    );
    return lost.length > 0
      ? [
          `Replacing the slate drops ${counted(lost.length, 'candidate')} with votes. To keep their votes, mark them as withdrawn instead.`,
        ]
      : [];
  }
  if (part.kind !== 'ballots' && part.kind !== 'totals') return [];
  return [
    ...(plan.madeUp ? ['These votes take the place of the made-up ones.'] : []),
    ...(part.added.length > 0 ? ['New candidates need their row and column: choose them under Slate.'] : []),
    ...(part.kind !== plan.source && holdsAlready(plan, 'ballots')
      ? [
          part.kind === 'totals'
            ? 'Totals will be counted from now on. Your ballots are kept, and adding puts these totals on top of theirs.'
            : 'Ballots will be counted from now on. Your typed totals are kept, but not counted.',
        ]
      : []),
  ];
}
