import type { Level } from '@/engine/bounds';
import type { Election } from '@/engine/election';
import { adviseOnLevel, distinctLevel, type LevelAdvice } from '@/engine/level-advice';
import type { Membership } from '@/engine/membership';
import type { Decade } from '@/engine/simulation/decade';
import { MadeUpSlates } from '@/engine/simulation/made-up-slate';
import type { Rotation } from '@/engine/simulation/rotation';
import { mostVotesWin, tenYears, type System } from '@/engine/simulation/ten-years';
import type { Marking, VoterModel } from '@/engine/simulation/voters';
import { OutlookRecord, type Outlook } from './outlook';
import { workedExample, type WorkedExample } from './worked-example';

/** What the association does today. Those with the most votes win. */
export interface PresentSystem {
  marking: Marking;
  /** The plan's rules, though not its level, hold already. */
  keepsRules: boolean;
}

export interface AnalysisRequest {
  /** Its level and its votes play no part. */
  election: Election;
  rotation: Rotation;
  model: VoterModel;
  candidatesPerSeat: number;
  today: PresentSystem;
}

export interface Simulation {
  /** Of ten years each. */
  runs: number;
  today: Outlook;
  levels: { level: Level; outlook: Outlook; example: WorkedExample }[];
}

/** Every figure that the advice and the Proposal give about a plan, for all levels at once. */
export interface Analysis {
  advice: LevelAdvice;
  /** Null while it is still running. */
  simulation: Simulation | null;
}

const RUNS = [100, 60, 40, 20, 10, 5, 2];
const WORK = 10_000;

/** A large plan gets fewer runs, so that its slides do not keep a room waiting. It goes by size, and never by the clock. */
function runsFor({ election: { membership, rules }, candidatesPerSeat }: AnalysisRequest): number {
  const candidates = membership.targets.seats * candidatesPerSeat;
  const size =
    ((membership.members.length + candidates) * Math.sqrt(candidates) * (1 + rules.length) ** 2) / 4;
  return RUNS.find((runs) => runs * size <= WORK) ?? RUNS.at(-1)!;
}

export const systemAt = ({ rules, membership, ifShort }: Election, level: Level): System => ({
  level,
  rules,
  lineRules: membership.lineRules,
  marking: 'any',
  ifShort,
});

export const presentSystemOf = ({ election, today }: AnalysisRequest): System =>
  today.keepsRules ? { ...systemAt(election, 'none'), marking: today.marking } : mostVotesWin(today.marking);

function simulate(request: AnalysisRequest, levels: readonly Level[], runs: number): Simulation {
  const { election, rotation, model, candidatesPerSeat } = request;
  const slates = new MadeUpSlates(election, model, candidatesPerSeat);
  function outlookUnder(system: System): Outlook {
    const record = new OutlookRecord(election);
    for (let run = 0; run < runs; run++)
      [...tenYears(slates, rotation, system, run)].forEach((one, year) => record.add(one, year));
    return record.outlook();
  }
  return {
    runs,
    today: outlookUnder(presentSystemOf(request)),
    levels: levels.map((level) => ({
      level,
      outlook: outlookUnder(systemAt(election, level)),
      example: workedExample(slates, rotation, systemAt(election, level), runs),
    })),
  };
}

/** `onProgress` hears of the advice, which needs no simulation. */
export function analyse(
  request: AnalysisRequest,
  onProgress?: (sofar: Analysis) => void,
  runs = runsFor(request),
): Analysis {
  const advice = adviseOnLevel(request.election);
  onProgress?.({ advice, simulation: null });
  const levels = advice.levels.map(({ level }) => level);
  return { advice, simulation: simulate(request, levels, runs) };
}

export const simulatedAt = (simulation: Simulation, membership: Membership, level: Level) =>
  simulation.levels.find((one) => one.level === distinctLevel(membership, level))!;

export const decadeAt = (simulation: Simulation, membership: Membership, level: Level): Decade => ({
  runs: simulation.runs,
  present: simulation.today.groups,
  chosen: simulatedAt(simulation, membership, level).outlook.groups,
});
