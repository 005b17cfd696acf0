import { isRecord } from '@/plan/storage/migrations';
import {
  InvalidInputError,
  type CasesResult,
  type ElectionData,
  type SavedPlan,
  type Settings,
  type TallyResult,
} from './api.js';
import { answerCases } from './cases';
import { readInput } from './input';
import { answerTally } from './tally';

export { InvalidInputError } from './api.js';
export type {
  Candidate,
  CasesResult,
  ElectionData,
  Level,
  Person,
  Rule,
  SavedPlan,
  Settings,
  TallyResult,
} from './api.js';

/** The targets of a membership table, and how many ways to share its seats each level admits. */
export async function cases(input: ElectionData | SavedPlan, settings?: Settings): Promise<CasesResult> {
  const given: unknown = input;
  if (isRecord(given) && !('format' in given) && given.members === undefined)
    throw new InvalidInputError('members', 'It is missing. Cases are the ways to share a table’s seats.');
  return answerCases(readInput(input, settings).election.membership).json;
}

/** The board that the votes elect. A tie, or a slate that allows no board, is a result and not an error. */
export async function tally(input: ElectionData | SavedPlan, settings?: Settings): Promise<TallyResult> {
  return answerTally(readInput(input, settings)).json;
}
