import type { Level } from '@/engine/bounds';
import type { IfShort, Lot } from '@/engine/election';
import type { SecondCount } from '@/engine/second-count/second-count';
import type { Balance } from '@/engine/targets';
import type { Batch } from '@/plan/votes/batches';
import type { Assumptions } from './assumptions';
import { PLAIN_PRESENTATION, type Presentation } from './presentation';
import type { RosterMapping } from './roster';

export interface Named {
  id: string;
  name: string;
}

export interface PlanPerson extends Named {
  /** Ids; null until the person is given a place. */
  row: string | null;
  column: string | null;
  /** For each of the plan's attributes, the person's values: none, one or several. */
  values: readonly (readonly string[])[];
}

export interface PlanCandidate extends PlanPerson {
  withdrawn: boolean;
}

export interface PlanRule {
  id: string;
  /** An attribute's id; blank in a rule on the rows or the columns, which has `axis`. */
  attribute: string;
  axis?: Axis;
  /** A value of the attribute, or the id of a row or column. Null for each of them. */
  value: string | null;
  /** A whole number, a percentage or a fraction. Null where the rule has no such bound. */
  min: string | null;
  max: string | null;
}

export const BALLOT_ORDERS = ['slate', 'alphabetical', 'group', 'random'] as const;
export type BallotOrder = (typeof BALLOT_ORDERS)[number];

export interface BallotPaper {
  /** Null for the usual text. */
  title: string | null;
  instructions: string | null;
  date: string;
  order: BallotOrder;
  seed: string;
  /** Candidates' ids by their numbers; empty until the numbers are fixed. */
  numbering: readonly string[];
  /** It has been printed, or papers have been keyed by its numbers. */
  isIssued: boolean;
}

/** As typed, and blank in a plan without terms. A term ends at the election of its year. */
export interface Terms {
  year: string;
  length: string;
  /** By continuing member's id. */
  ends: Readonly<Record<string, string>>;
  /** Seats of this election that fill the rest of a term, and the year in which that ends. */
  vacancies: readonly { id: string; formerHolder: string; ends: string }[];
  /** Settles which of the winners with equal approvals gets the longer term. */
  lot: Lot | null;
}

export interface Closing {
  date: string;
  tellers: readonly string[];
  fingerprint: string;
  /** Candidates' ids. Null, like the next, in a count that was closed in format 2. */
  winners: readonly string[] | null;
  secondCount: SecondCount | null;
}

/** A plan has this from the start of the vote. */
export interface Vote {
  /** An ISO time. Null in a plan of an earlier format, which had no stages. */
  startedAt: string | null;
  /** Once true it stays so, whatever becomes of the votes. */
  hasHadVotes: boolean;
  /** The votes of an earlier format were taken for real ones, and the user has not yet said otherwise. */
  isAssumed: boolean;
}

export const AMENDMENT_KINDS = ['change', 'reopening', 'declined'] as const;

/** A change to what was fixed when the vote started, or to votes already entered. */
export interface Amendment {
  kind: (typeof AMENDMENT_KINDS)[number];
  /** An ISO time, or a date alone where format 2 kept no more. */
  at: string;
  /** What it was and became. */
  what: string;
  reason: string;
  /** The lines of the rules code's text that it took out and put in. Undoing them gives the text at the start. */
  removed: readonly string[];
  added: readonly string[];
}

/** A winner who did not take their seat, and who took it instead. Both are candidates' ids. */
export interface Declined {
  candidate: string;
  successor: string | null;
}

/** What a user has entered and nothing else. Numbers stay as typed, so a half-typed one is kept too. */
export interface Plan {
  name: string;
  rowDimension: string;
  columnDimension: string;
  rows: readonly Named[];
  columns: readonly Named[];
  members: readonly (readonly string[])[];
  /** The day on which the members were counted, and whether the figures are still the last election's. */
  census: { date: string; isCarriedOver: boolean };
  terms: Terms;
  /** Null unless the table was made from a list of members. */
  roster: RosterMapping | null;
  seats: string;
  level: Level;
  balance: Balance;
  ifShort: IfShort;
  /** The approvals that a winner needs: a number, or a share of the ballots. Blank for none. */
  leastSupport: string;
  attributes: readonly Named[];
  continuing: readonly PlanPerson[];
  candidates: readonly PlanCandidate[];
  rules: readonly PlanRule[];
  ballot: BallotPaper;
  presentation: Presentation;
  assumptions: Assumptions;
  /** Null while planning. */
  vote: Vote | null;
  /** Trial votes while planning, and real ones after. */
  batches: readonly Batch[];
  /** Blank where unknown. */
  eligibleVoters: string;
  /** A number of ballots or a percentage; blank for none. */
  quorum: string;
  /** Null while the result is provisional. */
  closing: Closing | null;
  /** Oldest first. Only `passGate` adds to them. */
  amendments: readonly Amendment[];
  declined: readonly Declined[];
  lot: Lot | null;
}

export type Edit = (plan: Plan) => Plan;

export type Axis = 'rows' | 'columns';
export type Roll = 'candidates' | 'continuing';

export const newId = (): string =>
  Array.from(crypto.getRandomValues(new Uint8Array(6)), (byte) => byte.toString(16).padStart(2, '0')).join(
    '',
  );

export const named = (name: string): Named => ({ id: newId(), name });

export const nameOf = (items: readonly Named[], id: string | null | undefined): string =>
  items.find((item) => item.id === id)?.name ?? '';

/** A plan in Planning, with no trial votes. */
export const NO_VOTES = {
  vote: null,
  batches: [],
  lot: null,
  closing: null,
  amendments: [],
  declined: [],
} satisfies Partial<Plan>;

export const NEW_BALLOT: BallotPaper = {
  title: null,
  instructions: null,
  date: '',
  order: 'slate',
  seed: '',
  numbering: [],
  isIssued: false,
};

export const NO_TERMS: Terms = { year: '', length: '', ends: {}, vacancies: [], lot: null };

export const blankPlan = (): Plan => ({
  name: 'Board election',
  rowDimension: 'Region',
  columnDimension: 'Specialty',
  rows: ['A', 'B'].map(named),
  columns: ['X', 'Y'].map(named),
  members: [
    ['', ''],
    ['', ''],
  ],
  roster: null,
  census: { date: '', isCarriedOver: false },
  terms: NO_TERMS,
  seats: '6',
  level: 3,
  balance: 'whole',
  ifShort: 'fill',
  leastSupport: '',
  attributes: [],
  continuing: [],
  candidates: [],
  rules: [],
  ballot: NEW_BALLOT,
  presentation: PLAIN_PRESENTATION,
  assumptions: {},
  eligibleVoters: '',
  quorum: '',
  ...NO_VOTES,
});

/** Where the command line and the library start. These are the defaults of format 1, so that scripts keep their results. */
export const scriptedPlan = (): Plan => ({ ...blankPlan(), balance: 'new', ifShort: 'stop' });

/** False where the plan has no such dimension at all, so that no column of a file can stand for it. */
export const hasDimension = (
  plan: Pick<Plan, Axis | 'rowDimension' | 'columnDimension'>,
  axis: Axis,
): boolean => plan[axis].length > 1 || (axis === 'rows' ? plan.rowDimension : plan.columnDimension) !== '';

export const hasDeclined = ({ declined }: Pick<Plan, 'declined'>, id: string): boolean =>
  declined.some(({ candidate }) => candidate === id);
