import styles from './Story.module.css';

export function Slider({
  label,
  value,
  range: [min, max, step = 1],
  wordFor,
  onChange,
}: {
  label: string;
  value: number;
  range: [number, number, number?];
  /** For a value that has no unit: its words, which also name the two ends. */
  wordFor?: (value: number) => string;
  onChange: (value: number) => void;
}) {
  return (
    <label>
      {label}: {wordFor?.(value) ?? value}
      <span className={styles.track}>
        {wordFor && <small aria-hidden>{wordFor(min)}</small>}
        <input
          type="range"
          min={min}
          max={max}
          step={step}
          value={value}
          aria-valuetext={wordFor?.(value)}
          onChange={({ target }) => onChange(Number(target.value))}
        />
        {wordFor && <small aria-hidden>{wordFor(max)}</small>}
      </span>
    </label>
  );
}
