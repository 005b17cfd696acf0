import { compare } from '@/base/arrays';
import { digest } from '@/engine/digest';
import type { Candidate, Draw } from '@/engine/election';

export const lotTicket = (seed: string, name: string): string =>
  digest([`${seed}\n${name.normalize('NFC')}`]);

/** The tied candidates in the order drawn; null if a typed order leaves one of them out. */
export function lotOrder(
  draw: Draw,
  candidates: readonly Candidate[],
  tied: readonly number[],
): number[] | null {
  if (draw.kind === 'seed') {
    const tickets = new Map(tied.map((index) => [index, lotTicket(draw.seed, candidates[index]!.name)]));
    return tied.toSorted((a, b) => compare(tickets.get(a)!, tickets.get(b)!));
  }
  const position = (index: number) => draw.order.indexOf(candidates[index]!.id);
  return tied.some((index) => position(index) < 0)
    ? null
    : tied.toSorted((a, b) => position(a) - position(b));
}
