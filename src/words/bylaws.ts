import type { Election } from '../engine/election';
import { ruleText } from './places';
import { counted, inSentence, isolated, listed } from './text';

/** The plan's rules as clauses that stand without this program. */
export function bylaws({ membership, level, rules }: Election): string[] {
  const [row, column] = [membership.rowDimension, membership.columnDimension].map(inSentence);
  const names = (lines: readonly string[]) => listed(lines.map(isolated), Infinity);
  const lines = `each ${row} and each ${column}`;
  const demands = {
    none: 'it fills every seat',
    1: `it fills every seat, and ${lines} has at least its target rounded down`,
    2: `it fills every seat, and ${lines} has its target rounded down or up`,
    3: `it fills every seat, and each ${row}, each ${column} and each cell has its target rounded down or up`,
  };
  const targets = [
    `Every member and every candidate belongs to one ${row} (${names(membership.rows)}) and one ${column} (${names(membership.columns)}). Those who share both form a cell.`,
    `A cell’s target is its share of the members times the size of the whole board, less the continuing board members who belong to it. The target of a ${row} or a ${column} is the sum of its cells’ targets.`,
    'A cell whose target would be below zero has a target of zero. Its members and its continuing board members are then set aside, and the other targets are worked out again without them.',
  ];
  return [
    `The election fills ${counted(membership.targets.seats, 'seat')}.`,
    ...(level === 'none' ? [] : targets),
    `A board is admissible if ${demands[level]}.${level === 'none' ? '' : ' A whole target is not rounded.'}`,
    ...rules.map(
      (rule) =>
        `To be admissible, the whole board, continuing members included, must also have ${ruleText(membership, rule)}.`,
    ),
    'Each voter may approve any number of candidates. A ballot that approves nobody is valid.',
    'The admissible board whose candidates have the most approvals in total is elected. A candidate who has withdrawn is on no board.',
    'If several boards share the most approvals, those who are on all of them are elected. The others on any of them are put in order by lot, and each in turn is elected if one of those boards holds them together with all who were elected before.',
    'If no board is admissible, nobody is elected until more candidates are nominated or these rules are changed.',
  ];
}
