import { decodeWhole } from '@/files/import/tables/decode';

const ACCENTS: Record<string, string> = {
  grave: '\u0300',
  acute: '\u0301',
  circ: '\u0302',
  tilde: '\u0303',
  uml: '\u0308',
  ring: '\u030a',
  caron: '\u030c',
  cedil: '\u0327',
};

const CHARACTERS = new Map(
  'amp& lt< gt> quot" apos\' nbsp\u00a0 shy\u00ad ndash– mdash— lsquo‘ rsquo’ ldquo“ rdquo” laquo« raquo» hellip… middot· bull• times× check✓ radic√ euro€ pound£ deg° ordmº ordfª copy© reg® szligß aeligæ AEligÆ oeligœ OEligŒ oslashø OslashØ ethð ETHÐ thornþ THORNÞ'
    .split(' ')
    .map((pair) => [pair.slice(0, -1), pair.slice(-1)]),
);

function characterOf(name: string): string | undefined {
  if (name.startsWith('#')) {
    const code = Number(name.replace('#', '0'));
    // Browsers take these numbers for the bytes of Windows-1252.
    if (code >= 0x80 && code < 0xa0) return decodeWhole(Uint8Array.of(code), 'windows-1252');
    return code <= 0x10_ffff ? String.fromCodePoint(code) : undefined;
  }
  const accent = name.slice(1);
  return (
    CHARACTERS.get(name) ??
    (Object.hasOwn(ACCENTS, accent) ? (name[0]! + ACCENTS[accent]!).normalize('NFC') : undefined)
  );
}

/** Text between tags, as a browser shows it. An entity that is not known stays as it is written. */
export const htmlText = (source: string): string =>
  source
    .replace(/[ \t\r\n]+/g, ' ')
    .replace(/&(#?\w{1,8});/g, (entity, name: string) => characterOf(name) ?? entity);
