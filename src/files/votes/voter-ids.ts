import { counted } from '../../words/text';

/** Notices a voter id that repeats. Only hashes are held, and only while the file is read. */
export class RepeatedIds {
  private readonly hashes: number[] = [];
  private readonly lines: number[] = [];

  note(text: string | undefined, line: number): void {
    const id = text?.trim().toLowerCase();
    if (!id || id === 'anonymous') return;
    let [low, high] = [0x811c9dc5, 0x1b873593];
    for (let index = 0; index < id.length; index++) {
      low = Math.imul(low ^ id.charCodeAt(index), 0x01000193);
      high = Math.imul(high ^ id.charCodeAt(index) ^ (high >>> 15), 0x85ebca6b);
    }
    this.hashes.push((high >>> 11) * 2 ** 32 + (low >>> 0));
    this.lines.push(line);
  }

  warning(heading: string): string | null {
    const repeats = Float64Array.from(this.hashes)
      .sort()
      .filter((hash, index, sorted) => hash === sorted[index - 1]);
    if (repeats.length === 0) return null;
    const repeated = new Set(repeats);
    const first = this.hashes.findIndex((hash) => repeated.has(hash));
    const second = this.hashes.indexOf(this.hashes[first]!, first + 1);
    return `The voter id under ${heading} repeats on ${counted(repeats.length, 'ballot')}, first on lines ${this.lines[first]} and ${this.lines[second]}. All were counted.`;
  }
}
