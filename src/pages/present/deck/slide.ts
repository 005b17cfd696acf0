import type { Mark } from '@/components/seat-map/model';

/* A deck is described once, as this data. `layout.ts` places it on pages, and the screen and the PowerPoint file both draw those. */

export type Tone = 'ink' | 'muted' | 'plain' | 'win';

/** One paragraph. Its `marks` stand before its text, as on the seat map. */
export interface Paragraph {
  text: string;
  marks?: readonly Mark[];
  tone?: Tone;
  isBold?: boolean;
}

export type Cell = readonly Paragraph[];

export interface TablePicture {
  kind: 'table';
  /** Repeated on each page that the table takes. */
  headings: readonly Cell[] | null;
  rows: readonly (readonly Cell[])[];
  /** Each column's part of the width. */
  weights: readonly number[];
  isGrid?: boolean;
}

export interface Series {
  name: string;
  tone: Tone;
}

export interface BarGroup {
  label: string;
  /** One for each series. */
  values: readonly number[];
  /** Gives its bar another tone, and says why in a word. */
  highlight?: { tone: Tone; word: string };
}

export interface BarsPicture {
  kind: 'bars';
  series: readonly Series[];
  panels: readonly { heading: string; groups: readonly BarGroup[] }[];
  unit: { suffix: '' | '%'; decimals: 0 | 1 };
}

export interface LinesPicture {
  kind: 'lines';
  labels: readonly string[];
  series: readonly (Series & { values: readonly number[]; isDashed?: boolean })[];
}

export interface FiguresPicture {
  kind: 'figures';
  figures: readonly { value: string; label: string }[];
}

export type Picture =
  TablePicture | BarsPicture | LinesPicture | FiguresPicture | { kind: 'cover'; subtitle: string };

/** One point, stated in its title and shown in one picture. */
export interface Slide {
  /** The presenter's changes are saved under it, so it stays. */
  id: string;
  title: string;
  /** Takes the title's place where long names would make that too long. */
  topic: string;
  /** The title says that this is not the result, so the presenter's own title does not replace it. */
  isTitleFixed?: boolean;
  picture: Picture;
  caption?: string;
  notes: string;
  /** Says in the footer what its figures are worth: that they are simulated, say, or provisional. */
  status?: string;
}

export const SIMULATED = 'Simulated figures';

export const plainCell = (text: string, style: Omit<Paragraph, 'text'> = {}): Cell => [{ text, ...style }];

const MOST_DECIMALS = 6;

/** A share of 2.96 is not shown as 3.0, which would look a whole seat from 2. */
function shareDecimals(share: number): number {
  let decimals = 1;
  if (Number.isInteger(share)) return decimals;
  while (decimals < MOST_DECIMALS && Number.isInteger(Number(share.toFixed(decimals)))) decimals++;
  return decimals;
}

export const shareText = (share: number): string => share.toFixed(shareDecimals(share));

export const decimalsOf = (value: number, { suffix, decimals }: BarsPicture['unit']): number =>
  suffix === '' && decimals > 0 ? shareDecimals(value) : decimals;

const valueText = (value: number, unit: BarsPicture['unit']): string =>
  value.toLocaleString('en', {
    minimumFractionDigits: Number.isInteger(value) ? 0 : decimalsOf(value, unit),
    maximumFractionDigits: decimalsOf(value, unit),
  }) + unit.suffix;

/** What stands at the end of a bar. */
export const barText = ({ highlight }: BarGroup, value: number, unit: BarsPicture['unit']): string =>
  valueText(value, unit) + (highlight ? ` · ${highlight.word}` : '');
