import { sum } from '@/base/arrays';
import { isRecord } from './migrations';
import type { StoredPage } from './stored-batches';
import { checkLimit, damaged, InputError } from '@/plan/model/limits';
import type { Plan } from '@/plan/model/plan';
import { checkStamp, FORMAT, restorePlan, storedForm } from './schema';
import { fromBase64, toBase64 } from './base64';

export const PLAN_EXTENSION = '.cav.json';

/** Most pages are of single ballots, and then say only how many rows they have. */
const writePage = ({ ticks, copies, ...rest }: StoredPage) => ({
  ...rest,
  rows: copies.length,
  ticks: toBase64(ticks),
  ...(copies.some((count) => count !== 1) && { copies: [...copies] }),
});

export function readPages(pages: unknown): unknown {
  if (!Array.isArray(pages)) return null;
  // Counted first: a few bytes of a page can claim thousands of rows.
  checkLimit(
    'ballotRows',
    sum(pages.map((page) => (isRecord(page) && Number(page.rows) > 0 ? Number(page.rows) : 0))),
  );
  return pages.map(readPage);
}

function readPage(page: unknown): unknown {
  // A plan that never became text has its pages as they are.
  if (isRecord(page) && page.ticks instanceof Uint8Array) return page;
  if (!isRecord(page) || typeof page.ticks !== 'string' || typeof page.rows !== 'number' || page.rows < 0)
    return null;
  const copies: unknown = page.copies ?? new Array<number>(Math.floor(page.rows)).fill(1);
  if (
    !Array.isArray(copies) ||
    copies.length !== page.rows ||
    !copies.every((count) => count === Number(count) >>> 0)
  )
    return null;
  return { ...page, ticks: fromBase64(page.ticks), copies: Uint32Array.from(copies) };
}

/** One key a line, and one line for each item of a list, so that people can read and compare the files. */
export function storedText(stored: { ballots: readonly StoredPage[] }): string {
  const entries = Object.entries({ ...stored, ballots: stored.ballots.map(writePage) }).map(
    ([key, value]: [string, unknown]) => {
      const isList = Array.isArray(value) && value.length > 0;
      return `  "${key}": ${isList ? `[\n${value.map((item) => `    ${JSON.stringify(item)}`).join(',\n')}\n  ]` : JSON.stringify(value)}`;
    },
  );
  return `{\n${entries.join(',\n')}\n}\n`;
}

export const planFileText = (plan: Plan): string => storedText(storedForm(plan));

export function parsePlanFile(text: string): Plan {
  let stored: unknown;
  try {
    stored = JSON.parse(text);
  } catch {
    throw text.includes(FORMAT)
      ? damaged('it is cut off, or is no longer valid JSON')
      : new InputError('This is not a plan saved by CAV Planner.');
  }
  return planOfParsedFile(stored);
}

export function planOfParsedFile(stored: unknown): Plan {
  checkStamp(stored);
  return restorePlan({
    ...stored,
    ballots: readPages(stored.ballots),
  });
}
