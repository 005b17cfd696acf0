import type { Election } from '@/engine/election';
import { everyBoard } from './brute-force';
import { admissibleCases } from './brute-nearest';

/* Recruiting, by trying every set of recruits on every board. It shares no code with the engine. */

export interface Recruit {
  cell: number;
  values: readonly string[];
}

export function* multisets<T>(items: readonly T[], size: number, from = 0): Generator<T[]> {
  if (size === 0) yield [];
  else
    for (let at = from; at < items.length; at++)
      for (const rest of multisets(items, size - 1, at)) yield [items[at]!, ...rest];
}

export function bruteRecruiting(election: Election) {
  const { membership, candidates, rules } = election;
  const cases = admissibleCases(election);
  const admissible = new Set(cases.map(String));
  const choices = (attribute: number) =>
    rules.some((rule) => rule.attribute === attribute) ? ['', 'a', 'b'] : [''];
  const sorts: Recruit[] = membership.members.flatMap((_, cell) =>
    choices(0).flatMap((first) => choices(1).map((second) => ({ cell, values: [first, second, ''] }))),
  );
  const boardsWith = (recruits: readonly Recruit[]) =>
    everyBoard({
      ...election,
      level: 'none',
      candidates: [
        ...candidates,
        ...recruits.map((recruit) => ({
          cell: recruit.cell,
          values: recruit.values.map((value) => (value ? [value] : [])),
          id: '',
          name: '',
          approvals: 0,
          withdrawn: false,
        })),
      ],
    }).filter(({ seats }) => admissible.has(String(seats)));
  return {
    cases,
    sorts,
    hasBoard: (recruits: readonly Recruit[]) => boardsWith(recruits).length > 0,
    isContested(recruits: readonly Recruit[]) {
      const boards = boardsWith(recruits);
      return boards[0]?.elected.every((one) => boards.some(({ elected }) => !elected.includes(one))) ?? false;
    },
    ways: (recruits: readonly Recruit[]) =>
      new Set(boardsWith(recruits).map(({ seats }) => String(seats))).size,
  };
}
