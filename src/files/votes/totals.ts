import { sum } from '../../engine/arrays';
import { digest } from '../../engine/digest';
import { InputError, LIMITS } from '../../plan/limits';
import { readWhole } from '../../plan/numbers';
import type { Plan } from '../../plan/plan';
import { counted, quoted } from '../../words/text';
import type { Dialogue } from '../questions';
import { doubtTotal, isNumber } from '../readers/amounts';
import { findColumn, HEADINGS } from '../readers/headings';
import type { NameFinder } from '../readers/names';
import { ignoredText, type Found } from '../readers/reader';
import { cellText, columnOptions, columnValues, dataRows, faultAt, type Sheet } from '../tables/table';
import { matchedText } from './found';

/** The columns that a list of totals would use, where they can be told. */
export function totalsColumns(sheet: Sheet, finder: NameFinder): { name?: number; approvals?: number } {
  const mostly = (column: number, test: (text: string) => unknown) =>
    columnValues(sheet, column).filter(test).length * 2 >= Math.max(1, sheet.sample.length);
  const name =
    sheet.columns.find((column) => mostly(column, (text) => finder.lookUp(text))) ??
    findColumn(sheet, HEADINGS.name);
  const numeric = sheet.columns.filter((column) => column !== name && mostly(column, isNumber));
  const headed = sheet.columns.filter(
    (column) =>
      HEADINGS.approvals(sheet.headings[column]!) && (numeric.length === 0 || numeric.includes(column)),
  );
  return { name, approvals: headed.length === 1 ? headed[0] : numeric.length === 1 ? numeric[0] : undefined };
}

/** A line for each candidate, with their approvals. */
export function readTotals(sheet: Sheet, plan: Plan, finder: NameFinder, dialogue: Dialogue): Found {
  const likely = totalsColumns(sheet, finder);
  const [nameColumn, totalColumn] = (['name', 'approvals'] as const).map((key) => {
    const assumed = likely[key] === undefined ? null : String(likely[key] + 1);
    return Number(dialogue.insist(key, `Which heading gives the ${key}?`, columnOptions(sheet), assumed)) - 1;
  }) as [number, number];
  const hasNoHeadings = finder.lookUp(sheet.headings[nameColumn]!) ?? isNumber(sheet.headings[totalColumn]!);
  const totals = new Map<string, number>();
  const lines = new Map<string, number>();
  const everything: number[] = [];
  for (const row of [
    ...(hasNoHeadings ? [sheet.header] : []),
    ...dataRows(sheet, dialogue, ({ cells }) => !finder.lookUp(cells.join(''))),
  ]) {
    const [name, text] = [cellText(row, nameColumn), cellText(row, totalColumn)];
    const isSum =
      !finder.lookUp(name) && (name === '' || HEADINGS.total(name)) && row.cells.some(HEADINGS.total);
    const approvals = readWhole(text, 0, isSum ? Infinity : LIMITS.approvals);
    if (isSum) {
      const isOfVoters = /ballots|voters/i.test(name);
      if (text !== '' && !isOfVoters && approvals !== sum(everything))
        doubtTotal(dialogue, { text, line: row.line, place: 'all candidates' }, String(sum(everything)));
      continue;
    }
    if (name === '')
      throw faultAt(row, `The name is missing beside ${quoted(text)}. Fill it in, or remove the line.`);
    if (typeof approvals === 'string') throw faultAt(row, `For ${quoted(name)}: ${approvals}`);
    everything.push(approvals);
    const candidate = finder.find(name, row.line);
    if (!candidate) continue;
    if (lines.has(candidate.id))
      throw faultAt(
        row,
        `${quoted(candidate.name)} has a total on line ${lines.get(candidate.id)} as well. Keep one.`,
      );
    lines.set(candidate.id, row.line);
    totals.set(candidate.id, approvals);
  }
  dialogue.stopIfOpen();
  if (totals.size === 0) throw new InputError('It has headings but no totals under them.');
  return {
    part: {
      kind: 'totals',
      added: finder.added,
      totals,
      digest: digest([...totals].map((entry) => `${entry.join('=')}\n`).sort()),
    },
    summary: `Totals only: ${counted(sum([...totals.values()]), 'approval')}, ${matchedText(new Set(totals.keys()), plan, finder, dialogue)}${ignoredText(sheet, [nameColumn, totalColumn])}`,
  };
}
