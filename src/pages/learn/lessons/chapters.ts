import type { Lesson } from '@/pages/learn/lesson';
import { bounds } from './bounds';
import { continuing } from './continuing';
import { engineering } from './engineering';
import { hamiltonsMethod } from './hamilton';
import { leeway } from './leeway';
import { mend } from './mend';
import { method, sandbox } from './method';
import { narrowing } from './narrowing';
import { noFormula } from './no-formula';
import { oldRule } from './old-rule';
import { problem } from './problem';
import { refusal } from './refusal';
import { targets } from './targets';
import { threeDimensions } from './three-dimensions';
import { vote } from './vote';

/** Each lesson relies only on those before it. */
export const LESSON_CHAPTERS: { title: string; pages: Lesson[] }[] = [
  { title: 'The problem', pages: [problem, oldRule, mend, engineering, method] },
  { title: 'The table', pages: [targets, bounds, narrowing] },
  { title: 'Formula or vote', pages: [hamiltonsMethod, noFormula, vote] },
  { title: 'In practice', pages: [leeway, continuing, threeDimensions, refusal, sandbox] },
];

export const LESSONS = LESSON_CHAPTERS.flatMap(({ pages }) => pages);
