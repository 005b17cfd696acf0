import { sum } from '@/base/arrays';

interface Figures {
  name: string;
  numbers: readonly number[];
  /** The numbers of the lines beside it. */
  others: readonly (readonly number[])[];
  isLast: boolean;
}

/** A line this many times smaller than any other, or larger than all together, is on another scale. */
const SCALE = 15;

const weak = (why: string) => ({ why, isStrong: false });

/** Why a row or column may hold something other than head counts. `across` is what runs the other way. */
export function signOfOtherFigures(
  { name, numbers, others, isLast }: Figures,
  across: string,
  seats: readonly number[],
): { why: string; isStrong: boolean } | null {
  const totals = numbers.map((_, index) => sum(others.map((other) => other[index]!)));
  const [size, all, least] = [sum(numbers), sum(totals), Math.min(...others.map(sum))];
  if (size === 0 || all === 0 || numbers.length < 2) return null;
  if (/^(board |number of )?(seats?|delegates|quota)\b/i.test(name))
    return { why: 'may hold seats', isStrong: true };
  if (seats.includes(size) && size * 3 < least) return weak(`adds up to ${size}, the number of seats`);
  if (others.length < 2) return null;

  const isNear = (factor: number, slack: (total: number) => number) =>
    numbers.every((number, index) => Math.abs(number - totals[index]! * factor) <= slack(totals[index]!));
  if (totals.every((total) => Math.abs(total - 100) < 0.5))
    return { why: `stands beside numbers that add up to 100 in each ${across}`, isStrong: true };
  const isWhole = [1, 100].some((whole) => Math.abs(size - whole) <= whole / 100);
  if (isWhole && Math.abs(all - size) > 1 && isNear(size / all, () => size / 150))
    return weak(`holds each ${across}’s share of the others`);
  if (size * SCALE < least || size > all * SCALE) return weak('is on another scale than the others');
  if (!isLast) return null;
  if (new Set(others.map(String)).size > 1 && least > 10 && isNear(1 / others.length, () => 0.5))
    return weak('is the average of the others');
  return size !== all && isNear(1, (total) => total * 0.15) && least > 10
    ? weak('is close to the sum of the others, as another year’s total would be')
    : null;
}
