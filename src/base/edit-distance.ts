import { indices } from './arrays';

/** The slips of typing between two texts. Two letters that have changed places are one slip. */
export function editDistance(a: string, b: string): number {
  let earlier: number[] = [];
  let previous = indices(b.length + 1);
  for (let down = 0; down < a.length; down++) {
    const current = [down + 1];
    for (let across = 0; across < b.length; across++) {
      const swap = previous[across]! + (a[down] === b[across] ? 0 : 1);
      const areExchanged = down > 0 && across > 0 && a[down] === b[across - 1] && a[down - 1] === b[across];
      const exchange = areExchanged ? earlier[across - 1]! + 1 : Infinity;
      current.push(Math.min(swap, exchange, previous[across + 1]! + 1, current[across]! + 1));
    }
    earlier = previous;
    previous = current;
  }
  return previous[b.length]!;
}
