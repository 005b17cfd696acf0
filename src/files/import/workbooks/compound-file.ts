import { damagedWorkbook } from './faults';

/* The container of an .xls file, after Microsoft's [MS-CFB]. SheetJS's own reader of it hangs on a chain that loops. */

const LAST_SECTOR = 0xffff_fffa;
const TABLES_IN_HEADER = { offset: 76, count: 109 };
const ENTRY_BYTES = 128;
const MINI = { sectorBytes: 64, streamsBelow: 4096 };
const STREAM = 2;

const viewOf = (bytes: Uint8Array) => new DataView(bytes.buffer, bytes.byteOffset, bytes.length);

function wordsOf(bytes: Uint8Array): number[] {
  const view = viewOf(bytes);
  return Array.from({ length: bytes.length >> 2 }, (_, index) => view.getUint32(index * 4, true));
}

function sectorOf(area: Uint8Array, size: number, index: number): Uint8Array {
  if (index * size >= area.length) throw damagedWorkbook();
  return area.subarray(index * size, (index + 1) * size);
}

/** The sectors from `start` on, joined. `next` gives the one that follows each. */
function readChain(
  area: Uint8Array,
  size: number,
  start: number,
  next: (index: number) => number | undefined,
): Uint8Array {
  const chain = new Set<number>();
  for (
    let index: number | undefined = start;
    index !== undefined && index <= LAST_SECTOR;
    index = next(index)
  ) {
    if (chain.has(index)) throw damagedWorkbook();
    chain.add(index);
  }
  const joined = new Uint8Array(Math.min(chain.size * size, area.length + size));
  [...chain].forEach((index, place) => joined.set(sectorOf(area, size, index), place * size));
  return joined;
}

/** The streams directly under the root, each read when it is asked for. Names are in small letters. */
export function openCompoundFile(bytes: Uint8Array): Map<string, () => Uint8Array> {
  if (bytes.length < 512) throw damagedWorkbook();
  const header = viewOf(bytes);
  const size = 2 ** header.getUint16(30, true);
  if (size !== 512 && size !== 4096) throw damagedWorkbook();
  const area = bytes.subarray(size);
  const word = (offset: number) => header.getUint32(offset, true);

  // Each further sector of the list of tables ends with the number of the next.
  const further = wordsOf(
    readChain(area, size, word(72) > 0 ? word(68) : Infinity, (index) =>
      wordsOf(sectorOf(area, size, index)).at(-1),
    ),
  );
  const tables = [
    ...wordsOf(bytes.subarray(TABLES_IN_HEADER.offset, TABLES_IN_HEADER.offset + 4 * TABLES_IN_HEADER.count)),
    ...further.filter((_, index) => (index + 1) % (size / 4) !== 0),
  ];
  const following = tables
    .slice(0, Math.ceil(area.length / size / (size / 4)))
    .filter((index) => index <= LAST_SECTOR)
    .flatMap((index) => wordsOf(sectorOf(area, size, index)));
  const chainAt = (start: number) => readChain(area, size, start, (index) => following[index]);

  const directory = chainAt(word(48));
  const entries = viewOf(directory);
  const field = (entry: number, offset: number) => entries.getUint32(entry * ENTRY_BYTES + offset, true);
  if (directory.length < ENTRY_BYTES) throw damagedWorkbook();

  function readStream(entry: number): Uint8Array {
    const [start, length] = [field(entry, 116), field(entry, 120)];
    const miniFollowing = length < MINI.streamsBelow ? wordsOf(chainAt(word(60))) : null;
    const content = miniFollowing
      ? readChain(chainAt(field(0, 116)), MINI.sectorBytes, start, (index) => miniFollowing[index])
      : chainAt(start);
    if (content.length < length) throw damagedWorkbook();
    return content.subarray(0, length);
  }

  const streams = new Map<string, () => Uint8Array>();
  // The root's children are a tree of siblings. A set is walked as it grows, and takes no entry twice.
  const children = new Set([field(0, 76)]);
  for (const entry of children) {
    if ((entry + 1) * ENTRY_BYTES > directory.length) continue;
    children.add(field(entry, 68)).add(field(entry, 72));
    const start = entry * ENTRY_BYTES;
    const [name = ''] = new TextDecoder('utf-16le').decode(directory.subarray(start, start + 64)).split('\0');
    if (directory[start + 66] === STREAM) streams.set(name.toLowerCase(), () => readStream(entry));
  }
  return streams;
}
