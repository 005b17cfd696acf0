import { toRows } from '../../engine/arrays';
import { addDecimals, decimalText } from '../../engine/fraction';
import { nameKey } from '../../engine/names';
import { checkLimit, InputError } from '../../plan/limits';
import type { MembersPart } from '../../plan/parts';
import { counted, quoted } from '../../words/text';
import { option, type Dialogue } from '../questions';
import { cellText, dataRows, faultAt, type Row, type Sheet, type Table } from '../tables/table';
import { addsUp, decimalMarkOf, doubtTotal, isNothing, planTexts, valueOf, type Written } from './amounts';
import { HEADINGS } from './headings';

/** The corner of a table may name both dimensions: "Region \ Specialty". */
export const CORNER_JOINT = ' \\ ';

function checkNames(names: readonly string[], lineOf: (index: number) => Row, noun: string): void {
  const seen = new Set<string>();
  names.forEach((name, index) => {
    if (name === '') throw faultAt(lineOf(index), `A ${noun} of numbers has no name. Give it one.`);
    if (seen.has(nameKey(name)))
      throw faultAt(
        lineOf(index),
        `There are two ${noun}s called ${quoted(name)}. Merge them or rename one.`,
      );
    seen.add(nameKey(name));
  });
}

/** A line for each row and a column for each column, with or without totals. */
export function readMatrix(
  table: Table,
  sheet: Sheet,
  [label = 0, ...across]: readonly number[],
  dialogue: Dialogue,
): MembersPart {
  const down: Row[] = [];
  for (const row of dataRows(sheet, dialogue)) checkLimit('rows', down.push(row) - 1);
  if (down.length === 0 || across.length === 0)
    throw new InputError('It has headings but no numbers under them.');
  const cut = down.find(
    ({ cells }) => cells.length < sheet.header.cells.length && cells.length <= across.at(-1)!,
  );
  if (cut)
    dialogue.insist(
      'short',
      `Line ${cut.line} has fewer cells than there are headings. The file may be cut off.`,
      [option('zero', 'Take the missing cells as 0')],
      null,
    );
  const at = (row: Row, column: number): Written => ({
    text: cellText(row, column),
    line: row.line,
    place: `${cellText(row, label)} / ${sheet.headings[column]}`,
  });
  const mark = decimalMarkOf(
    down.flatMap((row) => across.map((column) => at(row, column))),
    table,
    dialogue,
  );

  /** Drops the lines that total the others. One that only looks like a total is asked about. */
  function withoutTotals<Line>(
    lines: Line[],
    noun: string,
    nameOf: (line: Line) => string,
    cellsOf: (line: Line) => Written[],
  ): Line[] {
    const found = lines.find((line) => HEADINGS.total(nameOf(line))) ?? lines.at(-1)!;
    const [name, rest] = [nameOf(found), lines.filter((line) => line !== found)];
    const others = rest.map(cellsOf);
    const partsOf = (index: number) => others.map((cells) => cells[index]!);
    const stated = cellsOf(found);
    const wrong = stated.findIndex(
      (total, index) => !isNothing(total.text) && !addsUp(partsOf(index), total, mark),
    );
    const isLabelled = HEADINGS.total(name);
    const looksLikeOne =
      wrong < 0 &&
      rest.length > 1 &&
      stated.filter((total) => valueOf(total, mark).numerator > 0n).length > 1;
    if (rest.length === 0 || !(isLabelled || looksLikeOne)) return lines;
    const text = `Does the ${noun} ${quoted(name)} total the other ${noun}s?`;
    const options = [
      option('total', 'Yes, leave it out'),
      option('keep', `No, it is a ${noun} like the others`),
    ];
    const isPlain = isLabelled || name === '' || /^(all|overall)\b/i.test(name);
    if (dialogue.insist(`total-${noun}`, text, options, isPlain ? 'total' : null) === 'keep') return lines;
    if (wrong >= 0)
      doubtTotal(
        dialogue,
        stated[wrong]!,
        decimalText(addDecimals(partsOf(wrong).map((part) => valueOf(part, mark)))),
      );
    return rest;
  }
  const rows = withoutTotals(
    down,
    'row',
    (row) => cellText(row, label),
    (row) => across.map((column) => at(row, column)),
  );
  const columns = withoutTotals(
    across,
    'column',
    (column) => sheet.headings[column]!,
    (column) => rows.map((row) => at(row, column)),
  );
  checkLimit('rows', rows.length);
  checkLimit('columns', columns.length);

  const names = {
    rows: rows.map((row) => cellText(row, label)),
    columns: columns.map((column) => sheet.headings[column]!),
  };
  checkNames(names.rows, (index) => rows[index]!, 'row');
  checkNames(names.columns, () => sheet.header, 'column');
  const [rowDimension = '', columnDimension = ''] = sheet.headings[label]!.split(/ ?\\ ?/);
  const texts = planTexts(
    rows.flatMap((row) => columns.map((column) => [at(row, column)])),
    mark,
  );
  const blanks = texts.filter((text) => text === '').length;
  if (blanks > 0) dialogue.warn(`${counted(blanks, 'cell is', 'cells are')} blank, which counts as 0.`);
  return { kind: 'members', rowDimension, columnDimension, ...names, members: toRows(texts, columns.length) };
}
