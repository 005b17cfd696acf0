import { nameKey } from '@/engine/names';
import type { VoterMarks } from '@/plan/votes/voter-marks';
import type { Identity } from '@/files/import/readers/identity';
import { columnValues, type Sheet } from '@/files/import/tables/sheet';
import type { Row } from '@/files/import/tables/table';
import { distinctCount, kindOfValues, mostly } from '@/files/import/tables/values';

/* These hashes are stored with plans, so they must never change. Each has 53 bits. */

function joined(low: number, high: number): number {
  const mixed = Math.imul(high ^ (high >>> 16) ^ low, 0xc2b2ae35);
  return (mixed >>> 11) * 2 ** 32 + (low >>> 0);
}

function hashOfText(text: string): number {
  let low = 0x811c9dc5;
  let high = 0x1b873593;
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index);
    low = Math.imul(low ^ code, 0x01000193);
    high = Math.imul(high ^ code ^ (high >>> 15), 0x85ebca6b);
  }
  return joined(low, high);
}

/** Of its numbers alone, so that "2031/05/03 9:05" is "2031-05-03 09:05". */
function hashOfTime(text: string): number {
  let low = 0x811c9dc5;
  let high = 0x1b873593;
  let number = 0;
  for (let index = 0; index <= text.length; index++) {
    const digit = index < text.length ? text.charCodeAt(index) - 48 : -1;
    if (digit >= 0 && digit <= 9) number = (number * 10 + digit) | 0;
    else {
      low = Math.imul(low ^ number, 0x01000193);
      high = Math.imul(high ^ number ^ (high >>> 15), 0x85ebca6b);
      number = 0;
    }
  }
  return joined(low, high);
}

/** "1, 2, 3" or "Voter 7" start afresh in each poll, so they say nothing of who voted. */
function onlyNumbersLines(texts: readonly string[]): boolean {
  const numbers = texts.map((text) => Number(text.replace(/\D/g, '')));
  const isOneWord =
    new Set(texts.map((text) => nameKey(text.replace(/\d/g, '')))).size * 2 <= texts.length + 1;
  return mostly(texts, (text) => /\d/.test(text)) && isOneWord && Math.min(...numbers) < 10_000
    ? Math.max(...numbers) - Math.min(...numbers) < texts.length * 3
    : false;
}

/** Repeats within the file and marks for later files ask about the same line in turn. */
export function rememberingLastLine(identity: Identity): Identity {
  let lastRow: Row | undefined;
  let text = '';
  return {
    ...identity,
    textOf(row) {
      if (row !== lastRow) text = identity.textOf(row);
      lastRow = row;
      return text;
    },
  };
}

/** Notes in `marks` who cast the ballot on a line, and when. */
export function voterMarker(
  sheet: Sheet,
  identities: readonly Identity[],
  marks: VoterMarks,
): (row: Row) => void {
  const sampled = identities
    .map(({ textOf }) => ({ textOf, texts: sheet.sample.map(textOf).filter(Boolean) }))
    .filter(({ texts }) => texts.length > 0);
  const address = sampled.find(({ texts }) => kindOfValues(texts) === 'email');
  const name = sampled.findLast(({ texts }) => kindOfValues(texts) !== 'email' && !onlyNumbersLines(texts));
  // Where every line has an address, the times add nothing.
  const timed = address?.texts.length === sheet.sample.length ? [] : sheet.columns;
  const time = timed.find((column) => {
    const values = columnValues(sheet, column);
    return kindOfValues(values) === 'time' && values[0]!.includes(':') && distinctCount(values) > 1;
  });
  return (row) => {
    const addressText = address?.textOf(row);
    const nameText = name?.textOf(row);
    const timeText = time === undefined ? '' : row.cells[time];
    if (addressText) marks.address.add(hashOfText(addressText));
    if (nameText) marks.name.add(hashOfText(nameText));
    if (timeText) marks.time.add(hashOfTime(timeText));
  };
}
