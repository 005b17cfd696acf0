import { useState } from 'react';
import type { Numbered } from '@/plan/model/ballot-paper';
import type { BallotRow } from '@/plan/votes/ballots';
import { settleDifference } from '@/plan/edits/paper-edits';
import type { Difference } from '@/plan/votes/second-entry';
import { useEdit } from '@/state/plan-store';
import { counted, numberText } from '@/base/text';
import styles from './Count.module.css';
import { KeyingLine } from './KeyingLine';
import { PaperMarks } from './PaperMarks';

const MOST_LISTED = 20;
const ENTRY_LABELS = { first: 'First entry', second: 'Second entry' };

function titleOf({ first, second }: Difference): string {
  if (!first.paper) return `Paper ${numberText(second.row + 1)} of the second entry`;
  const elsewhere =
    second.paper && second.row !== first.row ? ` (${numberText(second.row + 1)} in the second entry)` : '';
  return `Paper ${numberText(first.row + 1)}${elsewhere}`;
}

interface Props {
  batchId: string;
  choices: readonly Numbered[];
}

function OneDifference({ batchId, difference, choices }: Props & { difference: Difference }) {
  const edit = useEdit();
  const [isTyping, setTyping] = useState(false);
  const settle = (paper: BallotRow | null) => edit(settleDifference(batchId, difference, paper));
  const title = titleOf(difference);
  return (
    <li className={styles.difference} aria-label={title}>
      <div className="row spread">
        <strong>{title}</strong>
        <button
          type="button"
          className="link small"
          aria-expanded={isTyping}
          onClick={() => setTyping(!isTyping)}
        >
          Neither is right
        </button>
      </div>
      {(['first', 'second'] as const).map((entry) => {
        const { paper } = difference[entry];
        const other = difference[entry === 'first' ? 'second' : 'first'].paper;
        return (
          <div key={entry} className={styles.reading}>
            <span className="small muted">{ENTRY_LABELS[entry]}</span>
            <span>
              {paper ? (
                <PaperMarks approved={paper.approved} choices={choices} against={other?.approved} />
              ) : (
                <em>No such paper</em>
              )}
            </span>
            <button type="button" onClick={() => settle(paper)}>
              The {entry} is right
            </button>
          </div>
        );
      })}
      {isTyping && (
        <KeyingLine
          label="What the paper shows"
          number={difference.first.row + 1}
          choices={choices}
          savedText=""
          startsFocused
          onEnter={({ approved }) => settle({ approved, copies: 1 })}
        />
      )}
    </li>
  );
}

export function Differences({ differences, ...rest }: Props & { differences: readonly Difference[] }) {
  if (differences.length === 0) return null;
  return (
    <>
      <ul aria-label="Differences" className={styles.papers}>
        {differences.slice(0, MOST_LISTED).map((difference) => (
          <OneDifference
            key={`${difference.first.row} ${difference.second.row}`}
            difference={difference}
            {...rest}
          />
        ))}
      </ul>
      {differences.length > MOST_LISTED && (
        <p className="muted">
          {counted(differences.length - MOST_LISTED, 'more follows', 'more follow')} as these are settled.
        </p>
      )}
    </>
  );
}
