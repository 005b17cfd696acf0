import { createContext, useContext, useEffect, useMemo, useState, type ReactNode } from 'react';
import { createStore, useStore, type StoreApi } from 'zustand';
import type { Card } from '@/engine/cases/gallery';
import { withoutSlate, type Election } from '@/engine/election';
import type { Plan } from '@/plan/model/plan';
import { useCheckedTally, type SecondCountState } from './checked-tally';
import { createPlanStore, PlanContext, usePlan, type PlanStore } from './plan-store';
import type { NumberedTally } from './worker/first-screen-jobs';
import { useJob, type Job } from './worker/use-job';

const CountsContext = createContext<Job<'counts'> | null>(null);
const TallyContext = createContext<Job<'tally'> | null>(null);
const SecondCountContext = createContext<SecondCountState | null>(null);

/** The case in a gallery that has the pointer or the focus. The large seat map shows it. */
export interface PointedCase {
  election: Election;
  card: Card;
  wins: boolean;
}

const PointedContext = createContext<StoreApi<{ pointed: PointedCase | null }> | null>(null);

export const usePointedCase = (): PointedCase | null =>
  useStore(useContext(PointedContext)!, ({ pointed }) => pointed);

export const usePointer = () => useContext(PointedContext)!.setState;

/**
 * A large plan takes a while even to hand to a worker, so that waits for a pause in the typing. The jobs then
 * start in `turn`, which leaves the page a core on a small machine.
 */
export function pauseFor(election: Election | null, turn = 1): number {
  const size = election ? election.candidates.length + election.membership.members.length : 0;
  if (size > 1000) return 300 + 600 * turn;
  return size > 200 ? 160 + 100 * turn : 0;
}

function SharedJobs({ children }: { children: ReactNode }) {
  const election = usePlan((state) => state.election);
  const counts = useJob(
    'counts',
    usePlan((state) => state.membership),
    pauseFor(election, 2),
  );
  const { tally, secondCount } = useCheckedTally(election, pauseFor(election, 0));
  const [pointer] = useState(() => createStore<{ pointed: PointedCase | null }>(() => ({ pointed: null })));
  return (
    <CountsContext value={counts}>
      <TallyContext value={tally}>
        <SecondCountContext value={secondCount}>
          <PointedContext value={pointer}>{children}</PointedContext>
        </SecondCountContext>
      </TallyContext>
    </CountsContext>
  );
}

/** A plan with its counts and its result, worked out once for everything inside. */
export const Workspace = ({ store, children }: { store: PlanStore; children: ReactNode }) => (
  <PlanContext value={store}>
    <SharedJobs>{children}</SharedJobs>
  </PlanContext>
);

/** A workspace whose edits go nowhere. */
export function ScratchWorkspace({ plan, children }: { plan: () => Plan; children: ReactNode }) {
  const [store] = useState(() => createPlanStore(plan()));
  return <Workspace store={store}>{children}</Workspace>;
}

/** Everything inside gets a new result one frame late, so that the counts and the winners are painted without waiting for it. */
export function OneFrameLater({ children }: { children: ReactNode }) {
  const job = useTallyJob();
  const [shown, setShown] = useState(job);
  useEffect(() => {
    let timer: ReturnType<typeof setTimeout> | undefined;
    // A task that is queued from an animation frame runs once that frame has been painted.
    const frame = requestAnimationFrame(() => {
      timer = setTimeout(() => setShown(job));
    });
    return () => {
      cancelAnimationFrame(frame);
      clearTimeout(timer);
    };
  }, [job]);
  return <TallyContext value={shown}>{children}</TallyContext>;
}

export const useCounts = (): Job<'counts'> => useContext(CountsContext)!;

export const useTallyJob = (): Job<'tally'> => useContext(TallyContext)!;

export const useSecondCount = (): SecondCountState => useContext(SecondCountContext)!;

export interface CountedElection {
  election: Election;
  tally: NumberedTally;
}

/** The latest result with the election that it is for. Null if there is none, or if the work on a newer one failed. */
export function useResult(): CountedElection | null {
  const { answer, error, isCurrent } = useTallyJob();
  const isUsable = isCurrent || error === null;
  return useMemo(
    () => (answer && isUsable ? { election: answer.input, tally: answer.value } : null),
    [answer, isUsable],
  );
}

/** The election whose cases are shown: without its slate, while that does not fit the current table. */
export function useCasesElection(): Election | null {
  const membership = usePlan((state) => state.membership);
  const election = usePlan((state) => state.election);
  const level = usePlan((state) => state.plan.level);
  return useMemo(
    () => (election?.membership === membership ? election : membership && withoutSlate(membership, level)),
    [election, membership, level],
  );
}
