import type { Row } from '@/files/import/tables/table';

/** The formatting with which people set a line apart. */
export interface CellLook {
  isStruck: boolean;
  /** Blank for ordinary text on no fill. */
  colour: string;
}

export type LineLook = Pick<Row, 'isHidden' | 'struck' | 'colour'>;

/** Undefined for a plain cell. Each colour is blank where it is the usual one. */
export const cellLook = (isStruck: boolean, ink: string, fill: string): CellLook | undefined =>
  isStruck || ink || fill ? { isStruck, colour: ink || fill ? `${ink}/${fill}` : '' } : undefined;

/** Undefined for a plain line. */
export function lineLook(
  cells: readonly string[],
  looks: readonly CellLook[],
  isHidden: boolean,
): LineLook | undefined {
  if (looks.length === 0) return isHidden ? { isHidden } : undefined;
  const filled = cells.flatMap((_, column) => column);
  const struck = filled.filter((column) => looks[column]?.isStruck);
  const colour = looks[filled[filled.length >> 1]!]?.colour;
  const isShared =
    colour && filled.filter((column) => looks[column]?.colour === colour).length * 2 > filled.length;
  return { ...(isHidden && { isHidden }), ...(struck.length > 0 && { struck }), ...(isShared && { colour }) };
}
