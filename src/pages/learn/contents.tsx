import type { ReactNode } from 'react';
import type { Lesson } from './lesson';
import { Reference } from './Reference';
import { SANDBOX, STORY_LESSONS } from './story/lessons';
import { FORMULA_LESSONS, TABLE_LESSONS, UNLISTED_LESSONS } from './tables/lessons';
import { ClassElection } from './teaching/ClassElection';
import { Exercises } from './teaching/Exercises';
import { PATH_MINUTES, TeachingPath } from './teaching/TeachingPath';
import { PRACTICE_LESSONS, VOTE_LESSONS } from './vote-lessons';

/** A lesson, or a page with a body of its own. */
type LearnPage =
  Lesson | { id: string; title: string; body: ReactNode; isWide?: true; hasPrimaryButton?: true };

export const CHAPTERS: { title: string; pages: LearnPage[] }[] = [
  { title: 'The problem', pages: STORY_LESSONS },
  { title: 'The table', pages: TABLE_LESSONS },
  { title: 'The search for a formula', pages: FORMULA_LESSONS },
  { title: 'The vote', pages: VOTE_LESSONS },
  { title: 'In practice', pages: [...PRACTICE_LESSONS, SANDBOX] },
  {
    title: 'For a teacher',
    pages: [
      { id: 'teaching', title: `A class in ${PATH_MINUTES} minutes`, body: <TeachingPath /> },
      { id: 'exercises', title: 'Exercises and worksheet', body: <Exercises form="exercises" /> },
      {
        id: 'class',
        title: 'A class election',
        body: <ClassElection />,
        isWide: true,
        hasPrimaryButton: true,
      },
      { id: 'reference', title: 'Glossary, notes and source', body: <Reference /> },
    ],
  },
];

export const LISTED_PAGES = CHAPTERS.flatMap(({ pages }) => pages);

const UNLISTED_PAGES: (LearnPage & { listedAs: string })[] = [
  ...UNLISTED_LESSONS,
  { id: 'worksheet', title: 'Worksheet', body: <Exercises form="worksheet" />, listedAs: 'exercises' },
  { id: 'key', title: 'Key to the worksheet', body: <Exercises form="key" />, listedAs: 'exercises' },
];

/** The page at an address, and its place in the list. An unknown address is the first lesson's. */
export function pageAt(address: string): { page: LearnPage; position: number } {
  const unlisted = UNLISTED_PAGES.find(({ id }) => id === address);
  const position = Math.max(
    0,
    LISTED_PAGES.findIndex(({ id }) => id === (unlisted?.listedAs ?? address)),
  );
  return { page: unlisted ?? LISTED_PAGES[position]!, position };
}
