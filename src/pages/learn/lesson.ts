import type { ReactNode } from 'react';
import type { Plan } from '@/plan/model/plan';

/**
 * One claim and the figure that shows it. `State` is what the controls set, and `Shown` is what the engine makes
 * of that. The picture, its sentence and the prediction's answer all read `Shown`, so they cannot disagree.
 */
export interface Lesson<State = unknown, Shown = unknown> {
  /** Its address: `#/learn/<id>`. Links to it are out in the world, so it stays. */
  id: string;
  title: string;
  paragraphs: string[];
  /** What to do with the figure. */
  tryIt: string;
  /** Where it is in the paper, or that it is ours. */
  source: string;
  /** The state that shows the claim. */
  start: State;
  /** Further addresses, each with the state that it opens. */
  otherStarts?: Record<string, State>;
  show(state: State): Shown;
  figure(shown: Shown, change: (state: State) => void): ReactNode;
  /** What the figure shows, in a sentence or two. */
  verdict(shown: Shown): string;
  prediction?: Prediction<State, Shown>;
  /** The figure as a plan that the planner can open. */
  plan?(shown: Shown): Plan;
}

/** The reader guesses, the figure goes to `state`, and the answer is read from it. */
export interface Prediction<State = unknown, Shown = unknown> {
  question: string;
  choices: string[];
  state: State;
  judge(shown: Shown): { answer: string; reason: string };
}

export const yesOrNo = (isSo: boolean): string => (isSo ? 'Yes' : 'No');

export const inSection = (heading: string, more = ''): string =>
  `In Brams’s paper: “${heading}”${more && `, ${more}`}.`;

export const SECTIONS = {
  background: 'Background',
  problem: 'The Representation Problem',
  narrowing: 'Further Narrowing',
  method: 'Constrained Approval Voting',
  aftermath: 'Aftermath',
};
