import { TABLE_LIMITS } from './table-limits';

const LINE_FEED = 10;
const SPACE = 32;
const TAB = 9;
const QUOTE = 34;

/**
 * Cuts delimited text into lines of cells, in time proportional to its length.
 * Unlike papaparse, it can stop in the middle of a line that is too wide, and it allows a space before a quote.
 */
export class LineScanner {
  /** Where the next line starts. */
  position = 0;
  /** How many line feeds the last line had inside quotes. */
  innerLineFeeds = 0;
  /** Whether text followed a closing quote in any line so far. Such a cell is given as it stands. */
  isMisquoted = false;

  private readonly text: string;
  private readonly delimiter: number;
  private readonly isWhole: boolean;
  private readonly lastLineFeed: number;
  private usualWidth = 0;

  /** `isWhole` says that no more text will follow. */
  constructor(text: string, delimiter: string, isWhole: boolean) {
    this.text = text;
    this.delimiter = delimiter.charCodeAt(0);
    this.isWhole = isWhole;
    this.lastLineFeed = text.lastIndexOf('\n');
  }

  /** Null if the text ends before the line does. A line is cut short one cell past the limit on columns. */
  nextLine(): string[] | null {
    const { text, delimiter, lastLineFeed } = this;
    let index = this.position;
    if (index > lastLineFeed) return null;
    const cells = new Array<string>(this.usualWidth);
    let count = 0;
    let code = 0;
    this.innerLineFeeds = 0;
    while (code !== LINE_FEED && count <= TABLE_LIMITS.columns) {
      const start = index;
      code = text.charCodeAt(index);
      // People who type a space after the separator put it before an opening quote too.
      while (code === SPACE) code = text.charCodeAt(++index);
      const end = code === QUOTE ? this.quotedCellEnd(index, index > start) : 'unquoted';
      if (end === 'unfinished') return null;
      if (end === 'unquoted') {
        while (code !== delimiter && code !== LINE_FEED) code = text.charCodeAt(++index);
        cells[count++] = index - start === 1 ? text[start]! : text.slice(start, index);
      } else {
        cells[count++] = this.unquote(index, end);
        index = end;
        code = text.charCodeAt(index);
      }
      index++;
    }
    if (count < cells.length) cells.length = count;
    this.usualWidth = count;
    this.position = index;
    return cells;
  }

  /** The index of the separator or line feed that ends the cell. */
  private quotedCellEnd(opening: number, isAfterSpace: boolean): number | 'unquoted' | 'unfinished' {
    const { text, delimiter } = this;
    let closing = text.indexOf('"', opening + 1);
    while (closing >= 0 && text.charCodeAt(closing + 1) === QUOTE) closing = text.indexOf('"', closing + 2);
    if (closing < 0 || closing > this.lastLineFeed) {
      const willNeverClose = this.isWhole || text.length - opening > TABLE_LIMITS.cellCharacters;
      return isAfterSpace && willNeverClose ? 'unquoted' : 'unfinished';
    }
    for (let end = closing + 1; ; end++) {
      const code = text.charCodeAt(end);
      if (code === delimiter || code === LINE_FEED) return end;
      if (code !== SPACE && code !== TAB) break;
    }
    if (!isAfterSpace) this.isMisquoted = true;
    return 'unquoted';
  }

  private unquote(opening: number, end: number): string {
    let closing = end - 1;
    while (this.text.charCodeAt(closing) !== QUOTE) closing--;
    const cell = this.text.slice(opening + 1, closing);
    for (let at = cell.indexOf('\n'); at >= 0; at = cell.indexOf('\n', at + 1)) this.innerLineFeeds++;
    return cell.includes('"') ? cell.replaceAll('""', '"') : cell;
  }
}
