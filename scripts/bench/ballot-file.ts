import { closeSync, openSync, writeSync } from 'node:fs';
import { filled, times } from '@/base/arrays';
import { seededRandom } from '@/engine/random';
import { tablePlan, withPeople } from '@/plan/examples/examples';
import type { Plan } from '@/plan/model/plan';

const NAMES = times(30, (index) => `Candidate ${index + 1}`);

export const ballotPlan = (): Plan =>
  withPeople(
    tablePlan('Benchmark', '27 16 17 / 21 9 10', 6),
    'candidates',
    NAMES.map((name, index) => [name, index % 6]),
  );

/** Writes made-up ballots of ones and zeros, and gives each candidate's approvals. A form also has a time and an address. */
export function writeBallots(path: string, ballots: number, isForm = false): number[] {
  const random = seededRandom('ballots');
  const approvals = filled(NAMES.length, 0);
  const tick = (index: number) => (random() < 0.1 + index / 100 ? (approvals[index]!++, '1') : '0');
  const time = (line: number) =>
    new Date(Date.UTC(2031, 4, 3, 10, 0, line)).toISOString().slice(0, 19).replace('T', ' ');
  const voter = (line: number) => (isForm ? `${time(line)},voter${line}@example.org,` : '');
  const file = openSync(path, 'w');
  writeSync(file, `${isForm ? 'Timestamp,Email Address,' : ''}${NAMES.join(',')}\n`);
  for (let written = 0; written < ballots; written += 1000)
    writeSync(
      file,
      times(1000, (line) => `${voter(written + line)}${times(NAMES.length, tick).join(',')}\n`).join(''),
    );
  closeSync(file);
  return approvals;
}
