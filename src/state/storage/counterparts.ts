import { create } from 'zustand';
import type { Plan } from '@/plan/model/plan';
import { useOpenPlanStatus } from './open-plan';

/** The plan that the open one is set beside: one of the user's, or a colleague's that came by a link. */
export type Counterpart = { kind: 'own'; id: string } | { kind: 'link'; plan: Plan };

/** By the open plan's id. It lasts as long as the tab. */
export const useCounterparts = create<Record<string, Counterpart | undefined>>(() => ({}));

export const compareWith = (counterpart: Counterpart): void =>
  useCounterparts.setState({ [useOpenPlanStatus.getState().id]: counterpart });
