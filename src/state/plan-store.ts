import { createContext, useContext } from 'react';
import { createStore, useStore, type StoreApi } from 'zustand';
import type { Election } from '@/engine/election';
import type { Membership } from '@/engine/membership';
import { planChecker } from '@/plan/model/check';
import { InputError } from '@/plan/model/limits';
import { checkLock } from '@/plan/model/stage';
import type { Edit, Plan } from '@/plan/model/plan';
import type { PlanProblem } from '@/plan/model/problems';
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
  /** Edits in a row to one `field` undo as one. False if the edit was refused. */
  edit: (edit: Edit, field?: string) => boolean;
  undo: () => void;
  redo: () => void;
  /** Starts afresh with another plan. */
  load: (plan: Plan) => void;
}

export type PlanStore = StoreApi<PlanState>;

/** A scratch copy can be changed even where its count is closed. */
export function createPlanStore(first: Plan, { isScratch = false } = {}): PlanStore {
  const check = planChecker();
  let lastField: string | undefined;
  /** It stops being true once an edit is accepted. */
  let refusal: Notice | undefined;

  function derive(plan: Plan, before?: PlanState) {
    const { membership, election, problems } = check(plan);
    const stale = before?.election ?? null;
    return {
      plan,
      problems,
      problemAt: new Map(problems.map(({ field, message }) => [field, message])),
      membership: membership ?? before?.membership ?? null,
      election: election ?? (stale && stale.level !== plan.level ? { ...stale, level: plan.level } : stale),
    };
  }

  return createStore<PlanState>((set, get) => {
    const move = (plan: Plan | undefined, history: Pick<PlanState, 'past' | 'future'>, field?: string) => {
      lastField = field;
      if (refusal) dismiss(refusal);
      refusal = undefined;
      if (plan) set({ ...derive(plan, get()), ...history });
    };
    return {
      ...derive(first),
      past: [],
      future: [],
      edit(edit, field) {
        const { plan, past } = get();
        try {
          const next = edit(plan);
          if (next === plan) return true;
          if (!isScratch) checkLock(plan, next);
          const continues = field !== undefined && field === lastField;
          const earlier = continues ? past : [...past.slice(1 - UNDO_STEPS), plan];
          // Closing and reopening are on the record, so no undo reaches back past either.
          move(next, { past: next.closing === plan.closing ? earlier : [], future: [] }, field);
          return true;
        } catch (error) {
          if (!(error instanceof InputError)) throw error;
          if (refusal) dismiss(refusal);
          refusal = { text: error.message, isProblem: true };
          notify(refusal);
          return false;
        }
      },
      undo() {
        const { plan, past, future } = get();
        move(past.at(-1), { past: past.slice(0, -1), future: [plan, ...future] });
      },
      redo() {
        const { plan, past, future } = get();
        move(future[0], { past: [...past, plan], future: future.slice(1) });
      },
      load(plan) {
        lastField = undefined;
        set({ ...derive(plan), past: [], future: [] });
      },
    };
  });
}

/** The user's plan in the planner; a scratch copy in a lesson or on a slide. */
export const PlanContext = createContext<PlanStore | null>(null);

export const usePlanStore = (): PlanStore => useContext(PlanContext)!;

export const usePlan = <T>(select: (state: PlanState) => T): T => useStore(usePlanStore(), select);

export const useEdit = (): PlanState['edit'] => usePlanStore().getState().edit;
