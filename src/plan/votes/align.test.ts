import fc from 'fast-check';
import { expect, it } from 'vitest';
import { align } from './align';

/** The whole table of distances between beginnings of the two lists. */
function editDistance(first, second) {
  let above = Array.from({ length: second.length + 1 }, (_, index) => index);
  for (const [down, item] of first.entries()) {
    const row = [down + 1];
    for (const [across, other] of second.entries())
      row.push(Math.min(row[across] + 1, above[across + 1] + 1, above[across] + (item === other ? 0 : 1)));
    above = row;
  }
  return above.at(-1);
}

function edited(first, second, mismatches) {
  const list = [...first];
  for (const mismatch of mismatches.toReversed()) {
    const added = mismatch.kind === 'only-first' ? [] : [second[mismatch.second]];
    list.splice(mismatch.first, mismatch.kind === 'only-second' ? 0 : 1, ...added);
  }
  return list;
}

it('finds the fewest edits, and they turn one list into the other', () => {
  const list = fc.array(fc.constantFrom('a', 'b', 'c'), { maxLength: 14 });
  fc.assert(
    fc.property(list, list, (first, second) => {
      const mismatches = align(first, second);
      expect(mismatches).toHaveLength(editDistance(first, second));
      expect(edited(first, second, mismatches)).toEqual(second);
    }),
    { seed: 13, numRuns: 3000 },
  );
});

it('still accounts for every item of two lists that have nothing in common', () => {
  const first = Array(1600).fill('a');
  const second = Array(1610).fill('b');
  expect(edited(first, second, align(first, second))).toEqual(second);
  expect(edited(second, first, align(second, first))).toEqual(first);
});
