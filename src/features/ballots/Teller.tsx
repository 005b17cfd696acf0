import { useRef, useState, type FormEvent } from 'react';
import { appendBallot } from '../../plan/ballot-edits';
import { rowCount } from '../../plan/ballots';
import { LIMITS } from '../../plan/limits';
import { readWhole } from '../../plan/numbers';
import type { Named } from '../../plan/plan';
import { readTypedBallot } from '../../plan/teller';
import { useEdit, usePlan } from '../../state/plan-store';
import { classes } from '../../ui/classes';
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
  const [said, setSaid] = useState<{ text: string; isProblem?: boolean } | null>(null);
  const approved = readTypedBallot(text, candidates);
  const copies = readWhole(copiesText, 1, LIMITS.approvals);

  function add(event: FormEvent) {
    event.preventDefault();
    if (typeof approved === 'string') return setSaid({ text: approved, isProblem: true });
    if (typeof copies === 'string') return setSaid({ text: `Copies: ${copies}`, isProblem: true });
    if (!edit(appendBallot({ approved: new Set(approved.map(({ id }) => id)), copies }))) return;
    setSaid({
      text: `Row ${numberText(rows + 1)} added${copies > 1 ? `, ${numberText(copies)} copies` : ''}: ${namesOf(approved)}.`,
    });
    setText('');
    setCopiesText('1');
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
    </form>
  );
}
