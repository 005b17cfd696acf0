import { isBlank, type Row } from '@/files/import/tables/table';
import { mostly } from '@/files/import/tables/values';

/** Serial numbers, zeros of formulas and the like, with no word among them. */
export const hasOnlyNumbers = ({ cells }: Row): boolean =>
  cells.every((text) => isBlank(text) || /^\s*([-–—]|#?\d+\.?|#N\/A|FALSE)\s*$/.test(text));

/** What sets a label such as "6 candidates" or "To be confirmed" apart from a name. */
const TRAITS: ((text: string) => boolean)[] = [
  (text) => /\d/.test(text),
  (text) => /^[^\p{L}\p{N}“"'‘]|:/u.test(text),
  (text) => /\p{Lu}|\p{Ll}/u.test(text) && !text.includes(' '),
  (text) => /(^| )\p{Ll}[^\p{Lu} ]*$/u.test(text),
];

/** Whether a text has no trait that most of the names beside it lack. */
export const isLikeNames = (text: string, names: readonly string[]): boolean =>
  TRAITS.every((has) => !has(text) || !mostly(names, (name) => !has(name)));

/** What follows a name in brackets or after a dash, or a footnote's mark. */
export const REMARK = /\s*(?:[([][^()[\]]*[)\]]|\s[-–—]\s.*|[*†‡]+)\s*$/;

export const remarkIn = (name: string): string =>
  name.length > 200 ? '' : (REMARK.exec(name)?.[0].trim() ?? '');
