import type { Election } from '@/engine/election';
import type { Answer } from './answer';

const isOutside = ({ outside }: Answer) => outside !== null && outside.lines + outside.cells > 0;
const hasBoard = ({ status }: Answer) => status !== 'infeasible';

/** The corners that drawn elections should reach. */
export const KINDS: Record<string, (answer: Answer, election: Election) => boolean> = {
  'no board': (answer) => !hasBoard(answer),
  'a tie': ({ status }) => status === 'tied',
  'a margin of one': ({ margins }) => margins.includes(1),
  'a board outside its bounds, under whole-board balance': (answer, { membership }) =>
    isOutside(answer) && membership.balance === 'whole',
  'a board outside its bounds, under balance of the new seats': (answer, { membership }) =>
    isOutside(answer) && membership.balance === 'new',
  'open seats': ({ open }) => Boolean(open),
  'open seats and a tie': ({ open, status }) => Boolean(open) && status === 'tied',
  'open seats, outside the bounds': (answer) => Boolean(answer.open) && isOutside(answer),
  'open seats and a rule on a row or column': ({ open }, { membership }) =>
    Boolean(open) && membership.lineRules.length > 0,
  'open seats and a winner with several values': ({ open, elected }, { candidates }) =>
    Boolean(open) && elected.some((index) => candidates[index]!.values.some(({ length }) => length > 1)),
  'a board under a share': (answer, { rules }) => hasBoard(answer) && rules.some(({ shares }) => shares),
  'a board without someone who lacks support': (answer, { candidates, leastSupport }) =>
    hasBoard(answer) && candidates.some(({ approvals }) => approvals < leastSupport),
};
