import type { Marking } from '@/engine/simulation/voters';

/** What the advice takes for granted. None of it bears on a result. Whatever is missing has its usual value. */
export interface Assumptions {
  /* The made-up voters and candidates. What is typed stays as typed. */
  seed?: string;
  voters?: string;
  /** In percent, by the ids of a cell's row and column with a slash between, so that it follows a row that is moved. */
  turnout?: Readonly<Record<string, string>>;
  rowLoyalty?: number;
  columnLoyalty?: number;
  renown?: number;
  candidatesPerSeat?: number;
  /* What the association does today. */
  markingToday?: Marking;
  keepsRulesToday?: boolean;
}

export const CANDIDATES_PER_SEAT = { fewest: 2, most: 6 };
