import { create } from 'zustand';
import { InputError } from '@/plan/model/limits';
import { NO_VOTES, type Edit, type Plan } from '@/plan/model/plan';
import { FIXED_PARTS } from '@/plan/record/fixed-facts';
import { createPlanStore, type PlanStore } from './plan-store';

/** An amendment that is being drafted: the fixed parts of `base`, open to change, and without any vote. */
interface Draft {
  base: Plan;
  store: PlanStore;
}

export const useAmendmentDraft = create<{ draft: Draft | null }>(() => ({ draft: null }));

export const beginDraft = (base: Plan): void =>
  useAmendmentDraft.setState({ draft: { base, store: createPlanStore({ ...base, ...NO_VOTES }) } });

export const discardDraft = (): void => useAmendmentDraft.setState({ draft: null });

/** Brings back only what the draft changed, so that nothing done to the plan meanwhile is lost. */
export const applyDraft =
  ({ base, store }: Draft): Edit =>
  (plan) => {
    const drafted = store.getState().plan;
    const changed = FIXED_PARTS.filter((part) => drafted[part] !== base[part]);
    if (changed.some((part) => plan[part] !== base[part]))
      throw new InputError(
        'The plan has changed since this amendment was begun. Discard it, and begin again.',
      );
    return { ...plan, ...Object.fromEntries(changed.map((part) => [part, drafted[part]])) };
  };
