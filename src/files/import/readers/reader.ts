import type { Part } from '@/plan/edits/parts';
import type { Plan } from '@/plan/model/plan';
import type { ReadingLog } from '@/files/import/tables/sheet';
import type { Table } from '@/files/import/tables/table';

export interface Found {
  part: Part;
  /** What the file holds, in a sentence. */
  summary: string;
}

export type Reader = (table: Table, plan: Plan, log: ReadingLog) => Found;
