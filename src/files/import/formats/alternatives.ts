import { BallotPacker, countBallots } from '@/plan/votes/ballots';
import { InputError, LIMITS } from '@/plan/model/limits';
import { readWhole } from '@/base/numbers';
import { quoted } from '@/base/text';
import type { NameFinder } from '@/files/import/readers/names';
import { faultAt, type Row } from '@/files/import/tables/table';
import type { Votes } from '@/files/import/votes/found';

/** Packs the ballots of a file that names each candidate once, and from then on refers to them by a number or a token. */
export class Alternatives {
  private readonly packer = new BallotPacker();
  private readonly positions = new Map<string, number | null>();

  constructor(private readonly finder: NameFinder) {}

  has(token: string): boolean {
    return this.positions.has(token);
  }

  define(token: string, name: string, row: Row): void {
    const candidate = this.finder.find(name, row.line);
    const position = candidate && this.packer.positionOf(candidate.id);
    if (this.has(token) || (position !== null && [...this.positions.values()].includes(position)))
      throw faultAt(row, `${quoted(name)} is named twice. Keep one.`);
    this.positions.set(token, position);
  }

  addBallots(count: string, approved: readonly string[], row: Row): void {
    const copies = readWhole(count, 1, LIMITS.approvals);
    if (!copies.ok) throw faultAt(row, `The number of ballots cannot be used: ${copies.problem}`);
    for (const token of approved) {
      const position = this.positions.get(token);
      if (position === undefined)
        throw faultAt(row, `The file gives no name for the candidate ${quoted(token)}. It may be cut off.`);
      if (position !== null) this.packer.tick(position);
    }
    this.packer.endRow(copies.value);
  }

  /** `stated` is the number of ballots that the file claims to hold, if it says. */
  finish(stated?: string): Votes {
    const pages = this.packer.finish();
    const { ballots } = countBallots(pages);
    if (stated && Number(stated) !== ballots)
      throw new InputError(
        `It says that it has ${stated} voters, but its lines hold ${ballots}. The file may be cut off.`,
      );
    return { kind: 'ballots', pages, isWeighted: false };
  }
}
