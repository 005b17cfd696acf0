import { filled, indices } from '@/base/arrays';
import type { Constraints } from './constraints';
import type { Contest } from './contest';

export const OPEN = 0;
export const SEATED = 1;
const LEFT_OFF = -1;

type Fate = typeof OPEN | typeof SEATED | typeof LEFT_OFF;

/** What a branch of the search has decided about each candidate, with the running counts. It can be taken back. */
export class Decisions {
  /** The next better and the next worse candidate who counts in the same sums, or −1. */
  readonly betterAlike: number[];
  readonly worseAlike: number[];
  readonly fate: Fate[];
  /** The open candidates come first, then the decided, the latest first. */
  readonly order: number[];
  openCount: number;
  seatedApprovals = 0;
  /** For each sum of the constraints, how many of its candidates are seated, and how many open. */
  readonly seatedIn: Int32Array;
  private readonly openIn: Int32Array;
  private readonly position: number[];

  constructor(
    private readonly contest: Contest,
    private readonly constraints: Constraints,
  ) {
    const { candidates, bounds } = contest;
    this.fate = filled<Fate>(candidates.length, OPEN);
    this.order = indices(candidates.length);
    this.position = indices(candidates.length);
    this.openCount = candidates.length;
    this.seatedIn = new Int32Array(constraints.ranges.length);
    this.openIn = new Int32Array(constraints.ranges.length);
    this.openIn.set(constraints.quotas.map((quota) => quota.candidates.length));
    this.betterAlike = filled(candidates.length, -1);
    this.worseAlike = filled(candidates.length, -1);
    candidates.forEach(({ withdrawn, cell }, candidate) => {
      if (withdrawn || bounds.cells[cell]!.max === 0) this.decide(candidate, false);
    });
    this.linkAlike();
  }

  private linkAlike(): void {
    const { candidates } = this.contest;
    const { starts, sumOfTerm } = this.constraints;
    const open = this.order.slice(0, this.openCount);
    open.sort((a, b) => candidates[b]!.approvals - candidates[a]!.approvals);
    const lastOfKind = new Map<string, number>();
    for (const candidate of open) {
      const kind = sumOfTerm.subarray(starts[candidate], starts[candidate + 1]).join();
      const better = lastOfKind.get(kind);
      lastOfKind.set(kind, candidate);
      if (better === undefined) continue;
      this.betterAlike[candidate] = better;
      this.worseAlike[better] = candidate;
    }
  }

  /** The candidate must be open. */
  decide(candidate: number, isSeated: boolean): void {
    const { order, position } = this;
    const last = order[--this.openCount]!;
    order[position[candidate]!] = last;
    position[last] = position[candidate]!;
    order[this.openCount] = candidate;
    position[candidate] = this.openCount;
    this.fate[candidate] = isSeated ? SEATED : LEFT_OFF;
    this.count(candidate, 1);
  }

  /** Of candidates who are alike, a best board never needs the less approved without the more approved. */
  decideWithAlike(candidate: number, isSeated: boolean): void {
    const next = isSeated ? this.betterAlike : this.worseAlike;
    for (let other = candidate; other >= 0; other = next[other]!) {
      if (this.fate[other] === OPEN) this.decide(other, isSeated);
    }
  }

  /** Takes back the latest decisions, until this many candidates are open again. */
  reopen(openCount: number): void {
    for (; this.openCount < openCount; this.openCount++) {
      const candidate = this.order[this.openCount]!;
      this.count(candidate, -1);
      this.fate[candidate] = OPEN;
    }
  }

  /** Decides everyone whom a quota leaves no choice about. False if some quota can no longer be met. */
  followQuotas(): boolean {
    const { quotas } = this.constraints;
    for (let before = -1; before !== this.openCount;) {
      before = this.openCount;
      for (let index = 0; index < quotas.length; index++) {
        const { min, max, candidates } = quotas[index]!;
        const seated = this.seatedIn[index]!;
        const open = this.openIn[index]!;
        if (Math.max(min, seated) > Math.min(max, seated + open)) return false;
        if (open === 0 || (seated < max && seated + open > min)) continue;
        for (const candidate of candidates) {
          if (this.fate[candidate] === OPEN) this.decide(candidate, seated < max);
        }
      }
    }
    return true;
  }

  private count(candidate: number, change: 1 | -1): void {
    const seats = this.fate[candidate] === SEATED ? change : 0;
    const { gains, starts, sumOfTerm } = this.constraints;
    this.seatedApprovals += seats * gains[candidate]!;
    for (let term = starts[candidate]!; term < starts[candidate + 1]!; term++) {
      this.seatedIn[sumOfTerm[term]!]! += seats;
      this.openIn[sumOfTerm[term]!]! -= change;
    }
  }
}
