import type { ReactNode } from 'react';
import type { Lesson } from './lesson';
import { LessonBody } from './LessonBody';
import { LESSON_CHAPTERS } from './lessons/chapters';
import { Reference } from './Reference';
import { ClassElection } from './teaching/ClassElection';
import { Exercises } from './teaching/Exercises';
import { PATH_MINUTES, TeachingPath } from './teaching/TeachingPath';

interface Page {
  id: string;
  title: string;
  body: ReactNode;
  layout?: 'beside' | 'wide';
  /** Other addresses, which stand in the list under this one. */
  unlisted?: Page[];
}

function pageOf(lesson: Lesson): Page {
  const opening = (id: string, start: unknown): Page => ({
    id,
    title: lesson.title,
    body: <LessonBody key={id} lesson={lesson} start={start} />,
    layout: 'beside',
  });
  return {
    ...opening(lesson.id, lesson.start),
    unlisted: Object.entries(lesson.otherStarts ?? {}).map(([id, start]) => opening(id, start)),
  };
}

export const CHAPTERS: { title: string; pages: Page[] }[] = [
  ...LESSON_CHAPTERS.map(({ title, pages }) => ({ title, pages: pages.map(pageOf) })),
  {
    title: 'For a teacher',
    pages: [
      { id: 'teaching', title: `A class in ${PATH_MINUTES} minutes`, body: <TeachingPath /> },
      {
        id: 'exercises',
        title: 'Exercises and worksheet',
        body: <Exercises form="exercises" />,
        unlisted: [
          { id: 'worksheet', title: 'Worksheet', body: <Exercises form="worksheet" /> },
          { id: 'key', title: 'Key to the worksheet', body: <Exercises form="key" /> },
        ],
      },
      { id: 'class', title: 'A class election', body: <ClassElection />, layout: 'wide' },
      { id: 'reference', title: 'Glossary, notes and source', body: <Reference /> },
    ],
  },
];

export const LISTED_PAGES = CHAPTERS.flatMap(({ pages }) => pages);

const PLACED_PAGES = LISTED_PAGES.flatMap((listed, position) =>
  [listed, ...(listed.unlisted ?? [])].map((page) => ({ page, position })),
);

/** The page at an address, and its place in the list. An unknown address is the first lesson's. */
export const pageAt = (address: string): { page: Page; position: number } =>
  PLACED_PAGES.find(({ page }) => page.id === address) ?? PLACED_PAGES[0]!;
