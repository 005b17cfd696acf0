import { InputError } from '@/plan/model/limits';
import { option, type Inquiry } from '@/files/import/questions';

const CHUNK_BYTES = 1 << 16;

const CODE_PAGES = [
  option('windows-1252', 'Western European (Windows-1252)'),
  option('windows-1250', 'Central European (Windows-1250)'),
  option('windows-1251', 'Cyrillic (Windows-1251)'),
  option('macintosh', 'Mac Roman'),
  option('windows-1253', 'Greek (Windows-1253)'),
  option('windows-1255', 'Hebrew (Windows-1255)'),
  option('windows-1256', 'Arabic (Windows-1256)'),
  option('gbk', 'Chinese (GBK)'),
  option('shift_jis', 'Japanese (Shift JIS)'),
  option('euc-kr', 'Korean (EUC-KR)'),
];

function* byteChunks(bytes: Uint8Array, onProgress?: (share: number) => void): Generator<Uint8Array> {
  for (let start = 0; start < bytes.length; start += CHUNK_BYTES) {
    onProgress?.(start / bytes.length);
    yield bytes.subarray(start, start + CHUNK_BYTES);
  }
}

const hasUtf8Mark = (bytes: Uint8Array) => bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf;

const continuesCharacter = (byte = 0) => (byte & 0xc0) === 0x80;

/** Cuts between characters, because a decoder that need not stream is several times faster. */
function* utf8Chunks(bytes: Uint8Array, onProgress?: (share: number) => void): Generator<string> {
  const decoder = new TextDecoder('utf-8', { fatal: true, ignoreBOM: true });
  let start = hasUtf8Mark(bytes) ? 3 : 0;
  while (start < bytes.length) {
    onProgress?.(start / bytes.length);
    let end = start + CHUNK_BYTES;
    for (let step = 0; step < 3 && continuesCharacter(bytes[end]); step++) end++;
    yield decoder.decode(bytes.subarray(start, end));
    start = end;
  }
}

/** The text in pieces, so that a large file is never held twice. */
export function* textChunks(
  bytes: Uint8Array,
  encoding: string,
  onProgress?: (share: number) => void,
): Generator<string> {
  if (encoding === 'utf-8') {
    yield* utf8Chunks(bytes, onProgress);
    return;
  }
  const decoder = new TextDecoder(encoding, { fatal: true });
  for (const chunk of byteChunks(bytes, onProgress)) yield decoder.decode(chunk, { stream: true });
  yield decoder.decode();
}

/** As a stream, because Node 20 otherwise takes Windows-1252 for Latin-1, and loses œ, € and curly quotes. */
export function decodeWhole(bytes: Uint8Array, encoding: string): string {
  const decoder = new TextDecoder(encoding);
  return decoder.decode(bytes, { stream: true }) + decoder.decode();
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

export function markedEncoding(bytes: Uint8Array): string | null {
  if (hasUtf8Mark(bytes)) return 'utf-8';
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  // Without a mark, UTF-16 shows by the zero halves of its separators and digits.
  const start = bytes.subarray(0, 2000);
  const zeros = (parity: number) => start.filter((byte, index) => byte === 0 && index % 2 === parity).length;
  if (zeros(0) + zeros(1) < start.length / 8) return null;
  return zeros(1) > zeros(0) ? 'utf-16le' : 'utf-16be';
}

const SAMPLE_BYTES = 1 << 20;

const lineAt = (text: string, index: number) => text.slice(0, index).split(/\r\n?|\n/).length;

/** For a file that is not UTF-8. Western text is the usual kind, but runs of high bytes mean another script. */
function codePage(bytes: Uint8Array, inquiry: Inquiry): string {
  const sample = bytes.subarray(0, SAMPLE_BYTES);
  const lenient = new TextDecoder().decode(sample, { stream: true });
  const faults = lenient.match(/\ufffd/g)?.length ?? 0;
  const sound = lenient.match(/[^\p{ASCII}\ufffd]/gu)?.length ?? 0;
  const isOtherScript = /[\u0080-\uffff]{4}/.test(new TextDecoder('windows-1252').decode(sample));
  if (!isOtherScript && sound > 0 && sound >= faults) {
    const place = faults > 0 ? `Line ${lineAt(lenient, lenient.indexOf('\ufffd'))}: a` : 'A';
    throw new InputError(
      `${place} character is not UTF-8, though the rest of the file is. Type it again, and save the file as UTF-8.`,
    );
  }
  const text = 'The file is not Unicode. Which character set is it in?';
  const encoding = inquiry.insist('encoding', text, CODE_PAGES, isOtherScript ? null : 'windows-1252');
  if (!decodes(bytes, encoding))
    throw new InputError(`It is not ${encoding} text. Choose another character set, or save it as UTF-8.`);
  inquiry.warn(`It is not Unicode, and was read as ${encoding}. Check that accented letters look right.`);
  return encoding;
}

export function detectEncoding(bytes: Uint8Array, inquiry: Inquiry): string {
  const marked = markedEncoding(bytes);
  const start = new TextDecoder(marked ?? 'utf-8').decode(bytes.subarray(0, 4000), { stream: true });
  const control = start.startsWith('%PDF') ? 0 : start.search(/(?![\s\cZ\u0080-\u009f])\p{Cc}/u);
  if (control >= 0) {
    throw new InputError(
      `Line ${lineAt(start, control)} holds something that is not text. Save the table as CSV (UTF-8) or as an .xlsx workbook.`,
    );
  }
  if (decodes(bytes, marked ?? 'utf-8')) return marked ?? 'utf-8';
  if (marked)
    throw new InputError(
      `It starts as ${marked.toUpperCase()} text, but is damaged or cut off. Save it again.`,
    );
  return codePage(bytes, inquiry);
}
