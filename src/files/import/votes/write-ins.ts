import { cleanName, nameKey } from '@/engine/names';
import type { Named } from '@/plan/model/plan';
import { listed, numberText, quoted } from '@/base/text';
import { option, type Inquiry } from '@/files/import/questions';
import type { NameFinder } from '@/files/import/readers/names';

const MOST_NAMED = 500;

/** Write-ins are named and not counted. One who is on the slate after all is asked about. */
export class WriteIns {
  private readonly tallies = new Map<string, { name: string; ballots: number }>();
  private onSlate: { name: string; line: number } | null = null;

  constructor(
    private readonly finder: NameFinder,
    private readonly inquiry: Inquiry,
  ) {}

  /** The candidates whom a cell approves. */
  read(text: string, line: number): Named[] {
    if (/^\s*(0|no|false|n\/a|-)?\s*$/i.test(text)) return [];
    const names = this.finder.lookUp(text) ? [text] : text.split(/[;,]/).filter((name) => name.trim() !== '');
    return names.flatMap((name) => {
      const candidate = this.finder.lookUp(name);
      if (candidate) this.onSlate ??= { name: candidate.name, line };
      if (candidate && this.inquiry.given('write-ins') === 'count') return [candidate];
      const tally = this.tallies.get(nameKey(name)) ?? { name: cleanName(name), ballots: 0 };
      tally.ballots++;
      if (this.tallies.size < MOST_NAMED) this.tallies.set(nameKey(name), tally);
      return [];
    });
  }

  report(): void {
    const tallies = [...this.tallies.values()].sort((a, b) => b.ballots - a.ballots);
    const named = tallies.map(({ name, ballots }) => `${quoted(name)} (${numberText(ballots)})`);
    if (named.length > 0)
      this.inquiry.warn(
        `Write-ins, which are not counted: ${listed(named, 20)}. To count one, add them to the slate and import the file again.`,
      );
    if (!this.onSlate) return;
    const text = `Line ${this.onSlate.line}: ${quoted(this.onSlate.name)} is written in, and is on the slate. Do such write-ins count?`;
    this.inquiry.ask('write-ins', text, [option('count', 'Yes, as approvals'), option('skip', 'No')], null, {
      suggestion: 'count',
    });
  }
}
