import { create } from 'zustand';
import type { Trial } from '@/plan/model/trial';
import { useLibrary } from '@/state/storage/library';

/** The changes being tried. They outlast a look at another question, but not a change of plan. */
export const useTrial = create<Trial>(() => ({}));

export const startTrial = (trial: Trial): void => useTrial.setState(trial, true);

/** A merge waits until its second group is chosen. */
export const withoutHalfMerge = (trial: Trial): Trial =>
  trial.merge?.absorbed === '' ? { ...trial, merge: undefined } : trial;

useLibrary.subscribe((now, before) => {
  if (now.visit !== before.visit) startTrial({});
});
