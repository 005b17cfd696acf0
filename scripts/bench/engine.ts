import loadHighs from 'highs';
import { boardLines, marginLine, ruleLine } from './engine/boards';
import { countLines } from './engine/counts';
import type { Line } from './line';

/** Throws if the engine and a peer give different answers. */
export async function benchEngine(): Promise<Line[]> {
  const highs = await loadHighs();
  return [...boardLines(highs), marginLine(highs), ...countLines(), ruleLine(highs)];
}
