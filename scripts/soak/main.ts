import { parseArgs } from 'node:util';
import { bestBoardOf } from '@/engine/result/outcome';
import { tally } from '@/engine/result/tally';
import { decidingBoards } from '@/engine/testing/brute-nearest';
import { hardElections } from '@/engine/testing/hard-elections';

const { values } = parseArgs({
  options: { seed: { type: 'string', default: '0' }, small: { type: 'string', default: '1000' } },
});
const first = Number(values.seed);
for (let seed = first; seed < first + Number(values.small); seed++) {
  for (const election of hardElections(seed)) {
    if (bestBoardOf(tally(election).outcome)?.total !== decidingBoards(election).boards[0]?.total)
      throw new Error(`The engine and brute force disagree at seed ${seed}.`);
  }
}
console.log('No difference found.');
