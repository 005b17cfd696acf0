import { filled, sum } from '@/base/arrays';
import { checkLimit } from '@/plan/model/limits';

export const PAGE_ROWS = 4096;

/** A spoilt paper keeps its row, and so its number. This stands in the row in place of any candidate's id. */
export const SPOILT = '!spoilt';

/** A run of ballot rows. Pages never change, so an edit copies one page and undo shares the rest. */
export interface BallotPage {
  /** The ids that the bits of a row stand for, lowest bit of the first byte first. */
  candidates: readonly string[];
  ticks: Uint8Array;
  copies: Uint32Array;
}

export interface BallotRow {
  approved: ReadonlySet<string>;
  copies: number;
}

type Pages = readonly BallotPage[];

export const bytesPerRow = (candidates: number): number => Math.ceil(candidates / 8);

export const rowCount = (pages: Pages): number => sum(pages.map(({ copies }) => copies.length));

export function checkBallotLimits(pages: Pages): void {
  checkLimit('ballotRows', rowCount(pages));
  checkLimit('packedBytes', sum(pages.map(({ ticks, copies }) => ticks.byteLength + copies.byteLength)));
}

/** Packs rows as they come: `tick` each approved candidate's position, then `endRow`. */
export class BallotPacker {
  private readonly pages: BallotPage[] = [];
  private readonly positions = new Map<string, number>();
  private readonly copies = new Uint32Array(PAGE_ROWS);
  private ticks = new Uint8Array(0);
  private stride = 0;
  private rows = 0;

  constructor(candidates: readonly string[] = []) {
    for (const id of candidates) this.positionOf(id);
  }

  /** Makes room for a candidate who has not been met before. */
  positionOf(id: string): number {
    if (!this.positions.has(id)) this.positions.set(id, this.positions.size);
    if (this.positions.size > this.stride * 8) {
      this.ticks = this.restrided(PAGE_ROWS, this.stride * 2 + 1);
      this.stride = this.stride * 2 + 1;
    }
    return this.positions.get(id)!;
  }

  tick(position: number): void {
    this.ticks[this.rows * this.stride + (position >> 3)]! |= 1 << (position & 7);
  }

  endRow(copies: number): void {
    this.copies[this.rows++] = copies;
    if (this.rows === PAGE_ROWS) this.finish();
  }

  finish(): Pages {
    const { positions, rows } = this;
    if (rows > 0) {
      const known = this.pages.at(-1)?.candidates;
      const candidates = known?.length === positions.size ? known : [...positions.keys()];
      this.pages.push({
        candidates,
        ticks: this.restrided(rows, bytesPerRow(positions.size)),
        copies: this.copies.slice(0, rows),
      });
      checkBallotLimits(this.pages);
      this.ticks.fill(0);
      this.rows = 0;
    }
    return this.pages;
  }

  private restrided(rows: number, stride: number): Uint8Array<ArrayBuffer> {
    const ticks = new Uint8Array(rows * stride);
    const shared = Math.min(stride, this.stride);
    for (let row = 0; row < Math.min(rows, this.rows + 1); row++) {
      for (let byte = 0; byte < shared; byte++)
        ticks[row * stride + byte] = this.ticks[row * this.stride + byte]!;
    }
    return ticks;
  }
}

export function packRows(rows: readonly BallotRow[]): Pages {
  const packer = new BallotPacker();
  for (const { approved, copies } of rows) {
    for (const id of approved) packer.tick(packer.positionOf(id));
    packer.endRow(copies);
  }
  return packer.finish();
}

function rowOf({ candidates, ticks, copies }: BallotPage, row: number): BallotRow {
  const start = row * bytesPerRow(candidates.length);
  const approved = candidates.filter(
    (_, position) => ticks[start + (position >> 3)]! & (1 << (position & 7)),
  );
  return { approved: new Set(approved), copies: copies[row]! };
}

export function* allRows(pages: Pages): Generator<BallotRow> {
  for (const page of pages) for (let row = 0; row < page.copies.length; row++) yield rowOf(page, row);
}

