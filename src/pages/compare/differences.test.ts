import { expect, test } from 'vitest';
import { addTrialBallots } from '@/plan/edits/trial-votes';
import { addReservedSeat } from '@/plan/edits/usual-rules';
import { exampleProject } from '@/plan/examples/example-project';
import { paperExample } from '@/plan/examples/examples';
import { fixedDifferences, haveOtherVotes } from './differences';

test.each([() => addReservedSeat(paperExample()), exampleProject])(
  'two plans that were typed apart differ only where they say different things',
  (make) => {
    const [mine, theirs] = [make(), make()];
    expect(mine.candidates[0].id).not.toBe(theirs.candidates[0].id);
    expect(fixedDifferences(mine, theirs)).toEqual([]);
    expect(haveOtherVotes(mine, theirs)).toBe(false);

    const rules = theirs.rules.with(0, { ...theirs.rules[0], max: '3' });
    expect(fixedDifferences(mine, { ...theirs, rules })).toEqual([expect.stringMatching(/changed.*3/)]);
    expect(haveOtherVotes(mine, addTrialBallots(new Set([theirs.candidates[0].id]), 1)(theirs))).toBe(true);
  },
);
