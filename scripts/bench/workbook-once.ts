// One measurement in a process of its own, so that its peak memory is its own.
import { readFileSync } from 'node:fs';
import { openWorkbook } from '@/files/import/workbooks/open';
import { InputError } from '@/plan/model/limits';

const [who, path] = process.argv.slice(2) as [string, string];

async function countWithOurs(bytes: Uint8Array): Promise<number> {
  let ticks = 0;
  for (const sheet of await openWorkbook(bytes))
    for (const { cells } of sheet.rows()) for (const cell of cells) if (cell === '1') ticks++;
  return ticks;
}

async function countWithSheetJs(bytes: Uint8Array): Promise<number> {
  const { read } = await import('@e965/xlsx');
  const { Sheets: sheets } = read(bytes, { dense: true, cellText: false, cellHTML: false });
  let ticks = 0;
  for (const sheet of Object.values(sheets))
    for (const row of sheet['!data'] as { v: unknown }[][]) for (const { v } of row) if (v === 1) ticks++;
  return ticks;
}

const start = performance.now();
const answer = await (who === 'ours' ? countWithOurs : countWithSheetJs)(readFileSync(path)).catch(
  (error: unknown) => {
    if (error instanceof InputError) return error.message;
    throw error;
  },
);
const megabytes = Math.round(process.resourceUsage().maxRSS / 1024);
console.log(JSON.stringify({ ms: performance.now() - start, answer, megabytes }));
