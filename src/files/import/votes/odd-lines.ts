import { counted } from '@/base/text';
import { NOTE, TOTAL, type Fate } from '@/files/import/ledger';
import { HEADINGS, readTick } from '@/files/import/readers/headings';
import type { DoubtfulLines } from '@/files/import/tables/line-filters';
import { columnLabel, columnValues, type Sheet } from '@/files/import/tables/sheet';
import { cellText, faultAt, filledCount, isBlank, type Row } from '@/files/import/tables/table';
import { isNumber, isProse, kindOfValues, mostly } from '@/files/import/tables/values';
import type { BallotColumns } from './ballot-columns';

/** Lines of a ballot file that are out of shape: totals, signatures, a second line of headings, responses never sent. */
export interface OddLines {
  knownFate: (row: Row) => Fate | null;
  doubtful: DoubtfulLines[];
  /** Whether a line may be a footnote, if no ballot follows it. */
  isNote: (row: Row) => boolean;
  /** Throws if a line ends before the last candidate's column, where the others do not. */
  checkLength: (row: Row) => void;
  /** Most lines have a time, so the voters wrote them and no teller. */
  isForm: boolean;
}

const SHAPES = { number: /^[\s\d.,]*$/, time: /\d|^\s*$/ };

type Ticks = BallotColumns['ticks'];

/** A column that has a number, or a time, on most lines. */
interface TypedColumn {
  column: number;
  kind: keyof typeof SHAPES;
}

const typedColumns = (sheet: Sheet, voting: ReadonlySet<number | undefined>): TypedColumn[] =>
  sheet.columns.flatMap((column) => {
    if (voting.has(column)) return [];
    const values = columnValues(sheet, column);
    const kind = kindOfValues(values);
    return (kind === 'number' || kind === 'time') && values.length * 2 > sheet.sample.length
      ? [{ column, kind }]
      : [];
  });

function lacksShape({ cells }: Row, { column, kind }: TypedColumn): boolean {
  const text = cells[column] ?? '';
  const startsWithDigit = text !== '' && text.charCodeAt(0) >= 48 && text.charCodeAt(0) <= 57;
  return !(kind === 'time' && startsWithDigit) && !SHAPES[kind].test(text);
}

/** Such a line is checked against the ballots, and needs no question. */
const holdsSums = (row: Row, ticks: Ticks) =>
  ticks.some(
    ({ column }) => isNumber(cellText(row, column)) && readTick(cellText(row, column)) === undefined,
  );

const linesOutOfShape = (sheet: Sheet, guide: TypedColumn, ticks: Ticks): DoubtfulLines => ({
  key: 'odd',
  reason: `without a ${guide.kind} under ${columnLabel(sheet, guide.column)}`,
  applies: (row) => lacksShape(row, guide) && !holdsSums(row, ticks),
});

const linesWithoutTime = (sheet: Sheet, column: number, ticks: Ticks): DoubtfulLines => ({
  key: 'unfinished',
  reason: `blank under ${columnLabel(sheet, column)}, like an unfinished response`,
  applies: (row) => isBlank(row.cells[column]) && !holdsSums(row, ticks),
});

/** A first line that has text under most candidates, none of which is a mark on any other line. */
function secondHeadings({ sample, headings }: Sheet, ticks: Ticks): DoubtfulLines[] {
  const [first, ...rest] = sample;
  if (rest.length < 2) return [];
  const filled = ticks.filter(({ column }) => !isBlank(first!.cells[column]));
  const isOwnText = ({ column }: Ticks[number]) => {
    const text = cellText(first!, column);
    return (
      (text === '-' ||
        (readTick(text) === undefined && !isNumber(text) && !headings[column]!.includes(text))) &&
      !rest.some(({ cells }) => cells.includes(first!.cells[column]!))
    );
  };
  const isBallotOfDashes =
    filled.some(({ column }) => cellText(first!, column) === '-') && filled.length < ticks.length;
  if (filled.length < 2 || isBallotOfDashes || !filled.every(isOwnText)) return [];
  return [
    {
      key: 'subheadings',
      reason: 'more like headings than a ballot',
      applies: ({ line }) => line === first!.line,
    },
  ];
}

const LEAST_UNUSED_LINES = 3;

/** A sheet that was numbered in advance ends in lines that hold nothing but their number. */
function unusedLines({ sample, isShort }: Sheet, numbering: number): DoubtfulLines[] {
  const last = sample.findLastIndex((row) => filledCount(row) > 1 || !isNumber(cellText(row, numbering)));
  if (!isShort || last < 0 || sample.length - 1 - last < LEAST_UNUSED_LINES) return [];
  const applies = (row: Row) => row.line > sample[last]!.line;
  return [{ key: 'unmarked', reason: 'numbered but unmarked, after the last marked ballot', applies }];
}

/** `isGeneral` is false of a named format, which marks its unfinished responses itself. */
export function oddLinesOf(
  sheet: Sheet,
  { ticks, names, multiplier }: BallotColumns,
  isGeneral: boolean,
): OddLines {
  const voting = new Set([...ticks.map(({ column }) => column), ...names, multiplier?.column]);
  const typed = typedColumns(sheet, voting);
  const [guide] = typed;
  const isOutOfShape = (row: Row) => guide !== undefined && lacksShape(row, guide);
  const labelColumn = sheet.columns[0]!;
  const lastTick = ticks.at(-1)?.column ?? -1;
  const leastCells = sheet.sample.slice(0, -1).every(({ cells }) => cells.length > lastTick)
    ? lastTick + 1
    : 0;
  const isShortNote = (row: Row) =>
    row.cells.length < leastCells && readTick(row.cells[0]!) === undefined && !isNumber(row.cells[0]!);
  const lastTime = typed.findLast(({ kind }) => kind === 'time');
  const labels = columnValues(sheet, labelColumn);
  const labelsAreAddresses = kindOfValues(labels) === 'email';
  const mayHoldNotes = !names.includes(labelColumn) && !mostly(labels, isProse);
  return {
    isForm: lastTime !== undefined && columnValues(sheet, lastTime.column)[0]!.includes(':'),
    isNote: ({ cells }) =>
      (cells[0]!.startsWith('#') && !/^#\d/.test(cells[0]!)) ||
      (mayHoldNotes &&
        cells[0]!.length > 4 &&
        isProse(cells[0]!) &&
        labels.indexOf(cells[0]!) === labels.lastIndexOf(cells[0]!)),
    knownFate(row) {
      const label = row.cells[labelColumn] ?? '';
      if (
        label.length > 1 &&
        label.length < 20 &&
        /^\s*(sub|grand|[tsgir合и])/i.test(label) &&
        HEADINGS.total(label)
      )
        return TOTAL;
      const isOdd =
        isOutOfShape(row) ||
        isShortNote(row) ||
        (labelsAreAddresses && label.includes(' ') && isProse(label));
      return isOdd && filledCount(row) === 1 ? NOTE : null;
    },
    doubtful: [
      ...(guide && isOutOfShape(sheet.sample[0]!) ? [] : secondHeadings(sheet, ticks)),
      ...(guide?.kind === 'number' && isGeneral ? unusedLines(sheet, guide.column) : []),
      ...(guide ? [linesOutOfShape(sheet, guide, ticks)] : []),
      ...(lastTime && isGeneral ? [linesWithoutTime(sheet, lastTime.column, ticks)] : []),
    ],
    checkLength(row) {
      if (row.cells.length < leastCells)
        throw faultAt(
          row,
          `It has ${counted(row.cells.length, 'cell')}, where the other lines have ${leastCells} or more. The file may be cut off.`,
        );
    },
  };
}
