import { dateText, isolated, listed } from '@/base/text';
import { numberedIds } from '@/plan/model/ballot-paper';
import { InputError } from '@/plan/model/limits';
import { nameOf, type Amendment, type Plan } from '@/plan/model/plan';
import { allows } from '@/plan/model/stage';
import { fixedChanges } from './fixed-changes';
import { factLines, fixedFacts, linesBeyond } from './fixed-facts';
import { holdsVotes, lotChanges, voteChanges } from './vote-changes';

/*
 * Every edit to a plan passes through here, undo and redo too. The gate does not ask what an edit meant to do. It
 * compares the plan before with the plan after, so no edit can change a result without leaving a trace.
 */

export type Passage =
  | { status: 'passed'; plan: Plan }
  /** The edit is an amendment. It passes once it is given a reason. */
  | { status: 'needs-reason'; changes: string[] };

function otherChanges(before: Plan, after: Plan): string[] {
  const [was, now] = [before.eligibleVoters.trim(), after.eligibleVoters.trim()];
  const isChanged = was !== now && (was !== '' || before.closing !== null);
  return isChanged
    ? [`The number of eligible voters changed from ${was || 'unknown'} to ${now || 'unknown'}.`]
    : [];
}

function declinedChanges(before: Plan, after: Plan): string[] {
  if (before.declined === after.declined || !after.closing) return [];
  if (before.declined.some((entry, index) => entry !== after.declined[index]))
    throw new InputError('A declined seat is on the record. To change that, reopen the count.');
  const name = (id: string) => isolated(nameOf(after.candidates, id));
  return after.declined
    .slice(before.declined.length)
    .map(
      ({ candidate, successor }) =>
        `${name(candidate)} declined the seat, which ${successor === null ? 'stays open' : `goes to ${name(successor)}, next in line`}.`,
    );
}

function reopeningText({ closing, candidates }: Plan): string {
  const winners = closing!.winners?.map((id) => isolated(nameOf(candidates, id)));
  return `The count that was closed on ${dateText(closing!.date)} was reopened.${winners ? ` It had elected ${listed(winners, Infinity)}.` : ''}`;
}

/** What no edit can alter: the amendments so far, the ballot's numbers, and the fact that there have been votes. */
function withRecordKept(before: Plan, after: Plan): Plan {
  const { order, seed } = before.ballot;
  const numbering = numberedIds(before);
  const newcomers = after.candidates.filter(({ id }) => !numbering.includes(id)).map(({ id }) => id);
  const isSameSlate = after.candidates === before.candidates && after.ballot === before.ballot;
  return {
    ...after,
    amendments: before.amendments,
    declined: after.closing ? after.declined : [],
    ballot: isSameSlate
      ? after.ballot
      : { ...after.ballot, order, seed, numbering: [...numbering, ...newcomers] },
  };
}

/** A new batch joins a real count only if it is real. */
function checkNewBatches(before: Plan, after: Plan): void {
  if (
    after.batches.some(
      (batch) => batch.isMadeUp && !before.batches.some((old) => old.id === batch.id && old.isMadeUp),
    )
  )
    throw new InputError('These are trial votes, so they cannot join a real count.');
}

function checkClosed(before: Plan, after: Plan, changes: readonly string[]): void {
  const isUntouched =
    changes.length === 0 &&
    (after.closing === before.closing || after.closing === null) &&
    after.batches === before.batches &&
    after.lot === before.lot &&
    after.terms.lot === before.terms.lot;
  if (!isUntouched) throw new InputError('The count is closed. To change that, reopen it under Vote, Count.');
}

function passStart(before: Plan, after: Plan): Passage {
  const carriesTrialVotes = after.batches.some((batch) => before.batches.some(({ id }) => id === batch.id));
  if (carriesTrialVotes || after.closing) throw new InputError('Trial votes cannot become a real count.');
  checkNewBatches(before, after);
  const vote = { ...after.vote!, hasHadVotes: after.batches.some(holdsVotes) };
  return { status: 'passed', plan: { ...after, vote } };
}

function passReturn(before: Plan, after: Plan): Passage {
  if (!allows(before, 'return-to-planning'))
    throw new InputError(
      'Real votes have been entered, so the plan cannot go back to Planning. Try a copy instead.',
    );
  return { status: 'passed', plan: after };
}

/** Throws an `InputError` where the stage does not allow the edit at all. */
export function passGate(before: Plan, edited: Plan, reason?: string): Passage {
  if (!before.vote) return edited.vote ? passStart(before, edited) : { status: 'passed', plan: edited };
  if (!edited.vote) return passReturn(before, edited);
  checkNewBatches(before, edited);
  const kept = withRecordKept(before, edited);
  const votes = voteChanges(before, kept);
  const changes = [
    ...fixedChanges(before, kept),
    ...votes.changes,
    ...lotChanges(before, kept),
    ...otherChanges(before, kept),
  ];
  let kind: Amendment['kind'] = 'change';
  if (before.closing) {
    checkClosed(before, kept, changes);
    kind = kept.closing ? 'declined' : 'reopening';
    changes.push(...(kept.closing ? declinedChanges(before, kept) : [reopeningText(before)]));
  }
  const isCountedOn = changes.length > 0 || kept.batches !== before.batches || kept.closing !== null;
  const vote = {
    startedAt: before.vote.startedAt,
    hasHadVotes: before.vote.hasHadVotes || kept.batches.some(holdsVotes),
    isAssumed: before.vote.isAssumed && edited.vote.isAssumed && !isCountedOn,
  };
  const plan = { ...kept, batches: votes.batches, vote };
  if (changes.length === 0) return { status: 'passed', plan };
  if (!reason?.trim()) return { status: 'needs-reason', changes };
  const [was, now] = [factLines(fixedFacts(before)), factLines(fixedFacts(plan))];
  const amendment: Amendment = {
    kind,
    at: new Date().toISOString(),
    what: changes.join(' '),
    reason: reason.trim(),
    removed: linesBeyond(was, now),
    added: linesBeyond(now, was),
  };
  return { status: 'passed', plan: { ...plan, amendments: [...before.amendments, amendment] } };
}
