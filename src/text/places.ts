import { toRows } from '@/base/arrays';
import type { Breach, Case, Place, Range } from '@/engine/bounds';
import { type Election } from '@/engine/election';
import { atPlace, linesOfCell, type Membership } from '@/engine/membership';
import { ceiling, fixedText, floor, fraction, type Fraction } from '@/base/fraction';
import { capitalised, inSentence, isolated, listed } from '@/base/text';

/** "AX" for one-letter names, as in the paper; otherwise "North / Teaching". Empty where there is no table. */
export function cellName(membership: Membership, cell: number): string {
  const [row, column] = linesOfCell(membership, cell);
  const names = [membership.rows.length > 1 && row, membership.columns.length > 1 && column].filter(
    (name) => name !== false,
  );
  return names.length === 2 && /^\p{Lu}{2}$/u.test(row + column)
    ? row + column
    : names.map(isolated).join(' / ');
}

/** The same in full: "region A, specialty X", or "Europe, Industry". */
export function cellDescription(membership: Membership, cell: number): string {
  const width = membership.columns.length;
  return [
    membership.rows.length > 1 && placeName(membership, { kind: 'row', index: Math.floor(cell / width) }),
    width > 1 && placeName(membership, { kind: 'column', index: cell % width }),
  ]
    .filter(Boolean)
    .join(', ');
}

/** A row or column goes by its own name, "Europe", unless that is a mere letter or both have it: "region A". */
export function placeName(membership: Membership, { kind, index }: Place): string {
  if (kind === 'cell') return cellName(membership, index) || 'the board';
  const { rows, columns, rowDimension, columnDimension } = membership;
  const name = (kind === 'row' ? rows : columns)[index]!;
  const isUnclear = /^([A-Za-z]\d?|\d+)$/.test(name) || (rows.includes(name) && columns.includes(name));
  return `${isUnclear ? `${inSentence(kind === 'row' ? rowDimension : columnDimension)} ` : ''}${isolated(name)}`;
}

/** The same at the start of a sentence. A user's own name keeps its letter case. */
export function placeTitle(membership: Membership, place: Place): string {
  const name = placeName(membership, place);
  const isOwnName = place.kind === 'cell' || [...membership.rows, ...membership.columns].includes(name);
  return isOwnName ? name : capitalised(name);
}

/** A breach in seats of the whole board, continuing members included, which is how people count. */
export function onWholeBoard({ held }: Membership, breach: Breach): Breach {
  const continuing = atPlace(held, breach);
  return { ...breach, limit: breach.limit + continuing, value: breach.value + continuing };
}

export const cellNames = (membership: Membership, cells: readonly number[]): string =>
  listed(cells.map((cell) => cellName(membership, cell)));

/** "2 in AX and 1 in BZ". */
export const amountsByCell = (membership: Membership, amounts: readonly number[], most?: number): string =>
  listed(
    amounts.flatMap((amount, cell) => (amount > 0 ? [`${amount} in ${cellName(membership, cell)}`] : [])),
    most,
  );

export const candidateNames = ({ candidates }: Election, people: readonly number[], most?: number): string =>
  listed(
    people.map((index) => isolated(candidates[index]!.name)),
    most,
  );

/** Two places, or as many more as it takes not to look whole when it is not. */
export function targetText(target: Fraction): string {
  let places = 2;
  while (floor(target) !== ceiling(target) && places < 12 && /\.0+$/.test(fixedText(target, places)))
    places++;
  return fixedText(target, places);
}

export const rangeText = ({ min, max }: Range): string => (min === max ? `${min}` : `${min}–${max}`);

/** "2 1 1 / 1 0 1". */
export const caseText = (seats: Case, width: number): string =>
  toRows(seats, width)
    .map((row) => row.join(' '))
    .join(' / ');

export function boundText(min: number | string | null, max: number | string | null): string {
  if (min === max) return `exactly ${min}`;
  if (min === null) return `at most ${max}`;
  return max === null ? `at least ${min}` : `between ${min} and ${max}`;
}

export const seatBoundText = ({ min, max }: Range, seats: number): string =>
  `${boundText(min === 0 && max > 0 ? null : min, max === seats && min > 0 ? null : max)} of the seats`;

/** "specialty X above 3"; bare, "X above 3". */
export function breachLabel(membership: Membership, breach: Breach, form?: 'bare'): string {
  const lines = breach.kind === 'row' ? membership.rows : membership.columns;
  const place =
    form && breach.kind !== 'cell' ? isolated(lines[breach.index]!) : placeName(membership, breach);
  return `${place} ${breach.side === 'max' ? 'above' : 'below'} ${onWholeBoard(membership, breach).limit}`;
}

export const remainderText = ({ numerator, denominator }: Fraction): string =>
  targetText(fraction(numerator % denominator, denominator));

export const percentText = ({ numerator, denominator }: Fraction): string =>
  `${fixedText(fraction(numerator * 100n, denominator), 1).replace(/\.0$/, '')}%`;

/** "region and specialty", or one of the two. Empty where there is no table. */
export const dimensionsText = ({ rows, columns, rowDimension, columnDimension }: Membership): string =>
  [rows.length > 1 && inSentence(rowDimension), columns.length > 1 && inSentence(columnDimension)]
    .filter(Boolean)
    .join(' and ');
