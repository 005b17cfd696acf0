import { quoted } from '@/base/text';
import { COUNTED, EMPTY, HEADING } from '@/files/import/ledger';
import { cellText, faultAt, filledCount, isEmptyRow, type Row } from '@/files/import/tables/table';
import { Alternatives } from './alternatives';
import type { TextFormat } from './format';

const SECTIONS = ['META', 'PROJECTS', 'VOTES'];

/** Three tables with semicolons, each under its title: META, PROJECTS and VOTES. Costs and the budget play no part. */
export const pabulib: TextFormat = {
  name: 'Pabulib',
  recognise: (start) => /^\s*"?META"?;*\s+"?key"?;\s*"?value/i.test(start),
  read(text, finder, { ledger }) {
    const alternatives = new Alternatives(finder);
    const facts = new Map<string, string>();
    const voters = new Set<string>();
    let section = '';
    let headings: string[] | null = null;
    const field = (row: Row, name: string) =>
      headings!.includes(name) ? cellText(row, headings!.indexOf(name)) : undefined;

    function readVote(row: Row): void {
      const vote = field(row, 'vote');
      const voter = cellText(row, 0);
      if (vote === undefined || row.cells.length < headings!.length)
        throw faultAt(row, 'It has no cell under “vote”. The file may be cut off.');
      if (voters.has(voter))
        throw faultAt(row, `The voter ${quoted(voter)} has an earlier line too. Keep one.`);
      voters.add(voter);
      alternatives.addBallots('1', vote.split(/\s*,\s*/).filter(Boolean), row);
    }

    ledger.enterAll(text.withSemicolons(), (row) => {
      if (isEmptyRow(row)) return EMPTY;
      const first = cellText(row, 0);
      if (filledCount(row) === 1 && SECTIONS.includes(first.toUpperCase())) {
        section = first.toUpperCase();
        headings = null;
      } else if (!headings) {
        headings = row.cells.map((heading) => heading.trim().toLowerCase());
      } else if (section === 'META') {
        facts.set(first, cellText(row, 1));
        if (first === 'vote_type' && !/^(approval|choose-1)$/i.test(cellText(row, 1)))
          throw faultAt(
            row,
            `The vote type is ${quoted(cellText(row, 1))}. Rankings and scores are not approvals.`,
          );
      } else if (section === 'PROJECTS') {
        alternatives.define(first, field(row, 'name') || first, row);
      } else {
        readVote(row);
        return COUNTED;
      }
      return HEADING;
    });
    return alternatives.finish(facts.get('num_votes'));
  },
};
