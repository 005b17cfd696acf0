import { option, type Inquiry } from '@/files/import/questions';
import { textChunks } from './decode';
import { LineScanner } from './line-scanner';
import { faultAt, GUARDED, type Row, type Table } from './table';
import { overLimit, TABLE_LIMITS } from './table-limits';

const SEPARATORS = { tab: '\t', semicolon: ';', comma: ',', bar: '|', 'box line': '│' };

/** The line under the headings of a table that is drawn in text, or around it: "+---+---+", "|:--|--:|" or "├──┼──┤". */
const RULE = /^(?=.*[-=─═━]{2})[-=+|:\s\u2500-\u257f]+$/;

/** Every kind of line end becomes a line feed, even one that is split between two pieces. */
export function* withLineFeeds(chunks: Iterable<string>): Generator<string> {
  let held = '';
  let isLineOpen = false;
  for (const chunk of chunks) {
    const text = held + chunk;
    held = text.endsWith('\r') ? /\r{1,2}$/.exec(text.slice(-2))![0] : '';
    if (text !== '') isLineOpen = !text.endsWith('\n');
    yield text.includes('\r')
      ? text.slice(0, text.length - held.length).replace(/\r\r\n|\r\n?/g, '\n')
      : text;
  }
  if (isLineOpen) yield '\n';
}

/** How evenly a separator cuts the lines; 0 if it does not cut them. */
function evenness(text: string, delimiter: string): number {
  const scanner = new LineScanner(text, delimiter, false);
  const tallies = new Map<number, number>();
  let lines = 0;
  for (let cells = scanner.nextLine(); cells; cells = scanner.nextLine()) {
    if (cells.every((cell) => cell.trim() === '') || isDrawing(cells, delimiter)) continue;
    lines++;
    if (cells.length > 1) tallies.set(cells.length, (tallies.get(cells.length) ?? 0) + 1);
  }
  return Math.max(0, ...tallies.values()) / Math.max(1, lines) / (scanner.isMisquoted ? 4 : 1);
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

function checkLimits(cells: readonly string[], characters: number, line: number): void {
  if (cells.length > TABLE_LIMITS.columns) throw overLimit('columns', `Line ${line}`);
  if (characters <= TABLE_LIMITS.cellCharacters) return;
  const column = cells.findIndex((cell) => cell.length > TABLE_LIMITS.cellCharacters);
  if (column >= 0) throw overLimit('cellCharacters', `Line ${line}, column ${column + 1}`);
  if (characters > TABLE_LIMITS.lineCharacters) throw overLimit('lineCharacters', `Line ${line}`);
}

/** Names the narrowest limit that the start of a line breaks. */
function refuseEndlessLine(start: string, delimiter: string, line: number): never {
  const cells = new LineScanner(`${start}\n`, delimiter, true).nextLine();
  if (cells) checkLimits(cells, start.length, line);
  const advice = cells ? '' : 'A quotation mark may have been opened and never closed.';
  throw overLimit('lineCharacters', `Line ${line}`, advice);
}

const withoutGuard = (cell: string) => (cell.startsWith("'") && GUARDED.test(cell) ? cell.slice(1) : cell);

/** A rule, or the fence around a table in Markdown. Where commas separate the cells, "--,--" may be a blank ballot. */
const isDrawing = (cells: readonly string[], delimiter: string): boolean =>
  cells.length === 1
    ? cells[0]!.startsWith('```') || (cells[0]!.length > 4 && RULE.test(cells[0]!))
    : (delimiter === '|' || delimiter === '│') &&
      cells.every((cell) => /^\s*$/.test(cell) || RULE.test(cell));

function* rowsOf(chunks: Iterator<string>, delimiter: string): Generator<Row> {
  let line = 1;
  let rest = '';
  for (let isWhole = false; !isWhole;) {
    // An unfinished line is scanned again only once the text has doubled.
    const pieces = [rest];
    for (let added = 0; added <= rest.length && !isWhole;) {
      const next = chunks.next();
      if (next.done) isWhole = true;
      else {
        pieces.push(next.value);
        added += next.value.length;
      }
    }
    const text = pieces.join('');
    const scanner = new LineScanner(text, delimiter, isWhole);
    const hasGuards = text.includes("'");
    let start = 0;
    for (let cells = scanner.nextLine(); cells; cells = scanner.nextLine()) {
      if (scanner.isMisquoted)
        throw faultAt({ line }, 'A quotation mark is out of place. Inside quotes, write it twice.');
      checkLimits(cells, scanner.position - start - 1, line);
      // Excel's "sep=;" has done its work, and stays as an empty line so that the lines still add up.
      if ((line === 1 && /^sep=/i.test(cells[0]!)) || isDrawing(cells, delimiter))
        yield { cells: [''], line };
      else yield { cells: hasGuards ? cells.map(withoutGuard) : cells, line };
      line += 1 + scanner.innerLineFeeds;
      start = scanner.position;
    }
    rest = text.slice(start);
    if (rest.length > TABLE_LIMITS.lineCharacters) refuseEndlessLine(rest, delimiter, line);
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
  inquiry: Inquiry,
  onProgress?: (share: number) => void,
): Table {
  let start = '';
  for (const chunk of withLineFeeds(textChunks(bytes, encoding))) {
    start += chunk;
    if (
      (start.split('\n', 6).length > 5 && start.length > 60_000) ||
      start.length > TABLE_LIMITS.lineCharacters
    )
      break;
  }
  const name = inquiry.insist(
    'separator',
    'Separator',
    Object.keys(SEPARATORS).map((key) => option(key)),
    likelySeparator(start),
  );
  const delimiter = SEPARATORS[name as keyof typeof SEPARATORS];
  return {
    name: '',
    separator: delimiter,
    rows: () => rowsOf(withLineFeeds(textChunks(bytes, encoding, onProgress)), delimiter),
  };
}
