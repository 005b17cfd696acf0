import { useMemo } from 'react';
import type { Level } from '@/engine/bounds';
import type { Election } from '@/engine/election';
import { fingerprint } from '@/engine/fingerprint';
import type { Tally } from '@/engine/result/tally';
import { stageOf } from '@/plan/model/stage';
import { usualVoters } from '@/plan/votes/made-up';
import type { Plan } from '@/plan/model/plan';
import { checkTerms, rotationOf } from '@/plan/model/terms';
import { usePlan } from '@/state/plan-store';
import { useJob, type Job } from '@/state/worker/use-job';
import { levelName } from '@/text/levels';
import { useVoterModel } from '@/components/advice/voter-model';
import { STATUS_LABELS } from '@/text/record';
import { layOut } from './deck/layout';
import type { Page } from './deck/page';
import { proposalDeck } from './deck/proposal-deck';
import { resultDeck } from './deck/result-deck';
import type { Slide } from './deck/slide';

export const DECK_NAMES = { proposal: 'Proposal', result: 'Result' };

export type DeckName = keyof typeof DECK_NAMES;

export interface Deck {
  slides: Slide[];
  pages: Page[];
  /** The deck is whole once this is done. */
  job: Job<'tally'> | Job<'proposalFacts'>;
}

const NO_SLIDES = { slides: [], status: '' };

/** Votes counted at another level are not the signed result, even in a closed count. */
function votesStatusOf(plan: Plan, election: Election): string {
  if (stageOf(plan) === 'planning') return STATUS_LABELS.trial;
  if (!plan.closing) return STATUS_LABELS.provisional;
  return plan.closing.fingerprint === fingerprint(election) ? STATUS_LABELS.closed : '';
}

function resultSlides(plan: Plan, election: Election, tally: Tally) {
  const tried = election.level === plan.level ? '' : `${levelName(election.level)} tried: not the result`;
  return {
    slides: resultDeck({ plan, election, tally }),
    status: [votesStatusOf(plan, election), tried].filter(Boolean).join(' · '),
  };
}

/** A level that is tried in the room changes the slides, and never the plan. */
export function useDeck(name: DeckName, own: Election, level: Level): Deck {
  const plan = usePlan((state) => state.plan);
  const { terms, continuing, seats } = plan;
  const election = useMemo(
    // A lot was drawn for the plan's own level, and says nothing about another.
    () => (level === own.level ? own : { ...own, level, lot: null }),
    [own, level],
  );
  const voters = useVoterModel(own.membership);
  const request = useMemo(
    () => ({
      election,
      rotation: rotationOf({ terms, continuing, seats }, election.membership),
      model: voters.ok ? voters.value : usualVoters(election.membership.members.length),
    }),
    [election, terms, continuing, seats, voters],
  );
  const tallyJob = useJob('tally', name === 'result' ? election : null);
  const factsJob = useJob('proposalFacts', name === 'proposal' ? request : null);
  const counted = tallyJob.answer;
  const facts = factsJob.isCurrent ? factsJob.answer : null;
  const { slides, status } = useMemo(() => {
    if (name === 'result') return counted ? resultSlides(plan, counted.input, counted.value) : NO_SLIDES;
    const simulated = facts && {
      ...facts.input,
      facts: facts.value,
      firstYear: checkTerms(plan).frame?.year,
      votesStatus: votesStatusOf(plan, election),
    };
    return {
      slides: proposalDeck(plan, election, simulated),
      status: election.level === plan.level ? '' : `${levelName(election.level)} tried: not in the plan`,
    };
  }, [name, plan, election, facts, counted]);
  const pages = useMemo(
    () => layOut(slides, { presentation: plan.presentation, status }),
    [slides, plan.presentation, status],
  );
  return { slides, pages, job: name === 'result' ? tallyJob : factsJob };
}
