import { useId } from 'react';
import styles from './Story.module.css';

interface Props<Value> {
  label: string;
  options: readonly (readonly [Value, string])[];
  value: Value;
  onChange: (value: Value) => void;
}

/** A few choices in a row, of which one holds. */
export function Switch<Value>({ label, options, value, onChange }: Props<Value>) {
  const name = useId();
  return (
    <fieldset className={styles.switch} aria-label={label}>
      {options.map(([option, text]) => (
        <label key={text}>
          <input type="radio" name={name} checked={option === value} onChange={() => onChange(option)} />{' '}
          {text}
        </label>
      ))}
    </fieldset>
  );
}
