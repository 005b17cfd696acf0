import { listed, quoted } from '@/base/text';
import { option, type Inquiry } from '@/files/import/questions';
import type { Sheet } from '@/files/import/tables/sheet';
import { firstRows } from '@/files/import/tables/table';
import { negates } from './words';

/** A heading such as "Candidates" or "Board" asks nothing. */
export const isQuestion = (text: string): boolean =>
  /[?？]/.test(text) || text.split(' ').length > 2 || negates(text);

/** The cells above the headings. */
export const titlesOf = ({ table, headingLines: { first } }: Sheet): string[] =>
  first > 1 ? firstRows(table, first).flatMap(({ line, cells }) => (line < first ? cells : [])) : [];

const MEANINGS = [
  option('approve', 'A tick approves of the candidate'),
  option('oppose', 'A tick is against: each ballot approves of all the other candidates'),
];

/** Whether the voters ticked those whom they are against. A title is weaker evidence than the question itself. */
export function ticksOppose(sheet: Sheet, questions: readonly string[], inquiry: Inquiry): boolean {
  const negating = questions.filter(negates);
  if (negating.length > 0) {
    const text = `Line ${sheet.header.line}: the voters were asked ${listed(negating.map(quoted))}, which seems to ask whom they are against. What does a tick mean?`;
    const options = negating.length === questions.length ? MEANINGS : MEANINGS.slice(0, 1);
    return inquiry.insist('ticks', text, options, null) === 'oppose';
  }
  const title = titlesOf(sheet).find(negates);
  if (title === undefined) return false;
  const text = `The title says ${quoted(title)}. What does a tick mean?`;
  return inquiry.doubt('ticks', text, MEANINGS, 'approve') === 'oppose';
}
