import { analysisRequest } from '@/components/advice/analysis-request';
import { analyse } from '@/engine/analysis/analysis';
import { electedOf } from '@/engine/result/outcome';
import { tally } from '@/engine/result/tally';
import { withPlaceholders } from '@/pages/present/deck/placeholders';
import { proposalDeck } from '@/pages/present/deck/proposal-deck';
import { resultDeck } from '@/pages/present/deck/result-deck';
import { simulatedFrom } from '@/pages/present/deck/simulated-slides';
import { checkPlan } from '@/plan/model/check';
import type { Plan } from '@/plan/model/plan';

/** Both decks, with the winners as they should be named there. With no runs, the simulation is still under way. */
export function decksOf(plan: Plan, runs = 2) {
  const election = checkPlan(plan).election!;
  const request = analysisRequest(plan, election);
  const analysis = runs > 0 ? analyse(request, undefined, runs) : null;
  const counted = tally(election);
  const { candidates } = plan.vote ? election : withPlaceholders(election);
  return {
    election,
    analysis,
    slides: [
      ...proposalDeck(plan, election, analysis && simulatedFrom(plan, election, request, analysis)),
      ...(election.hasVotes ? resultDeck({ plan, election, tally: counted }) : []),
    ],
    winners: electedOf(counted.outcome).map((index) => candidates[index]!.name),
  };
}
