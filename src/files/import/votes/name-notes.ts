import { nameKey } from '@/engine/names';
import type { Named } from '@/plan/model/plan';
import { readTick } from '@/files/import/readers/headings';
import type { NameFinder } from '@/files/import/readers/names';
import type { Sheet } from '@/files/import/tables/sheet';
import { listsIn, type Split } from './joined-names';

type Name = Split['names'][number];

/** What stands beside the names in a column. A biography is the same on every ballot, so a note that varies is part of the vote. */
export interface Notes {
  /** Those whose note differs from ballot to ballot. */
  varying: ReadonlySet<Named>;
  /** As in "Ann Lee: Yes; Bo Chen: No". */
  areTicks: boolean;
  /** As in "Ann Lee: 4; Bo Chen: 2" or "1. Ann Lee; 2. Bo Chen". */
  areScores: boolean;
}

const noteBeside = (text: string, { name }: Named) =>
  nameKey(text)
    .replace(nameKey(name), '')
    .replace(/^[\s:([-]+|[\s.)\]]+$/g, '');

export function notesIn(sheet: Sheet, column: number, finder: NameFinder): Notes {
  const notes = new Map<Named, Set<string>>();
  for (const { text, candidate } of listsIn(sheet, column, finder).flatMap(({ names }) => names)) {
    const note = candidate && text !== candidate.name ? noteBeside(text, candidate) : '';
    if (note !== '') notes.set(candidate!, (notes.get(candidate!) ?? new Set<string>()).add(note));
  }
  const varying = new Set([...notes].filter(([, own]) => own.size > 1).map(([candidate]) => candidate));
  const all = [...notes.values()].flatMap((own) => [...own]);
  const areTicks = varying.size > 0 && all.every((note) => readTick(note) !== undefined);
  const areScores = varying.size > 0 && !areTicks && all.every((note) => /^[\d★⭐]\S*( \S+)?$/u.test(note));
  return { varying, areTicks, areScores };
}

/** Whom one name in a cell approves, if anyone. */
export function approvedBy(
  { text, candidate }: Name,
  notes: Notes,
  finder: NameFinder,
  line: number,
): Named | null {
  if (!candidate) return finder.find(text, line);
  const isTicked = notes.areTicks ? readTick(noteBeside(text, candidate)) : undefined;
  if (isTicked !== undefined) return isTicked ? candidate : null;
  // A name whose pieces were joined in another way, as in "Diaz,Inés", is still that name.
  const isBare = !finder.labelIn(text) && !/[([:–—]| - /.test(text);
  return finder.find(isBare ? candidate.name : text, line, !notes.varying.has(candidate));
}
