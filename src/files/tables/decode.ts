import { InputError } from '../../plan/limits';
import { option, type Dialogue } from '../questions';

const CHUNK_BYTES = 1 << 16;

const CODE_PAGES = [
  option('windows-1252', 'Western European (Windows-1252)'),
  option('windows-1250', 'Central European (Windows-1250)'),
  option('windows-1251', 'Cyrillic (Windows-1251)'),
  option('macintosh', 'Mac Roman'),
];

export function* byteChunks(bytes: Uint8Array, onProgress?: (share: number) => void): Generator<Uint8Array> {
  for (let start = 0; start < bytes.length; start += CHUNK_BYTES) {
    onProgress?.(start / bytes.length);
    yield bytes.subarray(start, start + CHUNK_BYTES);
  }
}

/** The text in pieces, so that a large file is never held twice. */
export function* textChunks(
  bytes: Uint8Array,
  encoding: string,
  onProgress?: (share: number) => void,
): Generator<string> {
  const decoder = new TextDecoder(encoding, { fatal: true });
  for (const chunk of byteChunks(bytes, onProgress)) yield decoder.decode(chunk, { stream: true });
  yield decoder.decode();
}

function decodes(bytes: Uint8Array, encoding: string): boolean {
  try {
    const chunks = textChunks(bytes, encoding);
    while (!chunks.next().done);
    return true;
  } catch {
    return false;
  }
}

function markedEncoding(bytes: Uint8Array): string | null {
  if (bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf) return 'utf-8';
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  // Without a mark, UTF-16 shows by the zero halves of its separators and digits.
  const start = bytes.subarray(0, 2000);
  const zeros = (parity: number) => start.filter((byte, index) => byte === 0 && index % 2 === parity).length;
  if (zeros(0) + zeros(1) < start.length / 8) return null;
  return zeros(1) > zeros(0) ? 'utf-16le' : 'utf-16be';
}

export function detectEncoding(bytes: Uint8Array, dialogue: Dialogue): string {
  const marked = markedEncoding(bytes);
  let encoding = marked ?? 'utf-8';
  if (!decodes(bytes, encoding)) {
    if (marked)
      throw new InputError(
        `It starts as ${marked.toUpperCase()} text, but is damaged or cut off. Save it again.`,
      );
    encoding = dialogue.insist('encoding', 'Character set', CODE_PAGES, 'windows-1252');
    dialogue.warn(`It is not Unicode, and was read as ${encoding}. Check that accented letters look right.`);
  }
  const start = new TextDecoder(encoding).decode(bytes.subarray(0, 4000), { stream: true });
  if (start.startsWith('%PDF') || /[^\P{Cc}\t\n\r\f\v\cZ\u0080-\u009f]/u.test(start)) {
    throw new InputError('It is not a table of text. Save it as CSV (UTF-8) or as an .xlsx workbook.');
  }
  return encoding;
}
