import { useState } from 'react';
import type { Kind } from '@/files/import/kinds';
import { INTO, type Answers } from '@/files/import/questions';

export interface Choices {
  kind: Kind | null;
  answers: Answers;
}

/** Those of the last import that was closed without being finished. They last as long as the page. */
let unfinished: (Choices & { file: string }) | null = null;
/** Groups say nothing of a file's lines or columns, so they serve a corrected roster too. */
let groups: Answers = {};

const isAboutGroups = (key: string) => /^(rows|columns):/.test(key);

const identityOf = ({ name, size, lastModified }: File) => [name, size, lastModified].join('/');

/** The answers about a file, which are there again if the dialog is closed and the file opened once more. */
export function useKeptChoices(file: File, firstKind: Kind | null): [Choices, (choices: Choices) => void] {
  const [choices, setChoices] = useState<Choices>(() =>
    unfinished?.file === identityOf(file) && (firstKind === null || firstKind === unfinished.kind)
      ? unfinished
      : { kind: firstKind, answers: groups },
  );
  function keep(next: Choices): void {
    unfinished = { ...next, file: identityOf(file) };
    const grouped = Object.entries(next.answers).filter(
      ([key, answer]) => isAboutGroups(key) && answer.startsWith(INTO),
    );
    groups = { ...groups, ...Object.fromEntries(grouped) };
    setChoices(next);
  }
  return [choices, keep];
}

/** Once a table of members is in the plan, so are its groups. */
export function forgetChoices(kind: Kind | null): void {
  unfinished = null;
  if (kind === 'members') groups = {};
}
