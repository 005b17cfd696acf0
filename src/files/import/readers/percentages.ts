import { decimalText } from '@/base/fraction';
import { isPercent, type DecimalMark } from '@/base/numbers';
import { option, type Inquiry } from '@/files/import/questions';
import { addsUp, valueOf, type Written } from './amounts';

/** Where each row adds up to 100, the table does not say how large the rows are; likewise the columns. */
export function doubtPercentages(
  rows: readonly Written[][],
  { mark, inquiry, isHinted }: { mark: DecimalMark; inquiry: Inquiry; isHinted: boolean },
): void {
  const columns = rows[0]!.map((_, index) => rows.map((cells) => cells[index]!));
  const hasDecimals = rows.flat().some((cell) => /[.,]/.test(decimalText(valueOf(cell, mark))));
  const isLikely = isHinted || hasDecimals || rows.flat().some(({ text }) => isPercent(text));
  for (const [noun, lines] of [
    ['row', rows],
    ['column', columns],
  ] as const) {
    const addUpTo = (text: string) => lines.every((cells) => addsUp(cells, { ...cells[0]!, text }, mark));
    const whole =
      rows.length > 1 && columns.length > 1 && ['100', ...(hasDecimals ? ['1'] : [])].find(addUpTo);
    if (!whole) continue;
    const text = `Each ${noun} adds up to ${whole}. If these are shares of each ${noun}, they do not say how large the ${noun}s are: give head counts, or shares of all members.`;
    const options = [option('counts', `The ${noun}s are of one size, so use the numbers`)];
    if (isLikely || lines.length > 2) inquiry.insist('percentages', text, options, null);
    else inquiry.warn(text);
    return;
  }
}
