import type { Election, Lot } from '@/engine/election';
import { fingerprint } from '@/engine/fingerprint';
import { parsePlanFile, planOfParsedFile } from '@/plan/storage/plan-file';
import { checkPlan } from '@/plan/model/check';
import { InputError } from '@/plan/model/limits';
import { isRecord } from '@/plan/storage/migrations';
import type { Plan } from '@/plan/model/plan';
import { problemText, type PlanProblem } from '@/plan/model/problems';
import { InvalidInputError, type Settings } from './api';
import { fieldOfProblem, planOfData } from './plain-data';
import { checkShape, ELECTION_SHAPE, SETTINGS_SHAPE } from './shapes';

export interface Input {
  plan: Plan;
  election: Election;
  /** The plan as it was saved, before any setting was changed. Null where the input was tables or plain data. */
  saved: Plan | null;
  wantsSecondCount: boolean;
}

function readSavedPlan(saved: unknown): Plan {
  try {
    return typeof saved === 'string' ? parsePlanFile(saved.replace(/^\ufeff/, '')) : planOfParsedFile(saved);
  } catch (error) {
    throw error instanceof InputError ? new InvalidInputError('plan', error.message) : error;
  }
}

const withSettings = (plan: Plan, settings: Settings): Plan => ({
  ...plan,
  level: settings.level ?? plan.level,
  balance: settings.balance ?? plan.balance,
  ifShort: settings.ifShort ?? plan.ifShort,
  leastSupport: settings.minSupport?.toString() ?? plan.leastSupport,
});

/** `refuse` makes the error for a plan that cannot be counted. */
export function inputOf(
  own: Plan,
  isSaved: boolean,
  settings: Settings,
  refuse: (problems: PlanProblem[]) => Error,
): Input {
  const plan = withSettings(own, settings);
  const { election, problems } = checkPlan(plan);
  if (!election) throw refuse(problems);
  const { lotSeed: seed, secondCount = false } = settings;
  const lot: Lot | null =
    seed === undefined ? election.lot : { kind: 'seed', seed, fingerprint: fingerprint(election) };
  return { plan, election: { ...election, lot }, saved: isSaved ? own : null, wantsSecondCount: secondCount };
}

/** Takes nothing on trust, since a caller in JavaScript has no types to keep to. */
export function readInput(input: unknown, settings: unknown = {}): Input {
  const isSaved = typeof input === 'string' || (isRecord(input) && 'format' in input);
  const data = isSaved ? null : checkShape(ELECTION_SHAPE, input, 'input');
  const own = data ? planOfData(data) : readSavedPlan(input);
  const given = Object.entries(checkShape(SETTINGS_SHAPE, settings, 'settings')).filter(
    ([, value]) => value !== undefined,
  );
  const chosen: Settings = { ...data, ...Object.fromEntries(given) };
  return inputOf(own, isSaved, chosen, ([problem]) => {
    const isOfSetting = problem!.part === 'support' && chosen.minSupport !== undefined;
    return data || isOfSetting
      ? new InvalidInputError(fieldOfProblem(problem!), problem!.message)
      : new InvalidInputError('plan', problemText(problem!));
  });
}
