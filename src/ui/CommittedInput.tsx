import { useState, type ComponentProps } from 'react';

interface Props extends Omit<ComponentProps<'input'>, 'onChange' | 'onBlur'> {
  value: string;
  onCommit: (text: string) => void;
}

/** An input that hands its text over when it is left, or on Enter, so that a half-typed figure is never an entry. */
export function CommittedInput({ value, onCommit, ...rest }: Props) {
  const [typed, setTyped] = useState<string | null>(null);
  function commit() {
    setTyped(null);
    if (typed !== null && typed !== value) onCommit(typed);
  }
  return (
    <input
      autoComplete="off"
      value={typed ?? value}
      onChange={(event) => setTyped(event.target.value)}
      onBlur={commit}
      onKeyDown={({ key }) => key === 'Enter' && commit()}
      {...rest}
    />
  );
}
