import type { Election } from '@/engine/election';
import { decide } from '@/engine/result/decide';
import type { Outcome } from '@/engine/result/outcome';
import { simulateDecade, type Decade, type Rotation } from './decade';
import { MadeUpSlates } from './made-up-slate';
import { simulate, type Simulation } from './simulate';
import { approvalsDrawer, randomForRun, type VoterModel } from './voters';

export interface WorkedElection {
  election: Election;
  outcome: Outcome;
  /** The same votes with no bounds. */
  plain: Outcome;
  madeUp: 'nothing' | 'votes' | 'votes and nominees';
}

/** All that the case for adopting the method rests on. */
export interface ProposalFacts {
  simulation: Simulation;
  decade: Decade;
  worked: WorkedElection;
}

const RUNS = { fewest: 20, most: 1000, work: 120_000 };

/** A large plan gets fewer runs, so that its slides do not keep a room waiting. */
function runsFor({ membership, rules }: Election): number {
  const size = membership.members.length * membership.targets.seats * (1 + 2 * rules.length);
  return Math.max(RUNS.fewest, Math.min(RUNS.most, Math.floor(RUNS.work / size)));
}

function madeUpElection(election: Election, model: VoterModel, usesSlate: boolean): Election {
  const { membership } = election;
  const random = randomForRun(model, 0);
  const common = {
    ...election,
    hasVotes: true,
    lot: null,
    ballots: model.voters,
    ifShort: 'nearest' as const,
  };
  if (usesSlate) {
    const drawApprovals = approvalsDrawer(membership, model);
    return {
      ...common,
      candidates: election.candidates.map((candidate) => ({
        ...candidate,
        approvals: drawApprovals(candidate.cell, random),
      })),
    };
  }
  const nominees = new MadeUpSlates(membership, model).draw(membership.targets.seats, random);
  return {
    ...common,
    rules: [],
    candidates: nominees.map((nominee, index) => ({
      ...nominee,
      id: String(index),
      name: `Nominee ${index + 1}`,
      values: [],
      withdrawn: false,
    })),
  };
}

export function proposalFacts({
  election,
  rotation,
  model,
}: {
  election: Election;
  rotation: Rotation;
  model: VoterModel;
}): ProposalFacts {
  const runs = runsFor(election);
  const simulation = simulate(election, model, runs);
  const hasOwnResult = election.hasVotes && decide(election).status !== 'infeasible';
  const example = hasOwnResult ? election : madeUpElection(election, model, simulation.usesSlate);
  const madeUpPart = simulation.usesSlate ? 'votes' : 'votes and nominees';
  return {
    simulation,
    decade: simulateDecade({ membership: election.membership, level: election.level, rotation, model, runs }),
    worked: {
      election: example,
      outcome: decide(example),
      plain: decide({ ...example, level: 'none' }),
      madeUp: hasOwnResult ? 'nothing' : madeUpPart,
    },
  };
}
