// One measurement in a process of its own, so that its peak memory is its own.
import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import Papa from 'papaparse';
import { tally } from '@/engine/result/tally';
import { importText } from '@/files/import/import';
import { checkPlan } from '@/plan/model/check';
import { applyPart } from '@/plan/edits/parts';
import { ballotPlan } from './ballot-file';
import { onProcessor } from './engine/timing';

const [who, path] = process.argv.slice(2) as [string, string];

function importAndTally(): number[] {
  const plan = ballotPlan();
  const bytes = readFileSync(path);
  const digest = createHash('sha256').update(bytes).digest('hex');
  const { part } = importText({ name: path, bytes, digest, kind: 'ballots', answers: {} }, plan);
  const election = checkPlan(applyPart(part!, 'replace')(plan)).election!;
  tally(election);
  return election.candidates.map(({ approvals }) => approvals);
}

function parseOnly(): { ms: number; answer: number[] } {
  const { ms, answer: rows } = onProcessor(() => Papa.parse<string[]>(readFileSync(path, 'utf8')).data);
  return {
    ms,
    answer: rows[0]!.flatMap((heading, column) =>
      heading.startsWith('Candidate')
        ? rows.reduce((total, row) => total + (row[column] === '1' ? 1 : 0), 0)
        : [],
    ),
  };
}

console.log(
  JSON.stringify({
    ...(who === 'ours' ? onProcessor(importAndTally) : parseOnly()),
    megabytes: process.resourceUsage().maxRSS / 1024,
  }),
);
