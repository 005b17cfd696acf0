import { expect, it } from 'vitest';
import { times } from '@/base/arrays';
import { quotasOf } from '@/engine/election';
import { isInPlace } from '@/engine/membership';
import { allowedBoards } from '@/engine/testing/bylaws/allowed-boards';
import { drawnElection } from '@/engine/testing/bylaws/elections';
import { judge } from '@/engine/testing/bylaws/judge';
import { compareDistances } from '@/engine/testing/bylaws/method';
import { needsOf } from './open-seats';
import { reversal } from './reversals';
import { tally } from './tally';

/* Each reason is a claim about the allowed boards. These tests list them all, and check the claim. */

const counted = times(1500, (seed) => {
  const election = drawnElection('small', `reasons ${seed}`);
  return { election, result: tally(election), boards: allowedBoards(election) };
}).filter(({ boards }) => boards.length > 0);

const bestOf = (boards) =>
  boards.filter(({ total }) => total === Math.max(...boards.map((one) => one.total)));
const seatsIn = (election, people, place) =>
  people.filter((index) => isInPlace(election.membership, election.candidates[index].cell, place)).length;

it('gives each candidate the fate that the best boards give them', () => {
  const met = new Set();
  for (const { election, result, boards } of counted) {
    const best = bestOf(boards);
    const fewest = Math.min(
      ...best.flatMap(({ elected }) => elected.map((index) => election.candidates[index].approvals)),
    );
    const fates = election.candidates.map(({ withdrawn, approvals }, index) => {
      const seated = best.filter(({ elected }) => elected.includes(index)).length;
      if (withdrawn) return 'withdrawn';
      if (approvals < election.leastSupport) return 'unsupported';
      if (seated > 0) return seated === best.length ? 'elected' : 'tied';
      return approvals > fewest ? 'blocked' : 'outvoted';
    });
    expect(result.standings.map(({ fate }) => fate)).toEqual(fates);
    for (const fate of fates) met.add(fate);
  }
  expect(met.size).toBe(6);
});

it('names only a swap that fails, for the cause that it gives', () => {
  const met = new Set();
  for (const { election, result, boards } of counted) {
    result.standings.forEach(({ swap }, index) => {
      if (!swap) return;
      const { elected } = result.outcome.board;
      const { rival, breach, isFull, isLineRule } = swap;
      const swapped = elected.map((one) => (one === rival ? index : one));
      const distance = judge(election, election.ifShort === 'fill')(swapped);
      expect(elected).toContain(rival);
      expect(election.candidates[rival].approvals).toBeLessThan(election.candidates[index].approvals);
      const isRule = isLineRule || breach.kind === 'quota';
      if (isRule) expect(distance).toBeNull();
      else if (distance) expect(compareDistances(distance, result.outside)).toBeGreaterThan(0);
      const held =
        breach.kind === 'quota'
          ? swapped.filter((one) => quotasOf(election)[breach.index].candidates.includes(one)).length
          : seatsIn(election, swapped, breach);
      expect(held).toBe(breach.value);
      expect(breach.side === 'max' ? held > breach.limit : held < breach.limit).toBe(true);
      if (isFull) {
        expect(isInPlace(election.membership, election.candidates[index].cell, breach)).toBe(true);
        expect(Math.max(...boards.map((board) => seatsIn(election, board.elected, breach)))).toBe(
          seatsIn(election, elected, breach),
        );
      }
      met
        .add(`${isRule ? 'rule' : 'bound'} ${breach.side}`)
        .add(isFull && 'full')
        .add(result.open > 0 && 'open seats');
    });
  }
  expect([...met]).toEqual(
    expect.arrayContaining(['rule min', 'rule max', 'bound min', 'bound max', 'full', 'open seats']),
  );
});

it('says who would change places, and whether that is the only way', () => {
  const met = new Set();
  for (const { election, result, boards } of counted.slice(0, 400)) {
    if (result.outcome.status !== 'decided') continue;
    const { board } = result.outcome;
    for (const index of election.candidates.keys()) {
      const best = bestOf(
        boards.filter(({ elected }) => elected.includes(index) !== board.elected.includes(index)),
      );
      const found = reversal(election, board, index);
      expect(found?.loss).toBe(best[0] && board.total - best[0].total);
      if (!found) continue;
      const after = [...board.elected.filter((one) => !found.leave.includes(one)), ...found.enter];
      expect(best.map(({ elected }) => elected)).toContainEqual(after.sort((a, b) => a - b));
      expect(found.isOnly).toBe(best.length === 1);
      met.add(found.isOnly);
    }
  }
  expect(met.size).toBe(2);
});

it('blames the slate only where it has no admissible board even without the rules', () => {
  const met = new Set();
  for (const { election, result } of counted) {
    const hasBoard = (rules) => allowedBoards({ ...election, rules, ifShort: 'stop' }).length > 0;
    const cause = hasBoard([]) ? 'rules' : 'slate';
    expect(result.shortfall).toBe(hasBoard(election.rules) ? null : cause);
    met.add(result.shortfall);
  }
  expect(met.size).toBe(3);
});

it('asks of the open seats no more than they can give', () => {
  const short = counted.filter(({ result }) => result.open > 0);
  expect(short.length).toBeGreaterThan(50);
  for (const { election, result } of short) {
    const { board } = result.outcome;
    const { values, fullValues } = needsOf(election, board);
    const everyone = [
      ...election.membership.continuing,
      ...board.elected.map((index) => election.candidates[index]),
    ];
    const holders = ({ attribute, value }) =>
      everyone.filter((one) => one.values[attribute].includes(value)).length;
    const rulesOn = ({ attribute, value }) =>
      election.rules.filter((rule) => rule.attribute === attribute && (rule.value ?? value) === value);
    for (const need of values) {
      expect(need.count).toBeLessThanOrEqual(result.open);
      expect(rulesOn(need).some(({ min }) => holders(need) + need.count <= min)).toBe(true);
    }
    for (const full of fullValues)
      expect(rulesOn(full).some(({ max }) => max !== null && holders(full) >= max)).toBe(true);
  }
});
