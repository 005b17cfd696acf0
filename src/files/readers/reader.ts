import type { Part } from '@/plan/parts';
import type { Plan } from '@/plan/plan';
import type { Clerk } from '@/files/tables/sheet';
import type { Table } from '@/files/tables/table';

export interface Found {
  part: Part;
  /** What the file holds, in a sentence. */
  summary: string;
}

export type Reader = (table: Table, plan: Plan, clerk: Clerk) => Found;
