import { cleanName, nameKey } from '../../engine/names';
import type { Named } from '../../plan/plan';

/** Nothing inside brackets joins two names. */
const JOINT = /([;,|\n])(?![^()]{0,200}\))/;
const pieceKey = (pieces: readonly string[]) => pieces.map(nameKey).join(',');

export interface Split {
  known: Named[];
  unknown: string[];
  /** The same text also splits into other candidates. */
  isAmbiguous: boolean;
}

/**
 * Splits a cell of joined names. Names may hold commas and begin with another's name, so every way to
 * cover the pieces is weighed, and the one that leaves the fewest unexplained is taken.
 */
export function nameSplitter(
  candidates: readonly Named[],
  joinsWithCommas: boolean,
): (text: string) => Split {
  const piecesOf = (name: string) =>
    name.split(JOINT).filter((piece, index) => index % 2 === 0 && piece.trim() !== '');
  const byPieces = new Map(candidates.map((candidate) => [pieceKey(piecesOf(candidate.name)), candidate]));
  const longest = Math.max(1, ...candidates.map(({ name }) => piecesOf(name).length));
  const keys = new Map<string, string>();
  const keyOf = (piece: string) => keys.get(piece) ?? keys.set(piece, nameKey(piece)).get(piece)!;

  return (text) => {
    // `isGlued`: what precedes the piece is a comma inside a name, not a joint between names.
    const pieces = text
      .split(JOINT)
      .flatMap((piece, index, all) =>
        index % 2 === 0 && piece.trim() !== ''
          ? [{ piece, isGlued: !joinsWithCommas && all[index - 1] === ',' }]
          : [],
      );
    const best = [{ misses: 0, ways: 1, from: 0, name: undefined as Named | undefined }];
    for (let end = 1; end <= pieces.length; end++) {
      let start = end - 1;
      while (start > 0 && pieces[start]!.isGlued) start--;
      best[end] = {
        misses: pieces[end]?.isGlued ? Infinity : best[start]!.misses + end - start,
        ways: 1,
        from: start,
        name: undefined,
      };
      let key = '';
      for (start = end - 1; start >= Math.max(0, end - longest) && !pieces[end]?.isGlued; start--) {
        key = keyOf(pieces[start]!.piece) + (key && `,${key}`);
        const name = byPieces.get(key);
        const { misses, ways } = best[start]!;
        if (name && misses < best[end]!.misses) best[end] = { misses, ways, from: start, name };
        else if (name && misses === best[end]!.misses) best[end]!.ways += ways;
      }
    }
    const split: Split = {
      known: [],
      unknown: [],
      isAmbiguous: best.at(-1)!.misses === 0 && best.at(-1)!.ways > 1,
    };
    for (let end = pieces.length; end > 0; end = best[end]!.from) {
      const { name, from } = best[end]!;
      if (name) split.known.push(name);
      else
        split.unknown.unshift(
          cleanName(
            pieces
              .slice(from, end)
              .map(({ piece }) => piece)
              .join(','),
          ),
        );
    }
    return split;
  };
}

/** Where any cell joins with something else, commas belong to the names. */
export function splitterFor(candidates: readonly Named[], cells: readonly string[]): (text: string) => Split {
  const strict = nameSplitter(candidates, false);
  const joinsOtherwise = cells.some(
    (text) =>
      /[;|\n]/.test(text) &&
      (candidates.length === 0 || strict(text).known.length !== 1 || /[;|\n]\s*$/.test(text)),
  );
  return joinsOtherwise ? strict : nameSplitter(candidates, true);
}
