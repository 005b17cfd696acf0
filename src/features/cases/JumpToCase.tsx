import { useState } from 'react';
import { IconButton } from '../../ui/IconButton';
import { numberText } from '../../words/text';
import { STRETCH } from './use-case-list';

export function JumpToCase({
  length,
  first,
  onJump,
}: {
  length: bigint;
  first: bigint;
  onJump: (position: bigint) => void;
}) {
  const [text, setText] = useState('');
  const [problem, setProblem] = useState('');
  function jump() {
    const digits = text.replace(/[\s,]/g, '');
    const isThere = /^\d+$/.test(digits) && BigInt(digits) >= 1n && BigInt(digits) <= length;
    setProblem(isThere ? '' : `Type a number from 1 to ${numberText(length)}.`);
    if (isThere) onJump(BigInt(digits) - 1n);
  }
  return (
    <form className="row small" data-tools onSubmit={(event) => (event.preventDefault(), jump())}>
      <input
        className="grow"
        inputMode="numeric"
        aria-label="Go to position in the list"
        placeholder="Go to position…"
        value={text}
        aria-invalid={problem !== ''}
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
