import { sum } from '@/base/arrays';
import { isPercent } from '@/base/numbers';
import { leftOut, NOTE, TOTAL, type Fate } from '@/files/import/ledger';
import { nearMatch } from '@/files/import/near-match';
import type { NameFinder } from '@/files/import/readers/names';
import type { Sheet } from '@/files/import/tables/sheet';
import { cellText, type Row } from '@/files/import/tables/table';
import { isNumber } from '@/files/import/tables/values';
import { bareTotal, nameIn, type TotalsColumns } from './totals-columns';
import { figureCalled } from './totals-figures';

/** The lines among a list of totals that are no candidate's, and the headings under which the others stand. */
export interface Sections {
  /** By line. */
  fates: ReadonlyMap<number, Fate>;
  headingOver: (row: Row) => string;
}

const SECTION = leftOut('a heading over other lines');

/**
 * A line without a count is a heading or a note, and a line that adds up the candidates next to it is a subtotal. But
 * while a candidate is missing from the list, a name that could be theirs is left for the user to judge.
 */
export function sectionsOf(sheet: Sheet, { names, approvals }: TotalsColumns, finder: NameFinder): Sections {
  const lines = sheet.sample.map((row) => {
    const texts = approvals.map((column) => bareTotal(cellText(row, column)));
    const counts = texts.filter((text) => isNumber(text) && !isPercent(text));
    const name = nameIn(row, names);
    return {
      row,
      name,
      candidate: finder.labelIn(name)?.named,
      isEmpty: texts.every((text) => text === ''),
      count: counts.length > 0 ? sum(counts.map((text) => Number(text.replace(/\D/g, '')))) : null,
    };
  });
  const present = new Set(lines.map(({ candidate }) => candidate));
  const missing = finder.known.filter((candidate) => !present.has(candidate)).map(({ name }) => name);
  const fates = new Map<number, Fate>();
  const headings = new Map<number, string>();
  const total = sum(lines.map(({ candidate, count }) => (candidate ? (count ?? 0) : 0)));

  /** The total of the candidates from a line on, up or down. */
  function runFrom(start: number, step: number): number {
    const counts: number[] = [];
    for (let index = start; lines[index]?.candidate; index += step) counts.push(lines[index]!.count ?? 0);
    return sum(counts);
  }

  let heading = '';
  for (const [index, { row, name, candidate, count, isEmpty }] of lines.entries()) {
    headings.set(row.line, heading);
    if (candidate || finder.known.length === 0 || figureCalled(name) || nearMatch(name, missing)) continue;
    const headsOthers = lines[index + 1]?.candidate !== undefined;
    if (count === null) {
      if (isEmpty && headsOthers) heading = name || row.cells.join('').trim();
      if (isEmpty || missing.length === 0) fates.set(row.line, isEmpty && headsOthers ? SECTION : NOTE);
    } else if (count > 0 && missing.length === 0) {
      if (count === runFrom(index + 1, 1)) heading = name;
      if ([total, runFrom(index + 1, 1), runFrom(index - 1, -1)].includes(count)) fates.set(row.line, TOTAL);
    }
  }
  return { fates, headingOver: ({ line }) => headings.get(line) ?? heading };
}
