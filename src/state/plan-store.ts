import { createContext, useContext } from 'react';
import { createStore, useStore, type StoreApi } from 'zustand';
import type { Election } from '@/engine/election';
import type { Membership } from '@/engine/membership';
import { planChecker, type Checked } from '@/plan/model/check';
import { InputError } from '@/plan/model/limits';
import type { Edit, Plan } from '@/plan/model/plan';
import type { PlanProblem } from '@/plan/model/problems';
import { allows, stageOf, type Action, type Stage } from '@/plan/model/stage';
import { passGate } from '@/plan/record/gate';
import { dismiss, notify, type Notice } from './notices';

const UNDO_STEPS = 500;

export interface PlanState {
  plan: Plan;
  problems: readonly PlanProblem[];
  problemAt: ReadonlyMap<string, string>;
  /** The last ones that were good; stale while there are problems. */
  membership: Membership | null;
  election: Election | null;
  past: readonly Plan[];
  future: readonly Plan[];
  /** An edit that is an amendment, and waits for its reason. */
  pending: { edit: Edit; changes: readonly string[] } | null;
  /** Edits in a row to one `field` undo as one. False if the edit was refused, or waits for its reason. */
  edit: (edit: Edit, field?: string) => boolean;
  /** The same, with the reason in hand in case it is an amendment. */
  amend: (edit: Edit, reason: string) => boolean;
  dropPending: () => void;
  undo: () => void;
  redo: () => void;
  /** Starts afresh with another plan. */
  load: (plan: Plan) => void;
}

export type PlanStore = StoreApi<PlanState>;

type History = Pick<PlanState, 'past' | 'future'>;

const NO_HISTORY: History = { past: [], future: [] };

const historyAfterEdit = ({ past, plan }: PlanState, continuesLastEdit: boolean): History => ({
  past: continuesLastEdit ? past : [...past.slice(1 - UNDO_STEPS), plan],
  future: [],
});

/** No undo reaches back past a change of stage or an amendment. */
const isOnRecord = (before: Plan, after: Plan) =>
  stageOf(before) !== stageOf(after) || after.amendments.length > before.amendments.length;

function checkedState({ membership, election, problems }: Checked, plan: Plan, before?: PlanState) {
  // Votes of one stage are never shown in the next, not even while a problem is being mended.
  const stale = before && stageOf(before.plan) === stageOf(plan) ? before.election : null;
  return {
    plan,
    problems,
    problemAt: new Map(problems.map(({ field, message }) => [field, message])),
    membership: membership ?? before?.membership ?? null,
    election: election ?? (stale && stale.level !== plan.level ? { ...stale, level: plan.level } : stale),
  };
}

export function createPlanStore(first: Plan): PlanStore {
  const check = planChecker();
  let lastField: string | undefined;
  /** It stops being true once an edit is accepted. */
  let refusal: Notice | undefined;

  const derive = (plan: Plan, before?: PlanState) => checkedState(check(plan), plan, before);

  return createStore<PlanState>((set, get) => {
    /** The only way in which the plan changes, short of loading another. */
    function pass(
      edit: Edit,
      history: History,
      { field, reason }: { field?: string; reason?: string } = {},
    ): boolean {
      const { plan } = get();
      if (refusal) dismiss(refusal);
      try {
        const edited = edit(plan);
        if (edited === plan) return true;
        const passage = passGate(plan, edited, reason);
        if (passage.status === 'needs-reason') {
          set({ pending: { edit, changes: passage.changes } });
          return false;
        }
        lastField = field;
        const kept = isOnRecord(plan, passage.plan) ? NO_HISTORY : history;
        set({ ...derive(passage.plan, get()), ...kept, pending: null });
        return true;
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        refusal = { text: error.message, isProblem: true };
        notify(refusal);
        return false;
      }
    }
    return {
      ...derive(first),
      ...NO_HISTORY,
      pending: null,
      edit: (edit, field) =>
        pass(edit, historyAfterEdit(get(), field !== undefined && field === lastField), { field }),
      amend: (edit, reason) => pass(edit, historyAfterEdit(get(), false), { reason }),
      dropPending: () => set({ pending: null }),
      undo() {
        const { plan, past, future } = get();
        pass(() => past.at(-1) ?? plan, { past: past.slice(0, -1), future: [plan, ...future] });
      },
      redo() {
        const { plan, past, future } = get();
        pass(() => future[0] ?? plan, { past: [...past, plan], future: future.slice(1) });
      },
      load(plan) {
        lastField = undefined;
        set({ ...derive(plan), ...NO_HISTORY, pending: null });
      },
    };
  });
}

/** The user's plan in the planner; a scratch copy in a lesson or on a slide. */
export const PlanContext = createContext<PlanStore | null>(null);

export const usePlanStore = (): PlanStore => useContext(PlanContext)!;

export const usePlan = <T>(select: (state: PlanState) => T): T => useStore(usePlanStore(), select);

export const useEdit = (): PlanState['edit'] => usePlanStore().getState().edit;

export const useStage = (): Stage => usePlan((state) => stageOf(state.plan));

/** Whether to offer a control. */
export const useAllows = (action: Action): boolean => usePlan((state) => allows(state.plan, action));

/** The table, the board, the rules and the candidates can only be read. */
export const useIsFixed = (): boolean => !useAllows('change-plan');
