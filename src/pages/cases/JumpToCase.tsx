import { useState, type FormEvent } from 'react';
import { accepted, refused, type Result } from '@/base/result';
import { IconButton } from '@/ui/IconButton';
import { numberText } from '@/base/text';
import { STRETCH } from '@/components/cases/use-case-list';

/** The user counts positions from 1, and the list from 0. */
function readPosition(text: string, length: bigint): Result<bigint> {
  const digits = text.replace(/[\s,]/g, '');
  const isInList = /^\d+$/.test(digits) && BigInt(digits) >= 1n && BigInt(digits) <= length;
  return isInList ? accepted(BigInt(digits) - 1n) : refused(`Type a number from 1 to ${numberText(length)}.`);
}

interface Props {
  length: bigint;
  first: bigint;
  onJump: (position: bigint) => void;
}

export function JumpToCase({ length, first, onJump }: Props) {
  const [text, setText] = useState('');
  const [problem, setProblem] = useState<string | null>(null);
  function jump(event: FormEvent) {
    event.preventDefault();
    const position = readPosition(text, length);
    setProblem(position.ok ? null : position.problem);
    if (position.ok) onJump(position.value);
  }
  return (
    <form className="row small" data-tools onSubmit={jump}>
      <input
        className="grow"
        inputMode="numeric"
        aria-label="Go to position in the list"
        placeholder="Go to position…"
        value={text}
        aria-invalid={problem !== null}
        onChange={(event) => setText(event.target.value)}
      />
      <button>Go</button>
      {length > STRETCH && (
        <>
          <IconButton
            icon="left"
            label={`The previous ${numberText(STRETCH)} cases`}
            disabled={first === 0n}
            onClick={() => onJump(first - STRETCH)}
          />
          <IconButton
            icon="right"
            label={`The next ${numberText(STRETCH)} cases`}
            disabled={first + STRETCH >= length}
            onClick={() => onJump(first + STRETCH)}
          />
        </>
      )}
      {problem && (
        <p role="alert" className="problem" style={{ flexBasis: '100%' }}>
          {problem}
        </p>
      )}
    </form>
  );
}
