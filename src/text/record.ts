import { counted, dateText, isolated, listed } from '@/base/text';
import type { Election } from '@/engine/election';
import type { Tally } from '@/engine/result/tally';
import type { SecondCount } from '@/engine/second-count/second-count';
import { nameOf, type Amendment, type Closing, type Plan } from '@/plan/model/plan';
import { isSignedResult, stageOf, type CountStatus, type Stage } from '@/plan/model/stage';
import { rulesCode } from '@/plan/record/codes';

/* The record in words, for the page, the minutes, the announcement and the command line. */

export const STAGE_NAMES: Record<Stage, string> = {
  planning: 'Planning',
  voting: 'Voting',
  closed: 'Closed',
};

export const STATUS_LABELS: Record<CountStatus, string> = {
  trial: 'Trial votes',
  provisional: 'Provisional',
  closed: 'Count closed',
};

export const closingText = ({ date, tellers }: Pick<Closing, 'date' | 'tellers'>): string =>
  `The count was closed on ${dateText(date)} by ${listed(tellers.map(isolated), Infinity)}.`;

/** "3 May 2031, 14:05", or the date alone where no more was kept. */
export function timeText(iso: string): string {
  if (!iso.includes('T') || Number.isNaN(Date.parse(iso))) return dateText(iso);
  return `${dateText(iso)}, ${new Date(iso).toLocaleTimeString('en-GB', { timeStyle: 'short' })}`;
}

export const amendmentText = ({ at, what, reason }: Amendment): string =>
  `${timeText(at)}: ${what} Reason: “${reason.replace(/\.$/, '')}”.`;

/** Whether anything was amended or reopened. */
export function amendmentsSummary({ amendments, vote }: Pick<Plan, 'amendments' | 'vote'>): string {
  const reopenings = amendments.filter(({ kind }) => kind === 'reopening').length;
  const others = amendments.length - reopenings;
  const reopened =
    reopenings === 0
      ? 'the count was never reopened'
      : `the count was reopened ${reopenings === 1 ? 'once' : `${reopenings} times`}`;
  if (vote?.startedAt === null) {
    const recorded =
      others === 0
        ? 'No amendment is on record'
        : `${counted(others, 'amendment is', 'amendments are')} on record`;
    return `${recorded}, and ${reopened}. This vote began in an earlier version of CAV Planner, which kept no record of amendments.`;
  }
  const amended =
    others === 0 ? 'Nothing was amended' : `${counted(others, 'amendment was', 'amendments were')} made`;
  return `${amended} after the vote started, and ${reopened}.`;
}

export const SECOND_COUNT_SENTENCES: Record<SecondCount, string> = {
  agrees: 'A second count, which tried every possible board, agrees.',
  'too large':
    'The election is too large for a second count that tries every board. The result passed its own check.',
};

/** What must be said where today's count of a closed plan may not be the one that was signed. */
export function recountNotes(plan: Plan, counted: { election: Election; tally: Tally }): string[] {
  const { closing } = plan;
  if (!closing) return [];
  const { outside } = counted.tally;
  if (!isSignedResult(plan, counted)) {
    const winners = closing.winners?.map(
      (id) => isolated(nameOf(plan.candidates, id)) || 'someone who is no longer a candidate',
    );
    const signed = winners ? ` The closed count elected ${listed(winners, Infinity)}.` : '';
    return [`This is not the count that was closed: its inputs, its lot or its winners differ.${signed}`];
  }
  const mayHaveChanged =
    !closing.winners && counted.election.rules.length > 0 && outside && outside.lines + outside.cells > 0;
  return mayHaveChanged
    ? [
        'This count was closed in an earlier version of CAV Planner, which could choose the wrong board where rules push it outside its bounds. It has been counted afresh. Compare it with its signed minutes.',
      ]
    : [];
}

export const TRIAL_NOTE =
  'These are trial votes: the vote has not started, and this is not the result of an election.';

/** What the ballot says of its code. A draft has none, since its rules can still change. */
export function rulesCodeText(plan: Plan): string {
  if (stageOf(plan) === 'planning') return 'Draft: the vote has not started, so this is not yet the ballot.';
  const isAmended = plan.amendments.some(({ added, removed }) => added.length + removed.length > 0);
  return `Rules code: ${rulesCode(plan)}. ${isAmended ? 'It is that of the rules at the start of the vote, which have been amended since.' : 'The minutes must show the same code.'}`;
}

/** Those who declined since the count was last closed. */
export const declinedSentences = ({ amendments }: Plan): string[] =>
  amendments
    .slice(amendments.findLastIndex(({ kind }) => kind === 'reopening') + 1)
    .filter(({ kind }) => kind === 'declined')
    .map(({ what }) => what);
