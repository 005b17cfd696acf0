import { nameKey } from '@/engine/names';
import type { VoterMarks } from '@/plan/votes/voter-marks';
import { identitiesOf, type Identity } from '@/files/import/readers/identity';
import { columnLabel, columnValues, type Sheet } from '@/files/import/tables/sheet';
import type { Row } from '@/files/import/tables/table';
import { distinctCount, kindOfValues, mostly } from '@/files/import/tables/values';

/* These hashes are stored with plans, so they must never change. Each has 53 bits. */

function joined(low: number, high: number): number {
  const mixed = Math.imul(high ^ (high >>> 16) ^ low, 0xc2b2ae35);
  return (mixed >>> 11) * 2 ** 32 + (low >>> 0);
}

const AT_SIGN = 64;

/** 0 for no text. With `ifPlainAddress`, also 0 unless it is an address that needs no tidying: most are, and that saves time. */
function hashOfText(text: string, ifPlainAddress = false): number {
  let low = 0x811c9dc5;
  let high = 0x1b873593;
  let hasAtSign = false;
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index);
    const isCapital = code > AT_SIGN && code <= 90;
    if (ifPlainAddress && (code <= 32 || code > 126 || isCapital)) return 0;
    hasAtSign ||= code === AT_SIGN;
    low = Math.imul(low ^ code, 0x01000193);
    high = Math.imul(high ^ code ^ (high >>> 15), 0x85ebca6b);
  }
  return text === '' || (ifPlainAddress && !hasAtSign) ? 0 : joined(low, high);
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

export type VoterKey = Identity & { hashOn: (row: Row) => number; isAddress: boolean; tellsWho: boolean };

/** Each line is hashed once, both for repeats within the file and for the marks that later files are compared by. */
export function voterKeys(sheet: Sheet, columns: readonly number[]): VoterKey[] {
  return identitiesOf(sheet, columns, false).map((identity) => {
    const texts = sheet.sample.map(identity.textOf).filter(Boolean);
    const isAddress = kindOfValues(texts) === 'email';
    const column = isAddress ? columns.find((one) => columnLabel(sheet, one) === identity.label) : undefined;
    let lastRow: Row | undefined;
    let hash = 0;
    const hashOn = (row: Row) => {
      if (row !== lastRow)
        hash =
          (column !== undefined && hashOfText(row.cells[column] ?? '', true)) ||
          hashOfText(identity.textOf(row));
      lastRow = row;
      return hash;
    };
    return {
      ...identity,
      hashOn,
      isAddress,
      tellsWho: texts.length > 0 && (isAddress || !onlyNumbersLines(texts)),
    };
  });
}

/** Notes in `marks` who cast the ballot on a line, and when. */
export function voterMarker(sheet: Sheet, keys: readonly VoterKey[], marks: VoterMarks): (row: Row) => void {
  const address = keys.find(({ isAddress }) => isAddress);
  const name = keys.findLast(({ isAddress, tellsWho }) => tellsWho && !isAddress);
  // Where every line has an address, the times add nothing.
  const timed = address && sheet.sample.every(address.hashOn) ? [] : sheet.columns;
  const time = timed.find((column) => {
    const values = columnValues(sheet, column);
    return kindOfValues(values) === 'time' && values[0]!.includes(':') && distinctCount(values) > 1;
  });
  return (row) => {
    if (address) marks.address.add(address.hashOn(row));
    if (name) marks.name.add(name.hashOn(row));
    if (time !== undefined && row.cells[time]) marks.time.add(hashOfTime(row.cells[time]));
  };
}
