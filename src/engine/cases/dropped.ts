import type { Bounds, Range } from '@/engine/bounds';
import type { Targets } from '@/engine/targets';
import { closestWithin, type Scored } from './ranked';

/** Splits the cases of `looser` that `stricter` drops by the first bound that each breaks. */
function* droppedRegions(looser: Bounds, stricter: Bounds): Generator<Bounds> {
  let kept = looser;
  for (const part of ['rows', 'columns', 'cells'] as const) {
    for (const [index, limit] of stricter[part].entries()) {
      const { min, max } = kept[part][index]!;
      const within = (range: Range): Bounds => ({ ...kept, [part]: kept[part].with(index, range) });
      if (max > limit.max) yield within({ min: Math.max(min, limit.max + 1), max });
      if (min < limit.min) yield within({ min, max: Math.min(max, limit.min - 1) });
      kept = within({ min: Math.max(min, limit.min), max: Math.min(max, limit.max) });
    }
  }
}

/** Takes a case from each bound in turn, nearest the targets first, so that no one cause fills the list. */
export function* droppedCases(looser: Bounds, stricter: Bounds, targets: Targets): Generator<Scored> {
  const closestIn = closestWithin(looser, targets);
  const queue: Iterator<Scored>[] = [];
  function* drawFrom(cases: Iterator<Scored>): Generator<Scored> {
    const next = cases.next();
    if (next.done) return;
    queue.push(cases);
    yield next.value;
  }
  for (const region of droppedRegions(looser, stricter)) yield* drawFrom(closestIn(region));
  while (queue.length > 0) yield* drawFrom(queue.shift()!);
}
