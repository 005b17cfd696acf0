import { useRef, useState, type FormEvent } from 'react';
import { appendBallot } from '../../plan/ballot-edits';
import { rowCount } from '../../plan/ballots';
import { LIMITS } from '../../plan/limits';
import { readWhole } from '../../plan/numbers';
import { clearVotes } from '../../plan/people-edits';
import type { Named } from '../../plan/plan';
import { readTypedBallot } from '../../plan/teller';
import { useEdit, usePlan } from '../../state/plan-store';
import { classes } from '../../ui/classes';
import { Dialog } from '../../ui/Dialog';
import { isolated, listed, numberText } from '../../words/text';

const namesOf = (approved: readonly Named[]) =>
  listed(
    approved.map(({ name }) => isolated(name)),
    5,
  ) || 'blank';

/** Keys in paper ballots: type what is ticked, press Enter, and take the next. */
export function Teller() {
  const candidates = usePlan((state) => state.plan.candidates);
  const rows = usePlan((state) => rowCount(state.plan.ballots));
  const edit = useEdit();
  const input = useRef<HTMLInputElement>(null);
  const [text, setText] = useState('');
  const [copiesText, setCopiesText] = useState('1');
  const [lastSaid, setSaid] = useState<{ text: string; isProblem?: boolean; rows?: number } | null>(null);
  const said = (lastSaid?.rows ?? rows) === rows ? lastSaid : null;
  const madeUp = usePlan((state) => state.plan.madeUp);
  const [mixing, setMixing] = useState<'unasked' | 'asking' | 'allowed'>('unasked');
  const approved = readTypedBallot(text, candidates);
  const copies = readWhole(copiesText, 1, LIMITS.approvals);

  function add(event: FormEvent) {
    event.preventDefault();
    if (typeof approved === 'string') return setSaid({ text: approved, isProblem: true });
    if (typeof copies === 'string') return setSaid({ text: `Copies: ${copies}`, isProblem: true });
    if (madeUp && mixing !== 'allowed') setMixing('asking');
    else enter(false);
  }

  function enter(startsAfresh: boolean) {
    if (typeof approved === 'string' || typeof copies === 'string') return;
    const append = appendBallot({ approved: new Set(approved.map(({ id }) => id)), copies });
    if (!edit((plan) => append(startsAfresh ? clearVotes(plan) : plan))) return;
    const row = startsAfresh ? 1 : rows + 1;
    setSaid({
      rows: row,
      text: `Row ${numberText(row)} added${copies > 1 ? `, ${numberText(copies)} copies` : ''}: ${namesOf(approved)}.`,
    });
    setText('');
    setCopiesText('1');
    if (mixing === 'asking') setMixing(startsAfresh ? 'unasked' : 'allowed');
    input.current!.focus();
  }
  const hint =
    typeof approved === 'string'
      ? 'Type the ticked numbers (1 4 9) or names (ada, lin), or 0 for a blank.'
      : `Enter adds: ${namesOf(approved)}.`;
  return (
    <form className="stack tight" onSubmit={add} onChange={() => setSaid(null)}>
      <div className="row">
        <input
          ref={input}
          className="grow"
          aria-label="Next ballot"
          aria-describedby="teller-hint"
          placeholder="Next ballot"
          data-imports="ballots"
          autoComplete="off"
          value={text}
          aria-invalid={said?.isProblem && typeof approved === 'string'}
          onChange={(event) => setText(event.target.value)}
        />
        <label className="row small muted">
          Copies
          <input
            className="short"
            inputMode="numeric"
            value={copiesText}
            aria-invalid={typeof copies === 'string'}
            onFocus={(event) => event.target.select()}
            onChange={(event) => setCopiesText(event.target.value)}
          />
        </label>
        <button aria-label="Add ballot">Add</button>
      </div>
      <p id="teller-hint" className={classes('small', said?.isProblem ? 'problem' : 'muted')}>
        <span role="status">{said?.text}</span>
        {!said && hint}
      </p>
      {mixing === 'asking' && (
        <Dialog title="Is this a real ballot?" onClose={() => setMixing('unasked')}>
          <p>The votes in this plan are made up, and real ballots are never counted with them.</p>
          <div className="row end">
            <button type="button" onClick={() => enter(true)}>
              Real: clear the made-up votes
            </button>
            <button type="button" className="primary" data-autofocus onClick={() => enter(false)}>
              Made up: add it to them
            </button>
          </div>
        </Dialog>
      )}
    </form>
  );
}
