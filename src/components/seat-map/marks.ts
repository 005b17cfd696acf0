import type { Mark } from './model';

export type Tone = 'grey' | 'ink' | 'win';

/** Paths in a box of 12 by 12. Each mark has a shape of its own, so that the map reads in greyscale. */
interface Shape {
  tone: Tone;
  fill?: string;
  stroke?: string;
  isDashed?: boolean;
}

const CIRCLE = 'M1.2 6a4.8 4.8 0 1 0 9.6 0a4.8 4.8 0 1 0-9.6 0';

export const MARK_SHAPES: Record<Mark, Shape> = {
  continuing: { tone: 'grey', fill: 'M1.5 1.5h9v9h-9z' },
  won: { tone: 'win', fill: CIRCLE, stroke: CIRCLE },
  seated: { tone: 'ink', fill: CIRCLE, stroke: CIRCLE },
  joining: { tone: 'ink', stroke: `${CIRCLE}M6 3.4v5.2M3.4 6h5.2` },
  leaving: { tone: 'ink', stroke: `${CIRCLE}M3.4 6h5.2` },
  tied: { tone: 'win', fill: 'M6 1.2a4.8 4.8 0 0 0 0 9.6z', stroke: CIRCLE },
  guaranteed: { tone: 'ink', fill: 'M3.8 6a2.2 2.2 0 1 0 4.4 0a2.2 2.2 0 1 0-4.4 0', stroke: CIRCLE },
  nominated: { tone: 'ink', stroke: CIRCLE },
  wanted: { tone: 'ink', fill: 'M4.8 1h2.4v3.8H11v2.4H7.2V11H4.8V7.2H1V4.8h3.8z' },
  open: { tone: 'grey', stroke: CIRCLE, isDashed: true },
};

/** Past this many seats in a cell, a number stands in for the marks. */
export const MOST_MARKS = 6;
