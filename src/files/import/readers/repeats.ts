import { counted } from '@/base/text';
import { leftOut, type Fate } from '@/files/import/ledger';
import { option, type Inquiry, type Option } from '@/files/import/questions';
import type { Row } from '@/files/import/tables/table';
import type { Identity } from './identity';

/** A line's place among several tables. No table has this many lines. */
const LINES_PER_TABLE = 2 ** 28;

const ENTRY = 3;

/** 53 bits, so that two of a million people are confused about once in twenty thousand files. */
function hashOf(text: string, salt: number): number {
  if (text === '') return 0;
  let low = 0x811c9dc5 ^ salt;
  let high = 0x1b873593 + salt;
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index);
    low = Math.imul(low ^ code, 0x01000193);
    high = Math.imul(high ^ code ^ (high >>> 15), 0x85ebca6b);
  }
  return (high >>> 11) * 2 ** 32 + (low >>> 0);
}

/** A reader that needs each line's hash itself can supply it. It is 0 where the line does not say. */
type HashedIdentity = Identity & { hashOn?: (row: Row) => number };

/** The first and the last line of someone who has several. */
export interface Span {
  first: number;
  last: number;
}

/** Notices people who are on several lines. Only hashes are held, and only while the file is read. */
export class Repeats {
  /** For each identity met: its hash, its line's place, and the index of its label. */
  private entries = new Float64Array(ENTRY * 1024);
  private length = 0;
  private linesMet = 0;
  private readonly labels: string[] = [];
  private spans = new Map<number, Span>();
  private keeps: string | null = null;

  constructor(private readonly noun: 'voter' | 'member') {}

  /** Notes who is on a line. Null unless the line is to be left out. */
  fateOf(row: Row, identities: readonly HashedIdentity[], table = 0): Fate | null {
    const place = table * LINES_PER_TABLE + row.line;
    if (this.keeps === null) {
      this.linesMet++;
      for (let index = 0; index < identities.length; index++) {
        const { textOf, label, isUniversal, hashOn } = identities[index]!;
        const hash =
          hashOn && isUniversal
            ? hashOn(row)
            : hashOf(textOf(row), isUniversal ? 0 : (table << 16) + index + 1);
        if (hash !== 0) this.enter(hash, place, label);
      }
      return null;
    }
    const span = this.spans.get(place);
    if (span && this.keeps === 'first' && place !== span.first) return leftOut(`a ${this.noun}’s later line`);
    if (span && this.keeps === 'last' && place !== span.last) return leftOut(`a ${this.noun}’s earlier line`);
    return null;
  }

  /** Where a voter's lines are joined into one ballot: the place of their first, and whether this is their last. */
  joinOf(row: Row, table: number): { first: number; isLast: boolean } | null {
    const place = table * LINES_PER_TABLE + row.line;
    const span = this.keeps === 'join' ? this.spans.get(place) : undefined;
    return span ? { first: span.first, isLast: span.last === place } : null;
  }

  /** Runs `read`, and asks about any repeats that it met. If that changes which lines count, runs it again. */
  around<Result>(inquiry: Inquiry, read: () => Result, remark: () => string = () => ''): Result {
    const result = read();
    const example = this.findSpans();
    this.keeps = 'all';
    if (!example) return result;
    const people = new Set(this.spans.values()).size;
    const [first, second] = example.places.map((place) => place % LINES_PER_TABLE);
    const text = `${counted(people, `${this.noun} is`, `${this.noun}s are`)} on more than one line, going by ${example.label}: see lines ${first} and ${second}.${remark()} Which lines count?`;
    // Where most lines are of voters who have several, a line is an approval and not a ballot.
    const forVoters = people > 2 && this.spans.size * 2 > this.linesMet ? 'join' : 'last';
    const keeps = inquiry.insist('repeated', text, this.options(), null, {
      suggestion: this.noun === 'voter' ? forVoters : 'first',
    });
    if (keeps === 'all') return result;
    this.keeps = keeps;
    return read();
  }

  private enter(hash: number, place: number, label: string): void {
    if (this.length === this.entries.length) {
      const full = this.entries;
      this.entries = new Float64Array(full.length * 2);
      this.entries.set(full);
    }
    const known = this.labels.indexOf(label);
    this.entries[this.length++] = hash;
    this.entries[this.length++] = place;
    this.entries[this.length++] = known < 0 ? this.labels.push(label) - 1 : known;
  }

  /** An open-addressed table finds them in one pass, where a sort of a million hashes would be slow. */
  private repeatedHashes(): Set<number> {
    const { entries, length } = this;
    const slots = new Float64Array(2 ** Math.ceil(Math.log2(length / 2 + 2))).fill(-1);
    const repeated = new Set<number>();
    for (let at = 0; at < length; at += ENTRY) {
      const hash = entries[at]!;
      let slot = (hash / 2 ** 22) & (slots.length - 1);
      while (slots[slot] !== -1 && slots[slot] !== hash) slot = (slot + 1) & (slots.length - 1);
      if (slots[slot] === hash) repeated.add(hash);
      slots[slot] = hash;
    }
    return repeated;
  }

  private options(): Option[] {
    return [
      option('first', 'Only the first line of each'),
      option('last', 'Only the last line of each'),
      option('all', 'All of them'),
      ...(this.noun === 'voter' ? [option('join', 'Each voter’s lines make one ballot')] : []),
    ];
  }

  /** Lines that share any identity are one person's, so the groups are joined as in union-find. */
  private findSpans(): { label: string; places: number[] } | null {
    const repeated = this.repeatedHashes();
    if (repeated.size === 0) return null;
    const firstPlaces = new Map<number, number>();
    const earlier = new Map<number, number>();
    const rootOf = (place: number) => {
      while (earlier.has(place)) place = earlier.get(place)!;
      return place;
    };
    let example = null;
    for (let at = 0; at < this.length; at += ENTRY) {
      const hash = this.entries[at]!;
      if (!repeated.has(hash)) continue;
      const place = this.entries[at + 1]!;
      if (!firstPlaces.has(hash)) firstPlaces.set(hash, place);
      const roots = [rootOf(firstPlaces.get(hash)!), rootOf(place)];
      if (roots[0] === roots[1]) continue;
      earlier.set(Math.max(...roots), Math.min(...roots));
      example ??= { label: this.labels[this.entries[at + 2]!]!, places: roots };
    }
    for (const place of earlier.keys()) {
      const first = rootOf(place);
      const span = this.spans.get(first) ?? { first, last: first };
      span.last = Math.max(span.last, place);
      this.spans.set(first, span).set(place, span);
    }
    return example;
  }
}
