import type { Level } from '@/engine/bounds';
import type { IfShort, Lot } from '@/engine/election';
import type { Balance } from '@/engine/targets';
import type { Batch } from '@/plan/votes/batches';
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
  /** One for each of the plan's attributes. */
  values: readonly string[];
}

export interface PlanCandidate extends PlanPerson {
  withdrawn: boolean;
}

export interface PlanRule {
  id: string;
  attribute: string;
  /** Null for each value. */
  value: string | null;
  /** Null where the rule has no such bound. */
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
  attributes: readonly Named[];
  continuing: readonly PlanPerson[];
  candidates: readonly PlanCandidate[];
  rules: readonly PlanRule[];
  ballot: BallotPaper;
  presentation: Presentation;
  batches: readonly Batch[];
  /** Blank where unknown. */
  eligibleVoters: string;
  /** A number of ballots or a percentage; blank for none. */
  quorum: string;
  /** Null while the result is provisional. */
  closing: Closing | null;
  reopenings: readonly { closing: Closing; date: string; reason: string }[];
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

export const NO_VOTES = { batches: [], lot: null, closing: null, reopenings: [] } satisfies Partial<Plan>;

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
  ifShort: 'nearest',
  attributes: [],
  continuing: [],
  candidates: [],
  rules: [],
  ballot: NEW_BALLOT,
  presentation: PLAIN_PRESENTATION,
  eligibleVoters: '',
  quorum: '',
  ...NO_VOTES,
});

/** Where the command line and the library start. These are the defaults of format 1, so that scripts keep their results. */
export const scriptedPlan = (): Plan => ({ ...blankPlan(), balance: 'new', ifShort: 'stop' });
