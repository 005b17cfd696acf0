import { HEADING, leftOut, NOTE } from '@/files/import/ledger';
import { cellText, faultAt, isEmptyRow, type Row, type Table } from '@/files/import/tables/table';
import { chooseContests } from '@/files/import/votes/contests';
import type { TableFormat } from './format';

const isRule = (row: Row) => /^\*{3,}$/.test(cellText(row, 0));
const isHeading = (row: Row) => /^Candidate$/i.test(cellText(row, 0)) && /^Votes$/i.test(cellText(row, 1));
const isStatement = (row: Row) => /^[\p{L} ]+: *[\d.,]+%?$/u.test(row.cells.join(',').replace(/,+$/, ''));

/** Each position is its name, a rule of asterisks, and the lines up to the next position. */
function positionsOf(table: Table): { name: string; rows: Row[] }[] {
  const rows = [...table.rows()].filter((row) => !isEmptyRow(row));
  const starts = rows.flatMap((row, index) => (index > 0 && isRule(row) ? [index - 1] : []));
  return starts.map((start, index) => ({
    name: cellText(rows[start]!, 0),
    rows: rows.slice(start, starts[index + 1]),
  }));
}

function statedFigure(rows: readonly Row[], label: string): number | null {
  const row = rows.find((one) => cellText(one, 0).startsWith(`${label}:`));
  return row ? Number(row.cells.join('').replace(/[^\d.]/g, '')) : null;
}

/** Results only: for each position, "Candidate,Votes,Percentage" and then "Votes tallied" and "Abstentions". */
export const electionBuddy: TableFormat = {
  name: 'ElectionBuddy results',
  recognise(top, { table, finder, inquiry }) {
    if (!top.slice(0, 5).some(isRule) || !top.some(isHeading)) return null;
    const positions = positionsOf(table).filter(({ rows }) => rows.some(isHeading));
    const contests = positions.map(({ name, rows }) => ({
      name,
      rows,
      candidates: rows.flatMap((row) => finder.labelIn(cellText(row, 0))?.named ?? []),
    }));
    const chosen = chooseContests(contests, finder, inquiry);
    const rows = chosen.flatMap((contest) => contest.rows);
    const round = rows.find((row) => /^(Round 2$|Threshold:)/.test(cellText(row, 0)));
    if (round) throw faultAt(round, 'This is a ranked count, in rounds. Rankings are not approvals.');
    const header = rows.find(isHeading);
    if (!header) return null;
    const byLine = new Map(
      chosen.flatMap((contest) => contest.rows.map((row) => [row.line, contest] as const)),
    );
    const tallied = chosen.length === 1 ? statedFigure(rows, 'Votes tallied') : null;
    const abstentions = statedFigure(rows, 'Abstentions');
    // Where people abstained, the file does not say whether they are among the votes tallied.
    const isKnown = tallied !== null && abstentions === 0;
    return {
      header,
      totals: { received: isKnown ? String(tallied) : '', blank: '' },
      knownFate(row) {
        const contest = byLine.get(row.line);
        if (!contest)
          return row.line < positions[0]!.rows[0]!.line ? NOTE : leftOut('part of another position');
        if (row.line <= contest.rows.find(isHeading)!.line) return HEADING;
        return isStatement(row) ? NOTE : null;
      },
    };
  },
};
