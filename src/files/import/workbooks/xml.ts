import { Parser } from 'saxen';
import { InputError } from '@/plan/model/limits';
import { textChunks } from '@/files/import/tables/decode';
import { overLimit, TABLE_LIMITS } from '@/files/import/tables/table-limits';
import { damagedWorkbook } from './faults';

export type Attributes = (name: string) => string | undefined;

export interface XmlListener {
  open?(tag: string, attribute: Attributes): void;
  text?(text: string): void;
  close?(tag: string): void;
  /** Where the reading is, for a refusal. */
  place?(): string;
}

/** Text that takes this much room is cut and left escaped, so that it stays over the limit and is refused. */
export const LONGEST_RUN = 2 * TABLE_LIMITS.cellCharacters;
/** Pieces of 64 KB that one comment or CDATA section may fill: more than the longest cell. */
const MOST_PIECES_IN_A_TOKEN = 64;

export const isTrue = (value: string | undefined): boolean => /^\s*(1|true)\s*$/i.test(value ?? '');

const localName = (name: string) => name.slice(name.indexOf(':') + 1);

/** The parser scans unfinished text again with every piece, so long text is handed over once, and cut. */
function* piecesWithTags(chunks: Iterable<string>): Generator<string> {
  let run = '';
  for (const chunk of chunks) {
    if (chunk.includes('<')) {
      yield run + chunk;
      run = '';
    } else if (run.length < LONGEST_RUN) run += chunk;
  }
  yield run;
}

function findAttribute(all: Record<string, string>, wanted: string): string | undefined {
  const exact = all[wanted];
  if (exact !== undefined) return exact;
  for (const name in all) if (name.endsWith(wanted) && localName(name) === wanted) return all[name];
  return undefined;
}

/** Namespace prefixes are dropped from tags, and may be left off the name of an attribute. */
export function readXml(bytes: Uint8Array, listener: XmlListener, onProgress: (share: number) => void): void {
  let piecesSinceTag = 0;
  const parser = new Parser()
    .on('openTag', (name, attributes, decode) => {
      piecesSinceTag = 0;
      listener.open?.(localName(name), (wanted) => {
        const value = findAttribute(attributes(), wanted);
        return value && value.length < LONGEST_RUN ? decode(value) : value;
      });
    })
    .on('text', (text, decode) => listener.text?.(text.length < LONGEST_RUN ? decode(text) : text))
    .on('cdata', (text) => listener.text?.(text))
    .on('closeTag', (name) => listener.close?.(localName(name)))
    .on('error', () => {
      throw damagedWorkbook();
    });
  try {
    for (const piece of piecesWithTags(textChunks(bytes, 'utf-8', onProgress))) {
      if (++piecesSinceTag > MOST_PIECES_IN_A_TOKEN)
        throw overLimit('cellCharacters', listener.place?.() ?? 'In the text that its sheets share');
      parser.write(piece);
    }
    parser.end();
  } catch (error) {
    throw error instanceof InputError ? error : damagedWorkbook();
  }
}
