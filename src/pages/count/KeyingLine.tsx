import { useEffect, useId, useRef, type FormEvent, type KeyboardEvent, type ReactNode } from 'react';
import type { Numbered } from '@/plan/model/ballot-paper';
import { KEYS } from '@/plan/votes/teller';
import { numberText } from '@/base/text';
import styles from './Count.module.css';
import { PaperMarks } from './PaperMarks';
import { useTypedLine, type Keyed, type TypedLine } from './use-typed-line';

interface Props {
  label: string;
  number: number;
  choices: readonly Numbered[];
  /** What a paper that is being corrected says now; null for a new paper. */
  savedText: string | null;
  startsFocused: boolean;
  /** False if the paper was not taken. */
  onEnter: (keyed: Keyed) => boolean;
  onBack?: () => void;
  onCancel?: () => void;
  children?: ReactNode;
}

const KeyHints = () => (
  <p className="small muted">
    <kbd>1+4+9</kbd> <kbd>Enter</kbd> adds a paper. <kbd>{KEYS.blank}</kbd> is a blank one,{' '}
    <kbd>{KEYS.spoilt}</kbd> a spoilt one, and <kbd>12{KEYS.times}1+4</kbd> twelve alike.{' '}
    <kbd>{KEYS.back}</kbd> goes back to correct the one before.
  </p>
);

/** In the middle of a line the key for going back is a slip, or part of a name. A correction that is still untouched counts as empty. */
const isBackKey = (key: string, text: string, savedText: string | null) =>
  key === 'ArrowUp' || (key === KEYS.back && (text === '' || text === savedText));

function Echo({ line, choices }: { line: TypedLine; choices: readonly Numbered[] }) {
  const { paper, problem, mustBeMended } = line;
  if (problem) {
    return (
      <span className="problem">
        {problem} {mustBeMended && 'Mend the line to go on.'}
      </span>
    );
  }
  return (
    paper.ok && (
      <>
        {paper.papers > 1 && `${numberText(paper.papers)} papers: `}
        <PaperMarks approved={paper.approved} choices={choices} />
      </>
    )
  );
}

/** One line on which a teller types a paper, with the names echoed beneath it. */
export function KeyingLine(props: Props) {
  const { label, number, choices, savedText, startsFocused, onEnter, onBack, onCancel, children } = props;
  const input = useRef<HTMLInputElement>(null);
  const echoId = useId();
  const line = useTypedLine(number, savedText, choices);
  const isNew = savedText === null;

  useEffect(() => {
    if (!startsFocused && isNew) return;
    input.current!.focus({ preventScroll: true });
    if (!isNew) input.current!.select();
  }, [startsFocused, isNew, number]);

  function submit(event: FormEvent) {
    event.preventDefault();
    if (line.submit(onEnter)) input.current?.focus();
  }

  function onKeyDown(event: KeyboardEvent) {
    const leaveLine =
      event.key === 'Escape' ? onCancel : isBackKey(event.key, line.text, savedText) && onBack;
    if (!leaveLine) return;
    event.preventDefault();
    line.abandonCorrection();
    leaveLine();
  }

  return (
    <form className={styles.keying} onSubmit={submit}>
      <div className="row">
        <strong>
          {isNew ? 'Paper' : 'Change paper'} {numberText(number)}
        </strong>
        <input
          ref={input}
          aria-label={label}
          aria-describedby={echoId}
          aria-invalid={line.problem !== ''}
          data-imports="ballots"
          autoComplete="off"
          inputMode="tel"
          value={line.text}
          onChange={(event) => line.type(event.target.value)}
          onKeyDown={onKeyDown}
        />
        <button className="primary">{isNew ? 'Add' : 'Save'}</button>
        {children}
      </div>
      <p id={echoId} role="status" className={styles.echo} data-testid="echo">
        <Echo line={line} choices={choices} />
      </p>
      {onBack && <KeyHints />}
    </form>
  );
}
