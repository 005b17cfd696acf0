import type { Election } from '@/engine/election';
import { fingerprint } from '@/engine/fingerprint';
import { parsePlanFile, planOfParsedFile } from '@/plan/storage/plan-file';
import { checkPlan } from '@/plan/model/check';
import { InputError } from '@/plan/model/limits';
import { isRecord } from '@/plan/storage/migrations';
import type { Plan } from '@/plan/model/plan';
import { problemText } from '@/plan/model/problems';
import { InvalidInputError, type Settings } from './api';
import { fieldOfProblem, planOfData } from './plain-data';
import { checkShape, ELECTION_SHAPE, SETTINGS_SHAPE } from './shapes';

export interface Input {
  plan: Plan;
  election: Election;
}

function readSavedPlan(saved: unknown): Plan {
  try {
    return typeof saved === 'string' ? parsePlanFile(saved.replace(/^\ufeff/, '')) : planOfParsedFile(saved);
  } catch (error) {
    throw error instanceof InputError ? new InvalidInputError('plan', error.message) : error;
  }
}

/** Takes nothing on trust, since a caller in JavaScript has no types to keep to. */
export function readInput(input: unknown, settings: unknown = {}): Input {
  const isSaved = typeof input === 'string' || (isRecord(input) && 'format' in input);
  const data = isSaved ? null : checkShape(ELECTION_SHAPE, input, 'input');
  const own = data ? planOfData(data) : readSavedPlan(input);
  const given: Settings = checkShape(SETTINGS_SHAPE, settings, 'settings');
  const plan: Plan = {
    ...own,
    level: given.level ?? data?.level ?? own.level,
    balance: given.balance ?? data?.balance ?? own.balance,
    ifShort: given.ifShort ?? data?.ifShort ?? own.ifShort,
  };
  const {
    election,
    problems: [problem],
  } = checkPlan(plan);
  if (!election)
    throw data
      ? new InvalidInputError(fieldOfProblem(problem!), problem!.message)
      : new InvalidInputError('plan', problemText(problem!));
  const seed = given.lotSeed ?? data?.lotSeed;
  return {
    plan,
    election:
      seed === undefined
        ? election
        : { ...election, lot: { kind: 'seed', seed, fingerprint: fingerprint(election) } },
  };
}
