import type { Part } from '../../plan/parts';
import type { Plan } from '../../plan/plan';
import { listed } from '../../words/text';
import type { Dialogue } from '../questions';
import type { Sheet, Table } from '../tables/table';

export interface Found {
  part: Part;
  /** How the file was understood, in a sentence. */
  summary: string;
}

export type Reader = (table: Table, plan: Plan, dialogue: Dialogue) => Found;

/** The end of a summary: "; ignored: Timestamp." */
export function ignoredText({ columns, headings }: Sheet, used: readonly (number | undefined)[]): string {
  const kept = new Set(used);
  const ignored = columns
    .filter((column) => !kept.has(column))
    .map((column) => headings[column] || `column ${column + 1}`);
  return ignored.length > 0 ? `; ignored: ${listed(ignored).replace(/\.$/, '')}.` : '.';
}
