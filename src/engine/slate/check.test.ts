import { expect, it } from 'vitest';
import { forAll } from '@/engine/testing/arbitraries';
import { everyBoard, fatesOn } from '@/engine/testing/brute-force';
import { SETTINGS } from '@/engine/testing/settings';
import { checkSlate } from './check';

it.for(SETTINGS)('says what the slate leaves open, $name', ({ inputs, runs }) => {
  forAll(inputs, runs, (election) => {
    const { candidates } = election;
    const boards = everyBoard(election);
    const { all, none } = boards.length > 0 ? fatesOn(boards, election) : { all: [], none: [] };
    expect(checkSlate(election)).toEqual({
      givingWay: null,
      open: 0,
      hasBoard: boards.length > 0,
      certain: all,
      hopeless: none.filter((index) => !candidates[index]!.withdrawn),
    });
  });
});
