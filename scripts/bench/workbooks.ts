import { match, strictEqual } from 'node:assert';
import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { times } from '@/base/arrays';
import { seededRandom } from '@/engine/random';
import { cellName } from '@/files/import/workbooks/sheet-grid';
import { ods, odsCell, odsRow, odsTable, textCell, xlsx } from '@/files/import/workbooks/testing/made-up';
import { duration } from './engine/timing';
import type { Line } from './line';

interface Measured {
  ms: number;
  /** The ticks counted, or the refusal. */
  answer: number | string;
  megabytes: number;
}

const SCRIPT = fileURLToPath(new URL(/* @vite-ignore */ 'workbook-once.js', import.meta.url));

/** Started through a shell, because on Linux a direct child inherits the peak memory of this process. */
function measure(who: 'ours' | 'sheetjs', path: string): Measured {
  const command = [process.execPath, SCRIPT, who, path];
  const [program, ...words] =
    process.platform === 'linux' ? ['sh', '-c', '"$@"; exit $?', 'sh', ...command] : command;
  return JSON.parse(execFileSync(program!, words, { encoding: 'utf8' })) as Measured;
}

const figures = ({ ms, megabytes }: Measured) => `${duration(ms)}, ${megabytes} MB`;

function benchBallots(path: string): Line {
  const random = seededRandom('workbook');
  let ticks = 0;
  const cell = (line: number, column: number) => {
    const mark = random() < 0.25 ? 1 : 0;
    ticks += mark;
    return `<c r="${cellName(line, column)}"><v>${mark}</v></c>`;
  };
  const row = (line: number) =>
    `<row r="${line}">${times(30, (column) => cell(line, column)).join('')}</row>`;
  writeFileSync(path, xlsx(`<sheetData>${times(100_000, (index) => row(index + 1)).join('')}</sheetData>`));
  const [ours, peer] = [measure('ours', path), measure('sheetjs', path)];
  strictEqual(ours.answer, ticks);
  strictEqual(peer.answer, ticks);
  return {
    work: 'read an .xlsx sheet of 100,000 ballots for 30 candidates, against SheetJS',
    measured: `${figures(ours)} against ${figures(peer)}`,
    goal: 'less time and memory',
    met: ours.ms < peer.ms && ours.megabytes < peer.megabytes,
  };
}

function benchRefusal(path: string, work: string, bytes: Uint8Array, isCompared = false): Line {
  writeFileSync(path, bytes);
  const ours = measure('ours', path);
  match(String(ours.answer), /at most/);
  return {
    work: `refuse ${work}`,
    measured:
      figures(ours) + (isCompared ? `; SheetJS reads it in ${figures(measure('sheetjs', path))}` : ''),
    goal: '5 s; 512 MB',
    met: ours.ms <= 5000 && ours.megabytes <= 512,
  };
}

export function benchWorkbooks(folder: string): Line[] {
  const path = `${folder}/workbook`;
  const longText = 'x'.repeat(100e6);
  const oneRow = (cells: string) => xlsx(`<sheetData><row r="1">${cells}</row></sheetData>`);
  return [
    benchBallots(path),
    benchRefusal(path, 'a cell of 100 MB in .xlsx', oneRow(textCell(longText)), true),
    benchRefusal(path, 'a cell of 100 MB in .ods', ods(odsTable(odsRow(odsCell(longText))))),
    benchRefusal(path, 'a million columns in .xlsx', oneRow('<c><v>1</v></c>'.repeat(1e6))),
  ];
}
