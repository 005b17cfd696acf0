import { filled, indices, times } from '@/base/arrays';
import type { Contest, Quota } from './contest';

export const OPEN = 0;
export const SEATED = 1;
const LEFT_OFF = -1;

type Fate = typeof OPEN | typeof SEATED | typeof LEFT_OFF;

/** What a branch of the search has decided about each candidate, with the running counts. It can be taken back. */
export class Decisions {
  /** Only those that some board could break. */
  readonly quotas: readonly Quota[];
  readonly quotasOf: number[][];
  /** The next better and the next worse candidate with the same cell and quotas, or −1. */
  readonly betterAlike: number[];
  readonly worseAlike: number[];
  readonly fate: Fate[];
  /** The open candidates come first, then the decided, the latest first. */
  readonly order: number[];
  openCount: number;
  seatedApprovals = 0;
  readonly seatedInCell: number[];
  readonly seatedInQuota: number[];
  readonly openInQuota: number[];
  private readonly position: number[];

  constructor(private readonly contest: Contest) {
    const { candidates, bounds } = contest;
    this.quotas = contest.quotas.filter(
      (quota) => quota.min > 0 || quota.max < Math.min(bounds.seats, quota.candidates.length),
    );
    this.quotasOf = times(candidates.length, (): number[] => []);
    this.quotas.forEach((quota, index) => {
      for (const candidate of quota.candidates) this.quotasOf[candidate]!.push(index);
    });
    this.fate = filled<Fate>(candidates.length, OPEN);
    this.order = indices(candidates.length);
    this.position = indices(candidates.length);
    this.openCount = candidates.length;
    this.seatedInCell = filled(bounds.cells.length, 0);
    this.seatedInQuota = filled(this.quotas.length, 0);
    this.openInQuota = this.quotas.map((quota) => quota.candidates.length);
    this.betterAlike = filled(candidates.length, -1);
    this.worseAlike = filled(candidates.length, -1);
    candidates.forEach(({ withdrawn, cell }, candidate) => {
      if (withdrawn || bounds.cells[cell]!.max === 0) this.decide(candidate, false);
    });
    this.linkAlike();
  }

  private linkAlike(): void {
    const { candidates } = this.contest;
    const open = this.order.slice(0, this.openCount);
    open.sort((a, b) => candidates[b]!.approvals - candidates[a]!.approvals);
    const lastOfKind = new Map<string, number>();
    for (const candidate of open) {
      const kind = `${candidates[candidate]!.cell} ${this.quotasOf[candidate]!.join()}`;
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
    for (let before = -1; before !== this.openCount;) {
      before = this.openCount;
      for (let index = 0; index < this.quotas.length; index++) {
        const { min, max, candidates } = this.quotas[index]!;
        const seated = this.seatedInQuota[index]!;
        const open = this.openInQuota[index]!;
        if (seated > max || seated + open < min) return false;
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
    const { cell, approvals } = this.contest.candidates[candidate]!;
    this.seatedInCell[cell]! += seats;
    this.seatedApprovals += seats * approvals;
    const quotas = this.quotasOf[candidate]!;
    for (let slot = 0; slot < quotas.length; slot++) {
      this.seatedInQuota[quotas[slot]!]! += seats;
      this.openInQuota[quotas[slot]!]! -= change;
    }
  }
}
