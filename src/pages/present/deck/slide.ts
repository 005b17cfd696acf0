import type { Mark } from '@/components/seat-map/model';
import { shareDecimals } from '@/text/figures';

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
  /** Its cells are people, whose names line up at the top. */
  isOfPeople?: boolean;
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

/** Names in as many columns as it takes to keep them on one page. */
export interface PeoplePicture {
  kind: 'people';
  /** `detail` is left out where the names alone just fit. */
  people: readonly { name: Paragraph; detail: string }[];
}

export interface CoverPicture {
  kind: 'cover';
  subtitle: string;
  /** What a deck that opens with its point says under the title. */
  points?: TablePicture;
}

export type Picture =
  TablePicture | BarsPicture | LinesPicture | FiguresPicture | PeoplePicture | CoverPicture;

/** One point, stated in its title and shown in one picture. */
export interface Slide {
  /** The presenter's changes are saved under it, so it stays. */
  id: string;
  title: string;
  /** Takes the title's place where long names would make that too long. */
  topic: string;
  /** The title says that this is not the result, so the presenter's own title does not replace it. */
  isTitleFixed?: boolean;
  /** A sentence between the title and the picture. */
  lead?: string;
  picture: Picture;
  caption?: string;
  notes: string;
  /** Says in the footer what its figures are worth: that they are simulated, say, or provisional. */
  status?: string;
}

export const SIMULATED = 'Simulated figures';

export const plainCell = (text: string, style: Omit<Paragraph, 'text'> = {}): Cell => [{ text, ...style }];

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
