import { expect, it } from 'vitest';
import { everyContestBoard } from '@/engine/testing/brute-contest';
import { drawing } from '@/engine/testing/drawing';
import { tightContest } from '@/engine/testing/tight-contests';
import { Decisions } from './decisions';
import { PricedFlow } from './priced-flow';
import { Prices } from './prices';

it('never prices a board, or a board that reverses a fate, below its approvals', () => {
  let outside = 0;
  for (let seed = 0; seed < 1000; seed++) {
    const contest = tightContest(seed);
    const boards = everyContestBoard(contest);
    const decisions = new Decisions(contest);
    const prices = new Prices(contest, decisions);
    const flow = new PricedFlow(contest, decisions, prices);
    const { between } = drawing(`prices ${seed}`);
    prices.restore(
      prices.values.map((_, rule) => prices.scale * between(-5, rule < decisions.quotas.length ? 5 : 0)),
    );
    if (!flow.solve()) expect(boards).toEqual([]);
    if (boards.length === 0) continue;
    const bound = prices.measure(flow.total, flow.held);
    expect(bound).toBeGreaterThanOrEqual(boards[0].total * prices.scale);
    flow.measureReversals();
    for (const candidate of decisions.order.slice(0, decisions.openCount)) {
      const reversed = boards.find(({ elected }) => elected.includes(candidate) !== flow.isChosen[candidate]);
      if (reversed)
        expect(bound - flow.reversalCost[candidate]).toBeGreaterThanOrEqual(reversed.total * prices.scale);
    }
    if (contest.leeway?.cells) outside++;
  }
  expect(outside).toBeGreaterThan(100);
});
