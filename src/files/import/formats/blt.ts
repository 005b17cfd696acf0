import { cleanName } from '@/engine/names';
import { InputError } from '@/plan/model/limits';
import { listed, quoted } from '@/base/text';
import { COUNTED, EMPTY, HEADING, NOTE } from '@/files/import/ledger';
import { option } from '@/files/import/questions';
import { faultAt, type Row } from '@/files/import/tables/table';
import { Alternatives } from './alternatives';
import type { TextFormat } from './format';

const withoutComment = ({ cells }: Row) => cells[0]!.replace(/(^|\s)#[^"]*$/, '').trim();

/** The names follow the ballots and a lone 0. The title comes last. */
function frameOf(lines: Iterable<Row>) {
  const names: { name: string; row: Row }[] = [];
  let first: Row | undefined;
  let end: Row | undefined;
  for (const row of lines) {
    const text = withoutComment(row);
    if (text === '') continue;
    first ??= row;
    if (!end) {
      if (text === '0') end = row;
      continue;
    }
    const onLine = /^"[^"]*"(\s+"[^"]*")+$/.test(text) ? text.match(/"[^"]*"/g)! : [text];
    for (const name of onLine) names.push({ name: cleanName(name.replace(/^(["'])(.*)\1$/, '$2')), row });
  }
  const count = parseInt(withoutComment(first!));
  if (!end || names.length < count)
    throw new InputError(
      `It should end with a lone 0 and the names of ${count} candidates. The file may be cut off.`,
    );
  return { firstLine: first!.line, endLine: end.line, names: names.slice(0, count) };
}

/** OpaVote's format: "candidates seats", then "copies 1 4 5 0" for each ballot. Ranked ballots look the same. */
export const blt: TextFormat = {
  name: 'BLT (OpaVote)',
  recognise: (start) =>
    /^\d+ +\d+\s*\n\s*((-\d+\s+)+)?(\(.*\) *)?[\d.]+( +[\d=-]+)* +0\s*\n/.test(
      start.replace(/(^|[ \t])#.*/gm, '').trimStart(),
    ),
  read(text, finder, { inquiry, ledger }) {
    const { firstLine, endLine, names } = frameOf(text.lines());
    const alternatives = new Alternatives(finder);
    names.forEach(({ name, row }, index) => alternatives.define(String(index + 1), name, row));
    let reorderedLine = 0;
    let allListEveryone = true;
    ledger.enterAll(text.lines(), (row) => {
      const line = withoutComment(row);
      if (line === '') return row.cells[0] === '' ? EMPTY : NOTE;
      if (row.line === firstLine || row.line >= endLine) return HEADING;
      if (/^(-\d+\s*)+$/.test(line)) {
        const withdrawn = line.match(/\d+/g)!.map((number) => names[Number(number) - 1]?.name ?? number);
        inquiry.warn(
          `The file marks ${listed(withdrawn)} as withdrawn. Their approvals are read; mark them as withdrawn on the slate too.`,
        );
        return HEADING;
      }
      const [, count, list = ''] = /^(?:\(.*\)\s*)?([\d.]+)\s+((?:[\d=-]+\s+)*)0$/.exec(line) ?? [];
      if (!count) throw faultAt(row, `${quoted(line)} is not a whole ballot. Write it like 1 2 4 0.`);
      const numbers = list.match(/\d+/g) ?? [];
      if (numbers.some((number, index) => Number(number) < Number(numbers[index - 1])))
        reorderedLine ||= row.line;
      allListEveryone &&= numbers.length === names.length;
      alternatives.addBallots(count.replace(/\.0+$/, ''), numbers, row);
      return COUNTED;
    });
    if (reorderedLine && allListEveryone)
      throw faultAt(
        { line: reorderedLine },
        'Every ballot lists every candidate, in an order of its own. Rankings are not approvals.',
      );
    if (reorderedLine) {
      const question = `Line ${reorderedLine} lists its candidates in an order of its own, as a ranking does. Rankings cannot be counted.`;
      inquiry.ask(
        'ranked',
        question,
        [option('approvals', 'They are approval ballots: the order means nothing')],
        null,
      );
    }
    return alternatives.finish();
  },
};
