/* Text is measured by a table and not by a browser, so that a deck breaks into the same pages everywhere. It errs on the wide side. */

export const LINE_HEIGHT = 1.25;

/** In em, for a semi-bold sans-serif face. */
function characterWidth(character: string): number {
  if (/[\p{M}\p{Cf}]/u.test(character)) return 0;
  if (/[ijlI.,:;'’|!]/.test(character)) return 0.29;
  if (/[ ftr()[\]/]/.test(character)) return 0.37;
  if (/[mwMW@%—]/.test(character)) return 0.95;
  if (/\p{Lu}|&/u.test(character)) return 0.73;
  if (/\d/.test(character)) return 0.65;
  return character.codePointAt(0)! >= 0x1100 && !/\p{Script=Latin}|\p{P}/u.test(character) ? 1.1 : 0.6;
}

const knownWidths = new Map<string, number>();

export function textWidth(text: string, size: number): number {
  let width = 0;
  for (const character of text) {
    if (!knownWidths.has(character)) knownWidths.set(character, characterWidth(character));
    width += knownWidths.get(character)!;
  }
  return width * size;
}

/** Lines break at spaces, and within a word only where the word alone is too wide. */
export function lineCount(text: string, size: number, width: number): number {
  let lines = 1;
  let used = 0;
  for (const word of text.split(/\s+/)) {
    const wordWidth = textWidth(word, size);
    const space = used === 0 ? 0 : 0.28 * size;
    if (used > 0 && used + space + wordWidth > width) {
      lines++;
      used = 0;
    }
    used += (used === 0 ? 0 : space) + wordWidth;
    // A broken word loses up to a character at the end of each line.
    for (; used > width; used -= Math.max(size, width - size)) lines++;
  }
  return lines;
}

export const textHeight = (text: string, size: number, width: number): number =>
  lineCount(text, size, width) * size * LINE_HEIGHT;

export const widestWord = (texts: readonly string[], size: number): number =>
  Math.max(0, ...texts.flatMap((text) => text.split(/\s+/)).map((word) => textWidth(word, size)));
