import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import loadHighs from 'highs';
import type { Election } from '@/engine/election';
import { parsePlanFile } from '@/plan/storage/plan-file';
import { checkPlan } from '@/plan/model/check';
import { boardLines, marginLine } from './engine/boards';
import { countLines } from './engine/counts';
import { decadeLine } from './engine/decade';
import { ruleLines } from './engine/rules';
import type { Line } from './line';

/** Throws if the engine and a peer give different answers. */
export async function benchEngine(): Promise<Line[]> {
  const highs = await loadHighs();
  return [...boardLines(highs), marginLine(highs), ...countLines(), decadeLine()];
}

/** The search under extra rules, on made-up elections and on any plan files that are named. */
export async function benchRules(planFiles: readonly string[]): Promise<Line[]> {
  const plans = planFiles.map((path): [string, Election] => {
    const { election } = checkPlan(parsePlanFile(readFileSync(path, 'utf8')));
    if (!election) throw new Error(`${path} is not a complete plan.`);
    return [basename(path), election];
  });
  return ruleLines(await loadHighs(), plans);
}
