import { byName } from '@/plan/edits/parts';
import type { Plan } from '@/plan/model/plan';
import { KIND_NAMES, KINDS, type Kind } from './kinds';
import { HEADINGS, isCalled } from './readers/headings';
import { firstRows, type Table } from './tables/table';

export function namesCandidates(table: Table, { candidates }: Plan, rows: number): boolean {
  const text = firstRows(table, rows)
    .flatMap(({ cells }) => cells)
    .join('\n')
    .normalize('NFC')
    .toLowerCase();
  return candidates.slice(0, 50).some(({ name }) => name.length > 2 && text.includes(name.toLowerCase()));
}

/** What a dropped file seems to hold. The preview says so, and the user can choose otherwise. */
export function guessKind(name: string, table: Table, plan: Plan): Kind {
  const cells = firstRows(table, 6).flatMap((row) => row.cells);
  // A file called "board" or "board members" is known by its terms.
  const hasTerms = cells.some((text) => /^(term (ends?|expires)|serves until)$/i.test(text.trim()));
  if (hasTerms && !KIND_NAMES.candidates.test(name)) return 'continuing';
  const byFileName = KINDS.filter((kind) => KIND_NAMES[kind].test(name));
  if (byFileName.length === 1) return byFileName[0]!;
  if (cells.some(isCalled('Attribute'))) return 'rules';
  const isPlaced = cells.some(isCalled(plan.rowDimension)) || cells.some(byName(plan.rows));
  if (
    cells.some(HEADINGS.name) &&
    isPlaced &&
    !cells.some(HEADINGS.approvals) &&
    !cells.some(HEADINGS.voterId)
  )
    return 'candidates';
  return cells.some((text) => /timestamp|!!|start time/i.test(text)) || namesCandidates(table, plan, 20)
    ? 'ballots'
    : 'members';
}
