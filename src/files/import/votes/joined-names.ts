import { cleanName, nameKey } from '@/engine/names';
import type { Named } from '@/plan/model/plan';
import { NUMBERING } from '@/files/import/readers/labels';
import type { NameFinder } from '@/files/import/readers/names';
import type { Sheet } from '@/files/import/tables/sheet';
import { isBlank, type Row } from '@/files/import/tables/table';

/** Nothing inside brackets joins two names. */
const JOINT = /([;,|\n、；，])(?![^()]{0,200}\)|[^[\]]{0,200}\])/;

/** These join names only where every part is a name. */
const LOOSE_JOINT = /\s*[/+&]\s*|\s+(?:and|und|et|y|-)\s+/;

/** A biography after a name, in brackets or after a dash. */
const BIOGRAPHY = /\s*([([]|\s[-–—]\s|:).*$/s;

const piecesOf = (name: string) =>
  name.split(JOINT).filter((piece, index) => index % 2 === 0 && piece.trim() !== '');

export interface Split {
  /** In the order of the cell. */
  names: { text: string; candidate: Named | undefined }[];
  /** The same text also splits into other candidates. */
  isAmbiguous: boolean;
}

/** The best way to cover the pieces up to some point, whose last name starts at the piece `from`. */
interface Cover {
  misses: number;
  ways: number;
  from: number;
  candidate?: Named;
}

/** Some services write a cell as a list in JSON or Python. */
const withoutListSyntax = (text: string) =>
  /^\s*\[\s*(["'].*["'])?\s*\]\s*$/s.test(text)
    ? text.replace(/^\s*\[\s*["']?|["']?\s*\]\s*$/g, '').replace(/["']\s*,\s*["']/g, ';')
    : text;

/** Follows the best cover back from the last piece to the first. */
function namesOfCover(pieces: readonly string[], covers: readonly Cover[]): Split['names'] {
  const names: Split['names'] = [];
  for (let end = pieces.length; end > 0; end = covers[end]!.from) {
    const { candidate, from } = covers[end]!;
    names.unshift({ candidate, text: cleanName(pieces.slice(from, end).join(',')) });
  }
  return names;
}

/**
 * Splits a cell of joined names. Names may hold commas and begin with another's name, so every way to cover the
 * pieces is weighed, and the one that leaves the fewest unexplained is taken. With the slate "Lee" and "Diaz, Inés",
 * the cell "Diaz, Inés, Lee" has three pieces; the first two make one name, and none is left over.
 */
export function nameSplitter(
  candidates: readonly Named[],
  joinsWithCommas: boolean,
): (text: string) => Split {
  const byPieces = new Map(
    candidates.map((candidate) => [piecesOf(candidate.name).map(nameKey).join(','), candidate]),
  );
  const longest = Math.max(1, ...candidates.map(({ name }) => piecesOf(name).length));
  const keys = new Map<string, string>();
  const keyOf = (piece: string) => keys.get(piece) ?? keys.set(piece, nameKey(piece)).get(piece)!;
  const lookUp = (key: string) =>
    byPieces.get(key) ??
    byPieces.get(key.replace(/\s*\([^()]*\)$/, '')) ??
    byPieces.get(key.replace(BIOGRAPHY, '')) ??
    byPieces.get(key.replace(NUMBERING, '').replace(BIOGRAPHY, ''));

  function loosened(piece: string): string[] {
    const parts = byPieces.has(keyOf(piece)) ? [] : piece.split(LOOSE_JOINT);
    return parts.length > 1 && parts.every((part) => byPieces.has(keyOf(part))) ? parts : [piece];
  }

  return (text) => {
    // A glued piece follows a comma that is inside a name, and not a joint between names.
    const pieces = withoutListSyntax(text)
      .split(JOINT)
      .flatMap((piece, index, all) =>
        index % 2 === 1 || piece.trim() === ''
          ? []
          : loosened(piece).map((part) => ({
              text: part,
              isGlued: !joinsWithCommas && all[index - 1] === ',',
            })),
      );
    const covers: Cover[] = [{ misses: 0, ways: 1, from: 0 }];
    for (let end = 1; end <= pieces.length; end++) {
      const canEnd = !pieces[end]?.isGlued;
      const from = Math.max(
        0,
        pieces.findLastIndex(({ isGlued }, index) => index < end && !isGlued),
      );
      let best: Cover = { misses: canEnd ? covers[from]!.misses + end - from : Infinity, ways: 1, from };
      let key = '';
      for (let start = end - 1; canEnd && start >= Math.min(from, Math.max(0, end - longest)); start--) {
        key = keyOf(pieces[start]!.text) + (key && `,${key}`);
        const candidate = lookUp(key);
        // A biography may run on over commas within a name, but never into the next name.
        if (candidate && start !== from && piecesOf(candidate.name).length !== end - start) continue;
        const { misses, ways } = covers[start]!;
        if (candidate && misses < best.misses) best = { misses, ways, from: start, candidate };
        else if (candidate && misses === best.misses) best.ways += ways;
      }
      covers.push(best);
    }
    const names = namesOfCover(
      pieces.map((piece) => piece.text),
      covers,
    );
    return { names, isAmbiguous: covers.at(-1)!.misses === 0 && covers.at(-1)!.ways > 1 };
  };
}

const candidatesIn = ({ names }: Split): Named[] => names.flatMap(({ candidate }) => candidate ?? []);

/** Where any cell joins with something else, commas belong to the names. */
export function splitterFor(candidates: readonly Named[], cells: readonly string[]): (text: string) => Split {
  const strict = nameSplitter(candidates, false);
  const joinsOtherwise = cells.some(
    (text) =>
      /[;|\n]/.test(text) &&
      (candidates.length === 0 || strict(text).names.length !== 1 || /[;|\n]\s*$/.test(text)),
  );
  return joinsOtherwise ? strict : nameSplitter(candidates, true);
}

const CELLS_SPLIT = 200;

/** The candidates on each of the first lines that have anything in a column. */
export function listsIn(
  sheet: Sheet,
  column: number,
  finder: NameFinder,
): (Split & { row: Row; candidates: Named[] })[] {
  const rows = sheet.sample.filter(({ cells }) => !isBlank(cells[column])).slice(0, CELLS_SPLIT);
  const split = splitterFor(
    finder.known,
    rows.map(({ cells }) => cells[column]!),
  );
  return rows.map((row) => {
    const names = split(row.cells[column]!);
    return { ...names, row, candidates: candidatesIn(names) };
  });
}
