import { useMemo } from 'react';
import { useAnalysis } from '@/components/advice/use-analysis';
import type { Level } from '@/engine/bounds';
import type { Election } from '@/engine/election';
import { countStatus } from '@/plan/model/stage';
import { usePlan } from '@/state/plan-store';
import { useJob, type Job } from '@/state/worker/use-job';
import { useTallyJob } from '@/state/workspace';
import { levelName } from '@/text/levels';
import { STATUS_LABELS } from '@/text/record';
import { layOut } from './deck/layout';
import type { Page } from './deck/page';
import { proposalDeck } from './deck/proposal-deck';
import { resultDeck } from './deck/result-deck';
import { simulatedFrom } from './deck/simulated-slides';
import type { Slide } from './deck/slide';

export const DECK_NAMES = { proposal: 'Proposal', result: 'Result' };

export type DeckName = keyof typeof DECK_NAMES;

export interface Deck {
  slides: Slide[];
  pages: Page[];
  /** The deck is whole once this is done. */
  job: Job<'tally'> | Job<'analysis'>;
}

/** Who is next in line, for the notes on the winners. */
function useNextInLine({ answer }: Job<'tally'>, hasDeclined: boolean) {
  const election = answer?.input;
  const outcome = answer?.value.outcome;
  const request = useMemo(
    () =>
      election && outcome?.status === 'decided' && !hasDeclined
        ? { election, elected: outcome.board.elected, declined: [] }
        : null,
    [election, outcome, hasDeclined],
  );
  const job = useJob('nextInLine', request);
  return job.isCurrent ? job.answer?.value : undefined;
}

/** A level that is tried in the room changes the slides, and never the plan. */
export function useDeck(name: DeckName, own: Election, level: Level): Deck {
  const plan = usePlan((state) => state.plan);
  const election = useMemo(
    // A lot was drawn for the plan's own level, and says nothing about another.
    () => (level === own.level ? own : { ...own, level, lot: null }),
    [own, level],
  );
  // The plan's own result has been through its second count. Only another level needs a count of its own.
  const ownJob = useTallyJob();
  const triedJob = useJob('tally', name === 'result' && election !== own ? election : null);
  const tallyJob = election === own ? ownJob : triedJob;
  const analysisJob = useAnalysis(own, name === 'proposal');
  const nextInLine = useNextInLine(tallyJob, plan.declined.length > 0);
  const counted = tallyJob.answer;
  const analysed = analysisJob.isCurrent ? analysisJob.answer : null;
  const { slides, status } = useMemo(() => {
    if (name === 'proposal')
      return {
        slides: proposalDeck(
          plan,
          election,
          analysed && simulatedFrom(plan, election, analysed.input, analysed.value),
        ),
        status: election.level === plan.level ? '' : `${levelName(election.level)} tried: not in the plan`,
      };
    if (!counted) return { slides: [], status: '' };
    const result = { plan, election: counted.input, tally: counted.value, nextInLine };
    const isTried = result.election.level !== plan.level;
    // Votes counted at another level are not the signed result, but the count is no less closed.
    const stage = isTried && plan.closing ? '' : STATUS_LABELS[countStatus(plan, result)];
    const tried = isTried && `${levelName(result.election.level)} tried: not the result`;
    return { slides: resultDeck(result), status: [stage, tried].filter(Boolean).join(' · ') };
  }, [name, plan, election, analysed, counted, nextInLine]);
  const pages = useMemo(
    () => layOut(slides, { presentation: plan.presentation, status }),
    [slides, plan.presentation, status],
  );
  return { slides, pages, job: name === 'result' ? tallyJob : analysisJob };
}
