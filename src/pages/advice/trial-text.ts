import { sum } from '@/base/arrays';
import type { Counts } from '@/engine/cases/count';
import { bestBoardOf, electedOf } from '@/engine/result/outcome';
import type { SlateCheck } from '@/engine/slate/check';
import type { CountedElection } from '@/state/workspace';
import { countText } from '@/text/levels';
import { counted, isolated, listed, numberText } from '@/base/text';

const winnersOf = ({ election, tally }: CountedElection) =>
  electedOf(tally.outcome).map((index) => isolated(election.candidates[index]!.name));

interface Sides<T> {
  now: T;
  tried: T;
}

/** Before the vote, a change shows in what the slate settles and in the seats that are open. */
function differenceBeforeVote(
  results: Sides<CountedElection>,
  slates: Sides<SlateCheck | undefined>,
): string {
  const namesOf = (side: keyof Sides<unknown>, fate: 'certain' | 'hopeless') =>
    slates[side]?.[fate].map((index) => isolated(results[side].election.candidates[index]?.name ?? '')) ?? [];
  const newNamesText = (fate: 'certain' | 'hopeless') =>
    listed(
      namesOf('tried', fate).filter((name) => !namesOf('now', fate).includes(name)),
      4,
    );
  const openSeatsText = ({ election, tally }: CountedElection) => {
    const { seats } = election.membership.targets;
    return `${seats - sum(tally.guaranteed)} of ${counted(seats, 'seat')}`;
  };
  const hasBoard = ({ tally }: CountedElection) => tally.outcome.status !== 'infeasible';
  const isShort = (side: keyof Sides<unknown>) =>
    !hasBoard(results[side]) || Boolean(slates[side]?.givingWay);
  const changes = [
    slates.tried?.givingWay && 'The slate would be short, so a bound would have to give way.',
    isShort('now') && !isShort('tried') && 'The slate would be enough for an admissible board.',
    newNamesText('certain') && `${newNamesText('certain')} would be elected whatever the vote.`,
    newNamesText('hopeless') && `${newNamesText('hopeless')} could not win.`,
  ].filter(Boolean);
  const comparison =
    openSeatsText(results.now) === openSeatsText(results.tried)
      ? 'as now'
      : `against ${openSeatsText(results.now)} now`;
  if (changes.length > 0) return changes.join(' ');
  return `${hasBoard(results.tried) ? 'An admissible board would exist. ' : ''}The voters could move ${openSeatsText(results.tried)}, ${comparison}.`;
}

/** The figures that a trial changes: the cases at its level, and the winners' approvals. */
export function changedFiguresText(
  results: Sides<CountedElection>,
  counts: Sides<Counts | undefined>,
): string {
  const [casesNow, cases] = (['now', 'tried'] as const).map((side) => {
    const { level } = results[side].election;
    const count = level !== 'none' && counts[side]?.[level];
    return count && count.kind !== 'unknown' ? countText(count) : '';
  });
  const [totalNow, total] = [results.now, results.tried].map(
    ({ tally }) => bestBoardOf(tally.outcome)?.total,
  );
  const against = (figure: string | undefined) => (figure ? `, against ${figure} now` : '');
  const sentences = [
    cases &&
      cases !== casesNow &&
      `The rules would allow ${cases} ${cases === '1' ? 'case' : 'cases'} (ways to share the seats)${against(casesNow)}.`,
    total !== undefined &&
      total !== totalNow &&
      `The winners would have ${counted(total, 'approval')}${against(totalNow === undefined ? '' : numberText(totalNow))}.`,
  ];
  return sentences.filter(Boolean).join(' ');
}

/** What a trial would change, in a sentence or two. */
export function differenceText(
  { now, tried }: Sides<CountedElection>,
  slates: Sides<SlateCheck | undefined>,
): string {
  const { status } = tried.tally.outcome;
  if (status === 'infeasible' && tried.election.candidates.length > 0)
    return 'No board would be possible from this slate.';
  if (!tried.election.hasVotes) return differenceBeforeVote({ now, tried }, slates);
  const joining = winnersOf(tried).filter((name) => !winnersOf(now).includes(name));
  const leaving = winnersOf(now).filter((name) => !winnersOf(tried).includes(name));
  const changes = [
    joining.length > 0 &&
      `${listed(joining, 6)} would be elected${leaving.length === 0 && winnersOf(now).length > 0 ? ' as well' : ''}`,
    leaving.length > 0 &&
      `${listed(leaving, 6)} would ${status === 'tied' ? 'not be sure of a seat' : 'not be elected'}`,
  ].filter(Boolean);
  const tie = status === 'tied' ? ' There would be a tie.' : '';
  return changes.length === 0
    ? `The same people would be elected.${tie}`
    : `${changes.join(', and ')}.${tie}`;
}
