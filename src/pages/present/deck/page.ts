import type { Logo } from '@/plan/model/presentation';
import type { BarGroup, BarsPicture, Cell, LinesPicture, Paragraph } from './slide';

/** Every length is in pixels of a slide of this size. */
export const SLIDE = { width: 1280, height: 720, margin: 56 };

/** Nothing on a slide is set smaller to make it fit. */
export const TYPE = { cover: 54, title: 34, figure: 76, large: 24, body: 20, small: 18 };

export const CELL_PADDING = { x: 10, y: 5 };

/** The room that a seat's mark takes, in em. */
export const MARK_WIDTH = 1.1;

export interface Box {
  x: number;
  y: number;
  width: number;
  height: number;
}

export interface TextShape {
  kind: 'text';
  box: Box;
  paragraph: Paragraph;
  size: number;
  isSerif?: boolean;
  align?: 'right';
}

export interface TableShape {
  kind: 'table';
  box: Box;
  size: number;
  widths: number[];
  rows: { cells: readonly Cell[]; height: number; isHeading: boolean }[];
  isGrid: boolean;
  /** How far below the top of each row its text starts. Null centres the text. */
  inset: number | null;
}

export interface BarsShape extends Pick<BarsPicture, 'series' | 'unit'> {
  kind: 'bars';
  box: Box;
  groups: readonly BarGroup[];
  labelWidth: number;
  barLength: number;
  /** The value of a bar at full length, which is the same on every page of one chart. */
  scale: number;
}

export type Shape =
  TextShape | TableShape | BarsShape | (LinesPicture & { box: Box }) | { kind: 'logo'; box: Box; logo: Logo };

/** A slide, or one part of a slide that is continued. */
export interface Page {
  slideId: string;
  title: TextShape;
  shapes: Shape[];
  notes: string;
}
