/* What the rest of the app may do with the plans in this browser. */
export { useFailedRead } from './first-plan';
export { addPlan, openPlanStore, useOpenPlanStatus } from './open-plan';
export { allPlans, deletePlan, openPlan, readSavedPlan } from './plan-list';
export { startStorage } from './start';
