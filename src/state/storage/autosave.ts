import { newId, type Plan } from '@/plan/model/plan';
import { pauseAfter } from './connection';
import { writePlan, type Base, type Conflict, type Version } from './database';
import { clearJournal, journalKey, writeJournal, type JournalEntry } from './journal';

export type SaveState = 'saved' | 'saving' | 'failed';

/** Keystrokes this close together are written as one. The journal covers a page that closes in between. */
const WRITE_DELAY_MS = 400;

export interface Listener {
  onState: () => void;
  onWritten: (id: string) => void;
  /** Another tab got there first, so this one's version has become a plan of its own. */
  onFork: (autosave: Autosave, conflict: Conflict) => void;
}

/** Keeps one plan in the database: one write at a time, always of the newest version, until it succeeds. */
export class Autosave {
  state: SaveState = 'saved';
  base: Base | null = null;
  /** The last version that was sent to the database or the journal. From the journal, another tab may store it. */
  private sent: Version | undefined;
  private journalKey = '';
  private writing = Promise.resolve();
  private timer: ReturnType<typeof setTimeout> | undefined;
  private failures = 0;
  private isStopped = false;

  /** Writes nothing until it is told to save. */
  constructor(
    public id: string,
    public plan: Plan,
    private readonly listener: Listener,
  ) {}

  /** Takes up what the database holds. */
  follow(base: Base): void {
    this.base = base;
    this.plan = base.plan;
    this.sent = undefined;
    clearJournal(journalKey(base.revision));
  }

  /** Takes up edits that a closed page left behind. */
  resume(entry: JournalEntry): void {
    this.sent = { ...entry, follows: [...entry.follows, entry.revision] };
    this.journalKey = entry.key;
    this.save(entry.plan);
  }

  save(plan: Plan): void {
    this.plan = plan;
    if (this.state !== 'failed') this.setState('saving');
    this.timer ??= setTimeout(() => void this.flush(), this.base ? WRITE_DELAY_MS : 0);
  }

  /** Writes now whatever is waiting. */
  flush(): Promise<void> {
    clearTimeout(this.timer);
    this.timer = undefined;
    this.writing = this.writing.then(() => this.write());
    return this.writing;
  }

  /** True if nothing would be lost were the page to close now. */
  writeJournalIfUnsaved(): boolean {
    if (this.state === 'saved' || this.isStopped) return true;
    const version = this.version();
    if (!writeJournal(version, this.journalKey)) return false;
    this.journalKey = journalKey(version.revision);
    return true;
  }

  stop(): Promise<void> {
    this.isStopped = true;
    clearJournal(this.journalKey);
    return this.writing;
  }

  private setState(state: SaveState): void {
    this.state = state;
    this.listener.onState();
  }

  private version(): Version {
    const { id, plan, base, sent } = this;
    if (sent?.plan === plan) return sent;
    const revision = newId();
    const earlier = sent?.follows ?? (base ? [base.revision] : []);
    this.sent = { id, plan, revision, follows: [...earlier, revision] };
    return this.sent;
  }

  private fork(conflict: Conflict): void {
    this.id = newId();
    this.base = null;
    this.sent = undefined;
    if (conflict === 'changed') this.plan = { ...this.plan, name: `${this.plan.name} (other version)` };
    this.listener.onFork(this, conflict);
  }

  private async write(): Promise<void> {
    if (this.isStopped || this.state === 'saved') return;
    const version = this.version();
    const { plan, revision } = version;
    let conflict: Conflict | null;
    try {
      conflict = await writePlan(version, this.base);
    } catch {
      this.setState('failed');
      this.writeJournalIfUnsaved();
      this.retryLater();
      return;
    }
    if (this.isStopped) return;
    if (conflict) {
      this.fork(conflict);
      return this.write();
    }
    this.base = { plan, revision, isStored: true };
    this.failures = 0;
    if (this.sent === version) this.sent = undefined;
    this.listener.onWritten(this.id);
    if (plan !== this.plan) return this.setState('saving');
    clearJournal(this.journalKey);
    this.setState('saved');
  }

  /** An edit meanwhile is tried at once, and its failure sets the next try. */
  private retryLater(): void {
    const failures = ++this.failures;
    setTimeout(() => failures === this.failures && void this.flush(), pauseAfter(failures));
  }
}
