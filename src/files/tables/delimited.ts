import Papa from 'papaparse';
import { option, type Dialogue } from '../questions';
import { textChunks } from './decode';
import { faultAt, GUARDED, type Row, type Table } from './table';

const SEPARATORS = { tab: '\t', semicolon: ';', comma: ',', bar: '|' };
const LONGEST_ROW = 4_000_000;

/** Every kind of line end becomes a line feed, even one that is split between two pieces. */
export function* withLineFeeds(chunks: Iterable<string>): Generator<string> {
  let held = '';
  for (const chunk of chunks) {
    const text = held + chunk;
    held = text.endsWith('\r') ? /\r{1,2}$/.exec(text.slice(-2))![0] : '';
    yield text.slice(0, text.length - held.length).replace(/\r\r\n|\r\n?/g, '\n');
  }
  yield '\n';
}

const parse = (text: string, delimiter: string, isPartial: boolean) =>
  new Papa.Parser({ delimiter, newline: '\n' }).parse(text, 0, isPartial) as Papa.ParseResult<string[]>;

/** People who type a space after the separator put it before an opening quote too. */
function tightened(text: string, delimiter: string): string {
  if (!text.includes(' "')) return text;
  const start = `(^|[${delimiter}])`;
  return text.replace(new RegExp(`${start} *("[^"]*(?:""[^"]*)*")(?= *(?:[${delimiter}]|$))`, 'gm'), '$1$2');
}

/** How evenly a separator cuts the lines; 0 if it does not cut them. */
function evenness(text: string, delimiter: string): number {
  const { data, errors } = parse(tightened(text, delimiter), delimiter, true);
  const widths = data.filter((cells) => cells.join('').trim() !== '').map((cells) => cells.length);
  const tallies = new Map<number, number>();
  for (const width of widths) if (width > 1) tallies.set(width, (tallies.get(width) ?? 0) + 1);
  const isMisquoted = errors.some(({ code }) => code === 'InvalidQuotes');
  return Math.max(0, ...tallies.values()) / Math.max(1, widths.length) / (isMisquoted ? 4 : 1);
}

function likelySeparator(start: string): string {
  const declared = /^"?sep=(.)"?\n/i.exec(start)?.[1];
  const scores = Object.entries(SEPARATORS).map(([name, mark]) => ({
    name,
    score: mark === declared ? 2 : evenness(start, mark),
  }));
  return scores.reduce((best, next) => (next.score > best.score ? next : best), { name: 'comma', score: 0 })
    .name;
}

function* rowsOf(chunks: Iterable<string>, delimiter: string): Generator<Row> {
  let line = 1;
  let rest = '';
  for (const chunk of chunks) {
    const text = tightened(rest + chunk, delimiter);
    const { data, errors, meta } = parse(text, delimiter, true);
    const broken = errors.find(({ code }) => code === 'InvalidQuotes')?.row;
    const [hasQuotes, hasGuards] = [text.includes('"'), text.includes("'")];
    for (let index = 0; index < data.length; index++) {
      if (index === broken)
        throw faultAt({ line }, 'A quotation mark is out of place. Inside quotes, write it twice.');
      let cells = data[index]!;
      if (hasGuards)
        cells = cells.map((cell) => (cell.startsWith("'") && GUARDED.test(cell) ? cell.slice(1) : cell));
      if (line > 1 || !/^sep=/i.test(cells[0]!)) yield { cells, line };
      line++;
      if (hasQuotes) for (const cell of cells) if (cell.includes('\n')) line += cell.split('\n').length - 1;
    }
    rest = text.slice(meta.cursor);
    if (rest.length > LONGEST_ROW) break;
  }
  if (rest.trim() !== '')
    throw faultAt(
      { line },
      'A quotation mark is opened and never closed, or the line never ends. The file may be cut off.',
    );
}

export function delimitedTable(
  bytes: Uint8Array,
  encoding: string,
  dialogue: Dialogue,
  onProgress?: (share: number) => void,
): Table {
  let start = '';
  for (const chunk of withLineFeeds(textChunks(bytes, encoding))) {
    start += chunk;
    if ((start.split('\n', 6).length > 5 && start.length > 60_000) || start.length > LONGEST_ROW) break;
  }
  const name = dialogue.insist(
    'separator',
    'Separator',
    Object.keys(SEPARATORS).map((key) => option(key)),
    likelySeparator(start),
  );
  const delimiter = SEPARATORS[name as keyof typeof SEPARATORS];
  return {
    separator: delimiter,
    rows: () => rowsOf(withLineFeeds(textChunks(bytes, encoding, onProgress)), delimiter),
  };
}
