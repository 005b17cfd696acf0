import { Parser } from 'saxen';
import { InputError } from '../../plan/limits';
import { textChunks } from './decode';

export const damagedWorkbook = (): InputError =>
  new InputError(
    'It is not a whole .xlsx workbook. Open it in a spreadsheet and save it again as .xlsx or CSV.',
  );

export interface XmlListener {
  open?(tag: string, attribute: (name: string) => string | undefined): void;
  text?(text: string): void;
  close?(tag: string): void;
}

const localName = (name: string) => name.slice(name.indexOf(':') + 1);

/** Parses a piece at a time and pauses after each. Namespace prefixes are dropped. */
export function* scanXml(
  bytes: Uint8Array,
  listener: XmlListener,
  onProgress?: (share: number) => void,
): Generator<void> {
  const parser = new Parser()
    .on('openTag', (name, attributes, decode) =>
      listener.open?.(localName(name), (wanted) => {
        const all = attributes();
        const value = all[wanted] ?? Object.entries(all).find(([key]) => localName(key) === wanted)?.[1];
        return value && decode(value);
      }),
    )
    .on('text', (text, decode) => listener.text?.(decode(text)))
    .on('cdata', (text) => listener.text?.(text))
    .on('closeTag', (name) => listener.close?.(localName(name)))
    .on('error', () => {
      throw damagedWorkbook();
    });
  try {
    for (const chunk of textChunks(bytes, 'utf-8', onProgress)) {
      parser.write(chunk);
      yield;
    }
    parser.end();
  } catch (error) {
    throw error instanceof InputError ? error : damagedWorkbook();
  }
}

export function readXml(bytes: Uint8Array | undefined, listener: XmlListener): void {
  if (bytes) for (const scan = scanXml(bytes, listener); !scan.next().done;);
}
