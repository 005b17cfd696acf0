import fc from 'fast-check';
import { expect, it } from 'vitest';
import { allRows, appendRows, countBallots, packRows, PAGE_ROWS, replaceRow, rowAt } from './ballots';

const IDS = Array.from({ length: 30 }, (_, index) => `c${index}`);
const row = fc.record({
  approved: fc.subarray(IDS).map((ids) => new Set(ids)),
  copies: fc.integer({ min: 1, max: 9 }),
});

it('packed ballots behave as a plain list under any edits', () => {
  fc.assert(
    fc.property(fc.array(row), fc.array(fc.tuple(fc.nat(), fc.option(row), fc.boolean())), (start, edits) => {
      let [pages, list] = [packRows(start), start];
      for (const [at, next, appends] of edits) {
        if (next && (appends || list.length === 0))
          [pages, list] = [appendRows(pages, [next]), [...list, next]];
        else if (list.length > 0)
          [pages, list] = [
            replaceRow(pages, at % list.length, next),
            list.toSpliced(at % list.length, 1, ...(next ? [next] : [])),
          ];
      }
      const copies = (test) => list.filter(test).reduce((total, one) => total + one.copies, 0);
      const { ballots, blank, approvals } = countBallots(pages);
      expect([...allRows(pages)]).toEqual(list);
      expect([ballots, blank]).toEqual([copies(() => true), copies(({ approved }) => approved.size === 0)]);
      expect(IDS.map((id) => approvals.get(id) ?? 0)).toEqual(
        IDS.map((id) => copies(({ approved }) => approved.has(id))),
      );
    }),
    { seed: 1, numRuns: 150 },
  );
});

it('an edit copies one page and shares the rest', () => {
  const pages = packRows(
    Array.from({ length: 2 * PAGE_ROWS + 1 }, (_, index) => ({
      approved: new Set([IDS[index % 30]]),
      copies: 1,
    })),
  );
  const edited = replaceRow(pages, PAGE_ROWS, null);
  expect(edited.map((page, index) => page === pages[index])).toEqual([true, false, true]);
  expect(rowAt(edited, 2 * PAGE_ROWS - 1)).toEqual(rowAt(pages, 2 * PAGE_ROWS));
});
