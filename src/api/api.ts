/* Everything that the package promises. This file imports nothing, so that its declarations stand alone. */

export type Level = 1 | 2 | 3 | 'none';

/** Each defaults to a saved plan's own, or else to level 3, `new` and `stop`, as on the command line. */
export interface Settings {
  level?: Level;
  /** Whether the bounds hold for the whole board, or for the new seats alone. */
  balance?: 'whole' | 'new';
  /** What happens if the candidates can form no admissible board. */
  ifShort?: 'fill' | 'nearest' | 'stop';
  /** The approvals that a winner needs: a number, or a share of the ballots such as `'10%'` or `'1/3'`. */
  minSupport?: number | string;
  /** Counts again by trying every board, and rejects if the two counts differ. */
  secondCount?: boolean;
  /** Settles a tie by lot. Without it, a tie is reported. */
  lotSeed?: string;
}

export interface Person {
  name: string;
  /** A name from `rows`, or a position counted from 0. It may be left out where there is one row, or no table. */
  row?: string | number;
  column?: string | number;
  /** For rules, such as `{ Gender: 'Woman', Employer: ['Amberline', 'Driftway'] }`. A text is always one value. */
  attributes?: Readonly<Record<string, string | readonly string[]>>;
}

export interface Candidate extends Person {
  /** Give every candidate's approvals, or else give `ballots`. */
  approvals?: number;
  withdrawn?: boolean;
}

/** Bounds the people on the whole board who have a value of an attribute. With no `value`, it holds for each. */
export interface Rule {
  /** An attribute's name, or else a dimension's, such as `Row`. Then `value` names a row or a column. */
  attribute: string;
  value?: string;
  /** A number of seats, or a share of the whole board such as `'40%'` or `'1/3'`. */
  min?: number | string;
  max?: number | string;
}

export interface ElectionData extends Settings {
  /** Head counts or percentages, row by row. Decimals are read exactly as they are written. `tally` needs none. */
  members?: readonly (readonly (number | string)[])[];
  seats: number;
  rows?: readonly string[];
  columns?: readonly string[];
  /** What the rows and the columns are, for rules on them. They default to `Row` and `Column`. */
  rowDimension?: string;
  columnDimension?: string;
  continuing?: readonly Person[];
  candidates?: readonly Candidate[];
  /** For each ballot, the names that it approves. */
  ballots?: readonly (readonly string[])[];
  rules?: readonly Rule[];
}

/** The text of a `.cav.json` file, or that text parsed. */
export type SavedPlan = string | { format: string; version: number };

type ByLevel<Value> = Record<1 | 2 | 3, Value>;

export interface CasesResult {
  rows: string[];
  columns: string[];
  /** For the new seats, as exact fractions in lowest terms: "81/50". */
  targets: string[][];
  balance: 'whole' | 'new';
  /** The same for the whole board. */
  boardTargets: string[][];
  /** The number of admissible cases, in digits. Null where only an estimate is in reach. */
  counts: ByLevel<string | null>;
  estimates: ByLevel<{ value: string; error: number } | null>;
  /** Null where the method ties or gives no table. */
  hamilton: number[][] | null;
  biproportional: number[][] | null;
}

/** A null figure is an unknown one. */
export interface Reconciliation {
  eligible: number | null;
  received: number | null;
  valid: number | null;
  blank: number | null;
  spoilt: number | null;
  weighted?: { votes: number | null };
  quorum?: { ballots: number | null; isMet: boolean | null };
  faults: string[];
}

export interface TallyResult {
  status: 'decided' | 'tied' | 'infeasible';
  /** Why there is no board, where there is none. */
  reason?: string;
  level: Level;
  balance: 'whole' | 'new';
  ifShort: 'fill' | 'nearest' | 'stop';
  /** Those that are not spoilt, each with its weight. Null where totals do not say. */
  ballots: number | null;
  approvals: Record<string, number>;
  /** The approvals of a best board. */
  total: number | null;
  elected: string[];
  tied: string[];
  /** Those who were tied, in the order drawn. */
  lot: string[];
  /** Seats left open. Null where there is no board. */
  open: number | null;
  /** For each winner, those next in line for their seat. Null unless the board is decided. */
  next: Record<string, string[]> | null;
  /** Seats, row by row. Null unless the board is decided. */
  allocation: number[][] | null;
  margins: Record<string, number | null>;
  reasons: Record<string, string>;
  /** How far a best board lies outside its bounds. */
  outside: { lines: number; cells: number } | null;
  /** The year in which each winner's term ends, where the plan has terms. */
  termEnds: Record<string, number> | null;
  notes: string[];
  /** Null unless a second count was asked for. */
  secondCount: 'agrees' | 'too large' | null;
  /** Null unless the input is a saved plan. While planning, its trial votes are counted. */
  stage: 'planning' | 'voting' | 'closed' | null;
  provisional: boolean;
  /** What the ballot prints. */
  rulesCode: string;
  /** What the minutes print. Null while the result is provisional. */
  recordCode: string | null;
  /** Oldest first. */
  amendments: { at: string; what: string; reason: string }[];
  closing: { date: string; tellers: readonly string[]; fingerprint: string } | null;
  reconciliation: Reconciliation;
  batches: {
    name: string;
    file: string | null;
    digest: string | null;
    ballots: number | null;
    setAside: string | null;
  }[];
  fingerprint: string;
}

/** What `cases` and `tally` reject with when their input cannot be used. */
export class InvalidInputError extends Error {
  override readonly name = 'InvalidInputError';
  /** Such as `seats` or `candidates[2].row`. It is `plan` for a fault in a saved plan. */
  readonly field: string;

  constructor(field: string, problem: string) {
    super(`${field}: ${problem}`);
    this.field = field;
  }
}
