import { createStore, type StoreApi } from 'zustand';
import { tablePlan, withPeople } from '@/plan/examples/examples';
import type { Plan } from '@/plan/model/plan';
import { restorePlan, storedForm } from '@/plan/storage/schema';
import { attempt } from '@/state/storage/journal';
import { createPlanStore, type PlanState, type PlanStore } from '@/state/plan-store';

const STORAGE_KEY = 'cav-planner:class';
const MADE_UP_NAMES = ['Ada', 'Ben', 'Cleo', 'Dev', 'Eva', 'Finn', 'Gus', 'Hana'];

/** The turn before the first candidate's. The result has the turn after the last one's. */
export const SETUP = -1;

interface ClassSession {
  planStore: PlanStore;
  turnStore: StoreApi<{ turn: number }>;
}

function classPlan(): Plan {
  const table = {
    ...tablePlan('Class election', '10 6 / 5 4', 4, ['Front', 'Back'], ['Window side', 'Door side']),
    rowDimension: 'Half',
    columnDimension: 'Side',
    level: 'none' as const,
  };
  return withPeople(
    table,
    'candidates',
    MADE_UP_NAMES.map((name, index) => [name, index >> 1]),
  );
}

export const isReadyToVote = ({ problems }: PlanState): boolean =>
  problems.every(({ part }) => part === 'ballots');

/** The page can neither add a candidate nor move one, so it could not mend a plan that fails this. */
const hasWholeSlate = ({ candidates, rows, columns }: Plan): boolean =>
  candidates.length === MADE_UP_NAMES.length &&
  candidates.every(
    ({ row, column }) => rows.some(({ id }) => id === row) && columns.some(({ id }) => id === column),
  );

/** Throws if storage is denied or the text is damaged. */
function readSaved(): { plan: Plan; turn: number } | undefined {
  const saved: unknown = JSON.parse(sessionStorage.getItem(STORAGE_KEY) ?? 'null');
  const plan = restorePlan(saved);
  if (!hasWholeSlate(plan)) return undefined;
  const turn = saved instanceof Object && 'turn' in saved ? saved.turn : undefined;
  return { plan, turn: typeof turn === 'number' && Number.isInteger(turn) ? turn : SETUP };
}

/** The class election as this tab left it, or a new one. It is never among the user's plans. */
export function openClassSession(): ClassSession {
  const { plan, turn } = attempt(readSaved) ?? { plan: classPlan(), turn: SETUP };
  const planStore = createPlanStore(plan);
  const turnStore = createStore(() => ({ turn: isReadyToVote(planStore.getState()) ? turn : SETUP }));
  function save() {
    const saved = { ...storedForm(planStore.getState().plan), ...turnStore.getState() };
    attempt(() => sessionStorage.setItem(STORAGE_KEY, JSON.stringify(saved)));
  }
  planStore.subscribe(save);
  turnStore.subscribe(save);
  return { planStore, turnStore };
}
