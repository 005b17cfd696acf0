import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import loadHighs from 'highs';
import { readInput } from '@/api/input';
import type { Election } from '@/engine/election';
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

/** The search under extra rules, on made-up elections and on any that are named: plan files, or the library's plain data. */
export async function benchRules(planFiles: readonly string[]): Promise<Line[]> {
  const plans = planFiles.map((path): [string, Election] => [
    basename(path),
    readInput(JSON.parse(readFileSync(path, 'utf8'))).election,
  ]);
  return ruleLines(await loadHighs(), plans);
}
