import { counted, listed, numberText } from '../words/text';
import { countBallots } from './ballots';
import { byName, type Part } from './parts';
import { reduceToTotals } from './people-edits';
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
  if (part.kind === 'candidates' && !plan.madeUp) {
    const isKept = byName(part.people);
    const lost = reduceToTotals(plan).candidates.filter(
      ({ name, total }) => !isKept(name) && /[1-9]/.test(total),
    );
    const advice =
      'If a name is only spelt differently, rename them under Slate first. If they have withdrawn, mark that instead.';
    return lost.length > 0
      ? [
          `Replacing the slate drops the votes of ${listed(
            lost.map(({ name }) => name),
            5,
          )}. ${advice}`,
        ]
      : [];
  }
  if (part.kind !== 'ballots' && part.kind !== 'totals') return [];
  const held = countBallots(plan.ballots).ballots;
  return [
    ...(part.kind === 'ballots' && !plan.madeUp && held > 0
      ? [
          `The plan holds ${counted(held, 'ballot')}; adding makes ${numberText(held + countBallots(part.pages).ballots)}. If this is a later export of the same form, replace them.`,
        ]
      : []),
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
