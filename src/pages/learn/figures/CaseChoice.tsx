import { sameItems } from '@/base/arrays';
import type { Case } from '@/engine/bounds';
import { caseText } from '@/text/places';
import styles from './Tables.module.css';

interface Props {
  cases: readonly { seats: Case; label: string; look?: 'falling' | 'fallen' }[];
  /** The number of columns. */
  width: number;
  chosen: Case;
  onChoose: (seats: Case) => void;
}

/** Cases in digits, as the paper prints them. A labelled table beside them shows the chosen one. */
export const CaseChoice = ({ cases, width, chosen, onChoose }: Props) => (
  <fieldset className={styles.cases} aria-label="The cases">
    {cases.map(({ seats, label, look }) => (
      <label key={seats.join()} data-look={look}>
        <input type="radio" name="case" checked={sameItems(seats, chosen)} onChange={() => onChoose(seats)} />
        {caseText(seats, width).replaceAll(' / ', '\n')}
        <small>{label}</small>
      </label>
    ))}
  </fieldset>
);
