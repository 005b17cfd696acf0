import { ranking, type Election } from '@/engine/election';
import type { Tally } from '@/engine/result/tally';
import { dimensionsText, cellName } from './places';
import { headline, resultNotes, resultSummary, tieText, withdrawalText } from './result';
import { termSentences } from './terms';
import { counted, isolated } from '@/base/text';
import { closingText } from '@/plan/votes/closing';
import { missedQuorumText, turnoutText } from './count-text';
import { countStatus, type CountStatus } from '@/plan/model/stage';
import type { Plan } from '@/plan/model/plan';
import { reconcile } from '@/plan/votes/reconciliation';
import { termsOfWinners } from '@/plan/model/terms';

const OPENINGS: Record<CountStatus, string> = {
  'no-votes': '',
  'made-up': 'These votes are made up. This is not the result of a real election.',
  provisional: 'This result is provisional: the tellers have not closed the count.',
  closed: '',
};

const WITHOUT_QUORUM = 'The bylaws say whether the vote stands. If it does, these are elected:';

/** The result as a short plain text, for an email to the members. */
export function announcement(plan: Plan, election: Election, tally: Tally): string {
  const { membership, candidates, level } = election;
  const status = countStatus(plan, tally.fingerprint);
  const figures = reconcile(plan);
  const winners = ranking(election)
    .filter((index) => tally.standings[index]!.fate === 'elected')
    .map((index) => {
      const { name, cell, approvals } = candidates[index]!;
      return `- ${isolated(name)} (${cellName(membership, cell)}), ${counted(approvals, 'approval')}`;
    });
  const terms = termsOfWinners(plan, election, tally);
  const isDecided = tally.outcome.status === 'decided';
  const turnout = figures.eligible === null ? '' : `, a turnout of ${turnoutText(figures)}`;
  const method = `Members could approve of any number of candidates. Of the boards that are balanced by ${dimensionsText(membership)}, the one with the most approvals is elected. A candidate can therefore lose to one with fewer approvals; the minutes give each reason.`;
  const paragraphs = [
    `${plan.name}: the result`,
    OPENINGS[status],
    missedQuorumText(figures),
    isDecided
      ? [figures.quorum?.isMet === false ? WITHOUT_QUORUM : 'The members have elected:', ...winners].join(
          '\n',
        )
      : [`${headline(election, tally)}.`, resultSummary(election, tally), ...tieText(election, tally)].join(
          ' ',
        ),
    figures.received ? `${counted(figures.received, 'ballot was', 'ballots were')} received${turnout}.` : '',
    withdrawalText(election),
    ...resultNotes(election, tally),
    terms ? termSentences(election, terms).join(' ') : '',
    isDecided && level !== 'none' && !tally.isNearest ? method : '',
    status === 'closed' ? closingText(plan.closing!) : '',
  ];
  return paragraphs.filter(Boolean).join('\n\n');
}
