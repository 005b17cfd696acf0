import { times } from '@/base/arrays';
import styles from './Story.module.css';

interface Props {
  people: number;
  /** The first so many are filled in, and the rest are outlines. */
  filled?: number;
  /** `seats` have the colour of winners. `rows` stand 25 to a row, so that crowds compare. */
  look?: 'seats' | 'large' | 'rows';
  /** Touching a person moves the end of the filled ones to there. A slider must do the same for the keyboard. */
  onFill?: (filled: number) => void;
}

export const Crowd = ({ people, filled = people, look, onFill }: Props) => (
  <div className={styles.crowd} data-look={look} data-changeable={onFill && true} aria-hidden>
    {times(people, (index) => (
      <svg
        key={index}
        viewBox="0 0 16 22"
        data-outline={index >= filled || undefined}
        onClick={() => onFill?.(index < filled ? index : index + 1)}
      >
        <circle cx={8} cy={5} r={3.6} />
        <path d="M1.8 21v-5a6.2 5.6 0 0 1 12.4 0v5z" />
      </svg>
    ))}
  </div>
);
