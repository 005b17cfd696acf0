import { indices, times } from '@/base/arrays';
import type { Named } from '@/plan/model/plan';
import { HEADING, leftOut, NOTE } from '@/files/import/ledger';
import type { NameFinder } from '@/files/import/readers/names';
import { cellText, isEmptyRow, type Row, type Table } from '@/files/import/tables/table';
import { chooseContests } from '@/files/import/votes/contests';
import { columnsMatching, type TableFormat } from './format';

const SUBMITTED = /^Submitted Date/i;

const timeColumnOf = (row: Row) =>
  cellText(row, 0) === '#' ? columnsMatching(row, SUBMITTED)[0] : undefined;

interface Poll {
  name: string;
  header: Row;
  firstRow: Row;
  /** Its questions stand in each line, before their answers, and not in the headings. */
  hasPairs: boolean;
  lines: Set<number>;
  width: number;
  candidates: Named[];
}

/** A report may hold several polls, each under its own headings or told apart by the question in the line. */
function pollsOf(table: Table, finder: NameFinder): Poll[] {
  const polls = new Map<string, Poll>();
  let header: Row | undefined;
  for (const row of table.rows()) {
    if (cellText(row, 0) === '#') header = timeColumnOf(row) === undefined ? undefined : row;
    if (!header || isEmptyRow(row) || !/^\d+$/.test(cellText(row, 0))) continue;
    const first = timeColumnOf(header)! + 1;
    const hasPairs = /^(Question)?$/i.test(cellText(header, first));
    const name = cellText(hasPairs ? row : header, first);
    const poll = polls.get(name) ?? {
      name,
      header,
      firstRow: row,
      hasPairs,
      lines: new Set(),
      width: header.cells.length,
      candidates: [],
    };
    polls.set(name, poll);
    poll.lines.add(row.line);
    poll.width = Math.max(poll.width, row.cells.length);
    for (const answer of row.cells.slice(first).flatMap((text) => text.split(';'))) {
      const named = finder.labelIn(answer)?.named;
      if (named && !poll.candidates.includes(named)) poll.candidates.push(named);
    }
  }
  return [...polls.values()];
}

/** After some lines about the meeting: "#", the voter, the time, and then the answers, joined by semicolons. */
export const zoom: TableFormat = {
  name: 'Zoom poll report',
  recognise(rows, { table, finder, inquiry }) {
    if (!rows.some((row) => timeColumnOf(row) !== undefined)) return null;
    const polls = pollsOf(table, finder);
    const chosen = chooseContests(polls, finder, inquiry);
    if (chosen.length === 0) return null;
    const { header, firstRow, hasPairs } = chosen[0]!;
    const width = Math.max(...chosen.map((poll) => poll.width));
    const first = timeColumnOf(header)! + 1;
    const isQuestion = (column: number) => hasPairs && (column - first) % 2 === 0;
    function pairHeading(column: number): string {
      if (!hasPairs || column < first) return '';
      return isQuestion(column) ? 'Question' : cellText(firstRow, column - 1);
    }
    return {
      header: { ...header, cells: times(width, (column) => cellText(header, column) || pairHeading(column)) },
      serviceColumns: indices(width).filter((column) => column < first || isQuestion(column)),
      voterColumns: columnsMatching(header, /^(User Name|User Email|Email Address)$/i),
      knownFate(row) {
        if (chosen.some(({ lines }) => lines.has(row.line))) return null;
        if (polls.some(({ lines }) => lines.has(row.line))) return leftOut('an answer to another question');
        return timeColumnOf(row) === undefined ? NOTE : HEADING;
      },
    };
  },
};
