import { newId, type Plan } from '@/plan/model/plan';
import { writePlan, type Base } from './database';
import { clearJournal, writeJournal } from './journal';

export type SaveState = 'saved' | 'saving' | 'failed';

/** Keystrokes this close together are written as one. The journal covers a page that closes in between. */
const WRITE_DELAY_MS = 400;

interface Listener {
  onState: () => void;
  onWritten: (id: string) => void;
  /** Another tab saved first, so this one's version has become a plan of its own. */
  onFork: () => void;
}

/** Keeps one plan in the database: one write at a time, always of the newest version. */
export class Autosave {
  state: SaveState = 'saved';
  private revisionOnItsWay = '';
  private writing = Promise.resolve();
  private isWriteDue = false;
  private isStopped = false;

  constructor(
    public id: string,
    public plan: Plan,
    public base: Base | null,
    private readonly listener: Listener,
  ) {}

  save(plan: Plan): void {
    this.plan = plan;
    if (this.state !== 'failed') this.setState('saving');

    if (this.isWriteDue) return;
    this.isWriteDue = true;
    setTimeout(
      () => {
        this.isWriteDue = false;
        this.writing = this.writing.then(() => this.write());
      },
      this.base ? WRITE_DELAY_MS : 0,
    );
  }

  /** True if nothing would be lost were the page to close now. */
  writeJournalIfUnsaved(): boolean {
    return (
      this.state === 'saved' ||
      writeJournal({
        id: this.id,
        plan: this.plan,
        follows: [this.base?.revision ?? '', this.revisionOnItsWay],
      })
    );
  }

  stop(): Promise<void> {
    this.isStopped = true;
    clearJournal(this.id);
    return this.writing;
  }

  private setState(state: SaveState): void {
    this.state = state;
    this.listener.onState();
  }

  private async write(): Promise<void> {
    const { plan } = this;
    if (this.isStopped) return;
    try {
      if (plan !== this.base?.plan) {
        const revision = newId();
        this.revisionOnItsWay = revision;
        if (!(await writePlan(this.id, plan, this.base, revision))) {
          clearJournal(this.id);
          this.id = newId();
          this.base = null;
          this.plan = { ...this.plan, name: `${this.plan.name} (other version)` };
          this.listener.onFork();
          return await this.write();
        }
        this.base = { plan, revision, isStored: true };
        this.listener.onWritten(this.id);
      }
      if (plan !== this.plan) return;
      clearJournal(this.id);
      this.setState('saved');
    } catch {
      this.setState('failed');
    }
  }
}
