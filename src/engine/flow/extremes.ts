import type { Bounds } from '../bounds';
import { PathSearch } from './paths';
import { anyFlow } from './solve';

function extremeSeats(bounds: Bounds, direction: 1 | -1): number[] {
  const flow = anyFlow(bounds);
  if (!flow) throw new RangeError('These bounds admit no case.');
  const search = new PathSearch(flow);
  return bounds.cells.map((_, cell) => {
    const arc = flow.arcOf(cell);
    search.shiftToEnd(arc, direction);
    return flow.amount[arc]!;
  });
}

/** Each cell's least seats over all admissible cases. */
export const guaranteedSeats = (bounds: Bounds): number[] => extremeSeats(bounds, -1);

/** Each cell's most seats over all admissible cases. */
export const possibleSeats = (bounds: Bounds): number[] => extremeSeats(bounds, 1);
