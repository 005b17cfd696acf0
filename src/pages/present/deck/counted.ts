import { type Election } from '@/engine/election';
import type { Tally } from '@/engine/result/tally';
import type { TermAwards } from '@/engine/result/terms';
import { type Plan } from '@/plan/model/plan';
import { type CountStatus } from '@/plan/model/stage';

export interface Result {
  plan: Plan;
  election: Election;
  tally: Tally;
  /** Who would take each winner's seat. Missing while that is being worked out. */
  nextInLine?: ReadonlyMap<number, number[]>;
}

/** On trial votes, the election's candidates have placeholders for names. */
export interface Counted extends Result {
  status: CountStatus;
  terms: TermAwards | null;
}
