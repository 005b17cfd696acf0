import type { Election } from '@/engine/election';
import { counted, inSentence } from '@/base/text';
import { ruleText } from './rules';

export interface Article {
  heading: string;
  clauses: string[];
}

const dimensionsIn = ({ membership }: Election) => ({
  row: inSentence(membership.rowDimension),
  column: inSentence(membership.columnDimension),
});

function membersArticle(election: Election): Article {
  const { row, column } = dimensionsIn(election);
  return {
    heading: 'Members and groups',
    clauses: [
      `Every member belongs to one ${row} and one ${column}, from those that the schedule lists. The members who share both form a cell.`,
      `A member’s ${row} and ${column} are those in the register on the day of the count of members. A member with more than one of either chooses one before that day. A member with none is left out of that count, and may still vote.`,
      'A candidate belongs to the cell in which they were counted as a member. A board member stays in the cell in which they were elected until their term ends.',
      'Before nominations open, the board fixes a day for the count of members and publishes a schedule. The schedule states that day, the members in each cell, the seats to fill, the continuing board members and the bounds.',
    ],
  };
}

function termsArticle(termLength: number | null): Article {
  return {
    heading: 'Terms and vacancies',
    clauses: [
      `A term lasts ${termLength === null ? '____ years' : counted(termLength, 'year')}, and ends at the election of its last year. Board members whose terms do not end at an election are its continuing members. The whole board is the continuing members together with those elected.`,
      'A seat that falls vacant early is filled at the next election, for the rest of its term.',
      'Where terms of different lengths are filled together, the longer terms go to those elected with more approvals. Between those with equal approvals, the lot decides.',
    ],
  };
}

function targetClauses(election: Election): string[] {
  const { row, column } = dimensionsIn(election);
  if (election.membership.balance === 'whole') {
    return [
      `The share of a ${row}, a ${column} or a cell is its number of members, divided by the number of all members, times the size of the whole board. Its seats are counted on the whole board.`,
    ];
  }
  return [
    'A cell’s target is its number of members, divided by the number of all members, times the size of the whole board, less its continuing members.',
    'Every cell whose target would be below zero has a target of zero. Its members and its continuing members are then set aside, and the other targets are worked out again without them, until none is below zero.',
    `The target of a ${row} or a ${column} is the sum of its cells’ targets. Only the seats filled at the election are counted against a target.`,
  ];
}

function balanceClauses(election: Election): string[] {
  const { level, membership, ifShort } = election;
  if (level === 'none') return ['A board is admissible if it fills every seat.'];
  const { row, column } = dimensionsIn(election);
  const aim = membership.balance === 'whole' ? 'share' : 'target';
  const bounds = {
    1: `Each ${row} and each ${column} has at least its ${aim} rounded down`,
    2: `Each ${row} and each ${column} has its ${aim} rounded down or up`,
    3: `Each ${row}, each ${column} and each cell has its ${aim} rounded down or up`,
  }[level];
  const distance = `To measure how near a board comes to the bounds, add up the seats by which each ${row} and each ${column} is above or below its bounds. The smaller sum is the nearer.${level === 3 ? ' Where those sums are equal, the same sum over the cells decides.' : ''}`;
  return [
    ...targetClauses(election),
    `${bounds}. These are the bounds. A ${aim} that is a whole number is not rounded.`,
    membership.balance === 'whole'
      ? 'A board is admissible if it fills every seat and meets the bounds. If the continuing members make that impossible, it must come as near to the bounds as any way of sharing the seats to fill among the cells can.'
      : 'A board is admissible if it fills every seat and meets the bounds.',
    ...(membership.balance === 'whole' || ifShort === 'nearest' ? [distance] : []),
  ];
}

function shortSlateClause({ ifShort, level, rules }: Election): string {
  if (ifShort === 'stop' || level === 'none')
    return 'If the candidates can form no admissible board, nobody is elected until more are nominated or these rules are changed.';
  const unbending = rules.length > 0 ? ' The further rules on the whole board never give way.' : '';
  return `If the candidates can form no admissible board, the boards that come nearest to the bounds, of those that they can form, are taken as admissible.${unbending} If they can form no board at all, nobody is elected until more are nominated.`;
}

function countArticle(election: Election): Article {
  const filling =
    election.rules.length > 0
      ? 'with the candidates of each cell who have the most approvals in total and keep the further rules'
      : 'with the most approved candidates of each cell';
  return {
    heading: 'The vote and the count',
    clauses: [
      'Each voter may approve any number of candidates. A ballot that approves nobody is valid. A candidate who has withdrawn is on no board.',
      `The admissible board whose candidates have the most approvals in total is elected. To find it, the tellers may list each admissible way of sharing the seats to fill among the cells, fill it ${filling}, and compare the totals.`,
      shortSlateClause(election),
      'If several boards share the most approvals, those who are on all of them are elected. The others on any of them are put in order by lot. Each in turn is elected if one of those boards holds them together with all who were elected before.',
    ],
  };
}

/** The plan's rules as clauses that stand for years, and without this program. This year's figures are left to a schedule. */
export function bylaws(election: Election, termLength: number | null): Article[] {
  const further = election.rules.map(
    (rule) =>
      `As a further rule, an admissible board must have ${ruleText(election.membership, rule)}, continuing members included.`,
  );
  return [
    membersArticle(election),
    termsArticle(termLength),
    { heading: 'The balance', clauses: [...balanceClauses(election), ...further] },
    countArticle(election),
  ];
}
