import { sum } from '@/base/arrays';
import type { Level } from '@/engine/bounds';
import type { Count } from '@/engine/cases/count';
import { dimensionCount, type Membership } from '@/engine/membership';
import { dimensionsText, amountsByCell } from './places';
import { counted, numberText } from '@/base/text';

export const levelName = (level: Level): string => (level === 'none' ? 'Plain approval' : `Level ${level}`);

/** As it reads inside a sentence. */
export const levelPhrase = (level: Level): string =>
  level === 'none' ? 'plain approval voting' : `level ${level}`;

export const LEVEL_GISTS: Record<Level, string> = {
  none: 'No bounds',
  1: 'Minimum totals',
  2: '+ maximum totals',
  3: '+ every cell',
};

/** Without continuing members the new seats are the whole board, and a target is a share. */
export const balancesOnlyNewSeats = ({ balance, continuing }: Membership): boolean =>
  balance === 'new' && continuing.length > 0;

/** Some cell's continuing members pass its share, and the other targets make room for them. */
export const hasLoweredTargets = ({ balance, targets }: Membership): boolean =>
  balance === 'new' && targets.overfull.length > 0;

/** What a group is held to. */
export const aimText = (membership: Membership): string =>
  balancesOnlyNewSeats(membership) ? 'its target for the new seats' : 'its share';

/** What a level asks for under the plan's own balance. */
export function levelMeaning(level: Level, membership: Membership): string {
  const lines = dimensionsText(membership);
  const aim = aimText(membership);
  return {
    none: `The most approved candidates win, whatever their ${lines}.`,
    1: `Each ${lines} gets at least ${aim}, rounded down.`,
    2: `Each ${lines} gets ${aim}, rounded down or up.`,
    3: `Each ${lines}${dimensionCount(membership) === 2 ? ', and each cell,' : ''} gets ${aim}, rounded down or up.`,
  }[level];
}

const superscript = (value: number) => String(value).replace(/\d/g, (digit) => '⁰¹²³⁴⁵⁶⁷⁸⁹'[Number(digit)]!);

const powerText = (mantissa: number, exponent: number): string =>
  `${mantissa.toFixed(2)} × 10${superscript(exponent)}`;

export function countText(count: Count): string {
  if (count.kind === 'exact') return numberText(count.value);
  return count.kind === 'estimate' ? `≈ ${powerText(count.mantissa, count.exponent)}` : 'too many to count';
}

export const intervalText = (count: Count): string =>
  count.kind === 'estimate'
    ? `estimate; 95% interval ±${(Math.ceil(count.error * 1000) / 10).toFixed(1)}%`
    : '';

const MOST_GUARANTEES_NAMED = 6;

export function guaranteedText(membership: Membership, guaranteed: readonly number[]): string {
  const certain = sum(guaranteed);
  const open = membership.targets.seats - certain;
  if (certain === 0) return 'No cell is guaranteed a seat.';
  const cells = guaranteed.filter((seats) => seats > 0).length;
  const where =
    cells > MOST_GUARANTEES_NAMED ? ` to ${cells} cells` : ` (${amountsByCell(membership, guaranteed)})`;
  const rest =
    open === 0 ? 'There is one case.' : `The other ${open === 1 ? 'is' : `${open} are`} discretionary.`;
  return `${counted(certain, 'seat is', 'seats are')} guaranteed${where}. ${rest}`;
}
