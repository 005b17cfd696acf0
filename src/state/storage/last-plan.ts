import { attempt } from './journal';

const LAST_PLAN = 'cav-planner:last';

/** Each tab returns to its own plan; a new tab opens the one last opened anywhere. */
export const lastPlanId = (): string | undefined =>
  attempt(() => sessionStorage.getItem(LAST_PLAN) ?? localStorage.getItem(LAST_PLAN) ?? undefined);

export const rememberPlanId = (id: string): void =>
  attempt(() => [sessionStorage, localStorage].forEach((storage) => storage.setItem(LAST_PLAN, id)));
