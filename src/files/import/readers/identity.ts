import { nameKey } from '@/engine/names';
import { columnLabel, columnValues, type Sheet } from '@/files/import/tables/sheet';
import type { Row } from '@/files/import/tables/table';
import { areMostlyDistinct, distinctCount, isCode, kindOfValues, mostly } from '@/files/import/tables/values';
import { HEADINGS } from './headings';

/** How a column could tell one person from another. A name or a code alone is weaker than an address or an id. */
export type Identifier = 'email' | 'id' | 'code' | 'name';

const isNameLike = (text: string) =>
  text.length < 50 && /^[\p{L}\p{M}][\p{L}\p{M}\d.,'’_ -]*$/u.test(text) && text.split(' ').length <= 5;

/** One word under an unknown heading may as well be a town. */
const mayBePlace = (sheet: Sheet, column: number) =>
  !HEADINGS.personName(sheet.headings[column]!) &&
  mostly(columnValues(sheet, column), (text) => /^[\p{Lu}][\p{Ll}-]+$/u.test(text));

export function identifierOf(sheet: Sheet, column: number): Identifier | null {
  const values = columnValues(sheet, column);
  const heading = sheet.headings[column]!;
  const kind = kindOfValues(values);
  if (kind === 'email') return 'email';
  if (kind !== 'text' && kind !== 'number') return null;
  if (HEADINGS.voterId(heading)) return 'id';
  if (HEADINGS.personName(heading)) return 'name';
  if (HEADINGS.personal(heading) || values.length * 2 <= sheet.sample.length || !areMostlyDistinct(values))
    return null;
  if (HEADINGS.issuedNumber(heading)) return 'id';
  if (mostly(values, isCode)) return 'code';
  const mayBeTwoGroups = distinctCount(values) < 3 && mayBePlace(sheet, column);
  return mostly(values, isNameLike) && !mayBeTwoGroups ? 'name' : null;
}

/** One way to tell that two lines are of the same person. */
export interface Identity {
  label: string;
  /** Blank where the line does not say. */
  textOf: (row: Row) => string;
  /** Numbers start afresh on each sheet, but an address or a name means the same on all. */
  isUniversal: boolean;
}

const isNobody = (text: string) => text.length < 30 && /^(anonym.*|guest|n\/a|none|unknown|-*)$/.test(text);

function identityOf(sheet: Sheet, columns: readonly number[], isUniversal: boolean): Identity {
  const cellOf = ({ cells }: Row, column: number) => {
    const cell = cells[column] ?? '';
    // Addresses and plain text need not take the slow way.
    if (cell.includes('@')) return cell.trim().toLowerCase();
    const text = /[^ -~]| {2}/.test(cell) ? nameKey(cell) : cell.trim().toLowerCase();
    return isNobody(text) ? '' : text;
  };
  const [first = 0, ...others] = columns;
  return {
    label: columns.map((column) => columnLabel(sheet, column)).join(' with '),
    textOf: (row) =>
      others.length === 0
        ? cellOf(row, first)
        : others.reduce((text, column) => text && `${text}\n${cellOf(row, column)}`, cellOf(row, first)),
    isUniversal,
  };
}

/**
 * In a roster, a code may be a postal code, so it counts only together with the names, and names count by themselves
 * only where nothing better is there: two members may share one. A form numbers its responses, not its voters, so
 * there only an address outweighs a name.
 */
export function identitiesOf(sheet: Sheet, columns: readonly number[], isRoster: boolean): Identity[] {
  const kinds = columns.map((column) => identifierOf(sheet, column) ?? 'id');
  const ofKind = (kind: Identifier) => columns.filter((_, index) => kinds[index] === kind);
  const names = ofKind('name');
  const emails = ofKind('email').map((column) => identityOf(sheet, [column], true));
  const areNamesIdle =
    names.length === 0 ||
    (isRoster && (names.length < columns.length || (names.length === 1 && mayBePlace(sheet, names[0]!))));
  const byName = identityOf(sheet, names, true);
  const nameIfNoAddress = (row: Row) => (emails.some(({ textOf }) => textOf(row)) ? '' : byName.textOf(row));
  return [
    ...emails,
    ...ofKind('id').map((column) => identityOf(sheet, [column], false)),
    ...ofKind('code').map((column) => identityOf(sheet, isRoster ? [column, ...names] : [column], false)),
    ...(areNamesIdle ? [] : [{ ...byName, textOf: nameIfNoAddress }]),
  ];
}
