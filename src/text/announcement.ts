import { ranking, type Election } from '@/engine/election';
import { hasTable } from '@/engine/membership';
import type { Tally } from '@/engine/result/tally';
import { recordCode } from '@/plan/record/codes';
import { isBalanced, winnerSentence } from './ballot-text';
import { diagnosisSentences } from './diagnosis';
import { cellName } from './places';
import { amendmentsSummary, closingText, declinedSentences, recountNotes, TRIAL_NOTE } from './record';
import { headline, resultNotes, resultSummary, tieText, withdrawalText } from './result';
import { hasRules } from './rules';
import { termSentences } from './terms';
import { counted, isolated } from '@/base/text';
import { missedQuorumText, turnoutText } from './count-text';
import { countStatus, type CountStatus } from '@/plan/model/stage';
import { hasDeclined, type Plan } from '@/plan/model/plan';
import { reconcile } from '@/plan/votes/reconciliation';
import { termsOfWinners } from '@/plan/model/terms';

const OPENINGS: Record<CountStatus, string> = {
  trial: TRIAL_NOTE,
  provisional: 'This result is provisional: the tellers have not closed the count.',
  closed: '',
};

const LIST_HEADINGS: Record<CountStatus, string> = {
  trial: 'These would win:',
  provisional: 'These are leading:',
  closed: 'The members have elected:',
};

const WITHOUT_QUORUM = 'The bylaws say whether the vote stands. If it does, these are elected:';

/** The result as a short plain text, for an email to the members. */
export function announcement(plan: Plan, election: Election, tally: Tally): string {
  const { membership, candidates } = election;
  const status = countStatus(plan, { election, tally });
  const figures = reconcile(plan);
  const winners = ranking(election)
    .filter((index) => tally.standings[index]!.fate === 'elected')
    .map((index) => {
      const { id, name, cell, approvals } = candidates[index]!;
      const place = hasTable(membership) ? ` (${cellName(membership, cell)})` : '';
      return `- ${isolated(name)}${place}, ${counted(approvals, 'approval')}${hasDeclined(plan, id) ? ' (declined)' : ''}`;
    });
  const terms = termsOfWinners(plan, election, tally);
  const isDecided = tally.outcome.status === 'decided';
  const turnout = figures.eligible === null ? '' : `, a turnout of ${turnoutText(figures)}`;
  const method = `Members could approve of any number of candidates. ${winnerSentence(election)} A candidate can therefore lose to one with fewer approvals; the minutes give each reason.`;
  const code = recordCode(plan, { election, tally });
  const paragraphs = [
    `${plan.name}: the result`,
    plan.closing ? '' : OPENINGS[status],
    missedQuorumText(figures),
    isDecided
      ? [figures.quorum?.isMet === false ? WITHOUT_QUORUM : LIST_HEADINGS[status], ...winners].join('\n')
      : [
          `${headline(election, tally)}.`,
          ...(tally.diagnosis
            ? diagnosisSentences(election, tally.diagnosis)
            : [resultSummary(election, tally)]),
          ...tieText(election, tally),
        ].join(' '),
    figures.received ? `${counted(figures.received, 'ballot was', 'ballots were')} received${turnout}.` : '',
    withdrawalText(election),
    ...resultNotes(election, tally),
    terms ? termSentences(election, terms).join(' ') : '',
    ...declinedSentences(plan),
    isDecided && (isBalanced(election) || hasRules(election)) ? method : '',
    ...recountNotes(plan, { election, tally }),
    status === 'closed' ? closingText(plan.closing!) : '',
    status === 'trial' ? '' : amendmentsSummary(plan),
    code ? `Record code: ${code}` : '',
  ];
  return paragraphs.filter(Boolean).join('\n\n');
}
