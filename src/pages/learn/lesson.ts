import type { ReactNode } from 'react';
import type { Plan } from '@/plan/model/plan';
import type { Prediction } from './predictions';

export interface Lesson {
  /** Its address: `#/learn/<id>`. Links to it are out in the world, so it stays. */
  id: string;
  title: string;
  paragraphs: string[];
  /** Where it is in the paper, or that it is ours. */
  source: string;
  /** What to do with the figure. */
  tryIt?: string;
  figure?: ReactNode;
  /** The plan that the figure works on, if it needs one. */
  plan?: () => Plan;
  prediction?: Prediction;
}

export const inSection = (heading: string, more = ''): string =>
  `In Brams’s paper: “${heading}”${more && `, ${more}`}.`;

export const SECTIONS = {
  background: 'Background',
  problem: 'The Representation Problem',
  narrowing: 'Further Narrowing',
  method: 'Constrained Approval Voting',
  aftermath: 'Aftermath',
};