/** Whether the rows of `start` are the first rows of `pages`. Pages that the two share are not read. */
export function startsWithRows(pages: Pages, start: Pages): boolean {
  const shared = start.findIndex((page, index) => page !== pages[index]);
  if (shared < 0) return true;
  const rows = allRows(pages.slice(shared));
  for (const { approved, copies } of allRows(start.slice(shared))) {
    const next = rows.next();
    if (next.done || next.value.copies !== copies || next.value.approved.size !== approved.size) return false;
    for (const id of approved) if (!next.value.approved.has(id)) return false;
  }
  return true;
}

function locate(pages: Pages, row: number): [page: number, row: number] {
  let page = 0;
  while (row >= pages[page]!.copies.length) row -= pages[page++]!.copies.length;
  return [page, row];
}

export function rowAt(pages: Pages, row: number): BallotRow {
  const [page, within] = locate(pages, row);
  return rowOf(pages[page]!, within);
}

function spliceRows(pages: Pages, row: number, removed: number, added: readonly BallotRow[]): Pages {
  const [page, within] = locate(pages, row);
  const rows = [...allRows([pages[page]!])].toSpliced(within, removed, ...added);
  return pages.toSpliced(page, 1, ...packRows(rows));
}

/** Replaces one row, or deletes it. */
export const replaceRow = (pages: Pages, row: number, replacement: BallotRow | null): Pages =>
  spliceRows(pages, row, 1, replacement ? [replacement] : []);

export const insertRow = (pages: Pages, row: number, added: BallotRow): Pages =>
  row === rowCount(pages) ? appendRows(pages, [added]) : spliceRows(pages, row, 0, [added]);

/** Typed rows share small pages, which are quick to copy. */
const TYPED_PAGE_ROWS = 128;

export function appendRows(pages: Pages, rows: readonly BallotRow[]): Pages {
  const open = pages.slice(-1).filter(({ copies }) => copies.length < TYPED_PAGE_ROWS);
  return [...pages.slice(0, pages.length - open.length), ...packRows([...allRows(open), ...rows])];
}

export interface BallotCount {
  /** With their copies. Blank ballots are among `ballots`, and spoilt ones are not. */
  ballots: number;
  blank: number;
  spoilt: number;
  /** The same without their copies. */
  rows: { all: number; blank: number; spoilt: number };
  approvals: ReadonlyMap<string, number>;
}

const pageCounts = new WeakMap<BallotPage, BallotCount>();

function countPage(page: BallotPage): BallotCount {
  const known = pageCounts.get(page);
  if (known) return known;
  const { candidates, ticks, copies } = page;
  const stride = bytesPerRow(candidates.length);
  const byPosition = filled(stride * 8, 0);
  const spoiltAt = candidates.indexOf(SPOILT);
  const count = { ballots: 0, blank: 0, spoilt: 0, rows: { all: copies.length, blank: 0, spoilt: 0 } };
  for (let row = 0; row < copies.length; row++) {
    const weight = copies[row]!;
    if (spoiltAt >= 0 && ticks[row * stride + (spoiltAt >> 3)]! & (1 << (spoiltAt & 7))) {
      count.spoilt += weight;
      count.rows.spoilt++;
      continue;
    }
    let marks = 0;
    for (let byte = 0; byte < stride; byte++) {
      let bits = ticks[row * stride + byte]!;
      marks |= bits;
      for (; bits !== 0; bits &= bits - 1) byPosition[byte * 8 + 31 - Math.clz32(bits & -bits)]! += weight;
    }
    count.ballots += weight;
    if (marks === 0) {
      count.blank += weight;
      count.rows.blank++;
    }
  }
  const approvals = new Map(candidates.map((id, position) => [id, byPosition[position]!]));
  approvals.delete(SPOILT);
  pageCounts.set(page, { ...count, approvals });
  return pageCounts.get(page)!;
}

export function countBallots(pages: Pages): BallotCount {
  const counts = pages.map(countPage);
  const added = (figure: (count: BallotCount) => number) => sum(counts.map(figure));
  const approvals = new Map<string, number>();
  for (const count of counts)
    for (const [id, more] of count.approvals) approvals.set(id, (approvals.get(id) ?? 0) + more);
  return {
    ballots: added(({ ballots }) => ballots),
    blank: added(({ blank }) => blank),
    spoilt: added(({ spoilt }) => spoilt),
    rows: {
      all: added(({ rows }) => rows.all),
      blank: added(({ rows }) => rows.blank),
      spoilt: added(({ rows }) => rows.spoilt),
    },
    approvals,
  };
}
