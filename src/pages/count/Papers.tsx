import { useState } from 'react';
import { filled, times } from '@/base/arrays';
import type { Numbered } from '@/plan/model/ballot-paper';
import { rowAt, rowCount, type BallotRow } from '@/plan/votes/ballots';
import type { BallotBatch } from '@/plan/votes/batches';
import { correctPaper, keyPapers, pagesOf, type Entry } from '@/plan/edits/paper-edits';
import { differencesOf } from '@/plan/votes/second-entry';
import { paperAsTyped } from '@/plan/votes/teller';
import { useAllows, useEdit, usePlanStore } from '@/state/plan-store';
import { clamp } from '@/ui/clamp';
import { classes } from '@/ui/classes';
import { Pager } from '@/ui/Pager';
import { counted, numberText } from '@/base/text';
import styles from './Count.module.css';
import { KeyingLine } from './KeyingLine';
import { PaperMarks } from './PaperMarks';
import type { Keyed } from './use-typed-line';

const PAGE_SIZE = 10;

interface Props {
  batch: BallotBatch;
  entry: Entry;
  choices: readonly Numbered[];
}

interface PaperLineProps {
  row: number;
  paper: BallotRow;
  choices: readonly Numbered[];
  isWeighted: boolean;
  isBeingCorrected: boolean;
  /** Null once the count is closed. */
  onCorrect: (() => void) | null;
}

function PaperLine({ row, paper, choices, isWeighted, isBeingCorrected, onCorrect }: PaperLineProps) {
  const { approved, copies } = paper;
  return (
    <li className={classes(styles.paper, isBeingCorrected && styles.correcting)}>
      <span className="muted figures">{numberText(row + 1)}</span>
      <span>
        <PaperMarks approved={approved} choices={choices} />{' '}
        {copies > 1 && (
          <span className="tag">{isWeighted ? counted(copies, 'vote') : `${numberText(copies)} alike`}</span>
        )}
      </span>
      {onCorrect && (
        <button
          type="button"
          className="link small"
          aria-label={`Change paper ${row + 1}`}
          onClick={onCorrect}
        >
          Change
        </button>
      )}
    </li>
  );
}

interface PaperEntryProps extends Props {
  /** The row that is being corrected; null while new papers are keyed. */
  correcting: number | null;
  onCorrect: (row: number | null) => void;
}

/** Adds what is keyed as a new paper, or puts it in place of the paper that is being corrected. */
function PaperEntry({ batch, entry, choices, correcting, onCorrect }: PaperEntryProps) {
  const store = usePlanStore();
  const edit = useEdit();
  const pages = pagesOf(batch, entry);
  const total = rowCount(pages);

  function enter({ approved, papers }: Keyed): boolean {
    const change =
      correcting === null
        ? keyPapers(batch.id, entry, filled(papers, { approved, copies: 1 }))
        : correctPaper(batch.id, entry, correcting, { ...rowAt(pages, correcting), approved });
    // A correction to a finished batch goes on to ask for its reason.
    if (!edit(change) && !store.getState().pending) return false;
    onCorrect(null);
    return true;
  }

  function remove() {
    edit(correctPaper(batch.id, entry, correcting!, null));
    onCorrect(null);
  }

  return (
    <KeyingLine
      label={correcting === null ? 'Next paper' : 'Corrected paper'}
      number={(correcting ?? total) + 1}
      choices={choices}
      savedText={correcting === null ? null : paperAsTyped(rowAt(pages, correcting), choices)}
      startsFocused={batch.file === null || entry === 'second'}
      onEnter={enter}
      onBack={() => total > 0 && onCorrect(Math.max(0, (correcting ?? total) - 1))}
      onCancel={() => onCorrect(null)}
    >
      {correcting !== null && (
        <>
          <button type="button" onClick={remove}>
            Delete this paper
          </button>
          <button type="button" onClick={() => onCorrect(null)}>
            Cancel
          </button>
        </>
      )}
    </KeyingLine>
  );
}

/** Keys papers into one entry of a batch, and lists them with the latest on top. */
export function Papers({ batch, entry, choices }: Props) {
  const isClosed = !useAllows('enter-votes');
  const pages = pagesOf(batch, entry);
  const total = rowCount(pages);
  const [chosenRow, setChosenRow] = useState<number | null>(null);
  const [chosenFirst, setChosenFirst] = useState(Infinity);
  const correcting = chosenRow !== null && chosenRow < total ? chosenRow : null;
  const first = clamp(chosenFirst, 0, total - PAGE_SIZE);

  function correct(row: number | null) {
    setChosenRow(row);
    if (row === null) setChosenFirst(Infinity);
    else if (row < first || row >= first + PAGE_SIZE) setChosenFirst(row - PAGE_SIZE + 1);
  }

  // No new paper is taken while the two entries differ, since it would be one more difference.
  const isSettling = entry === 'first' && differencesOf(batch).length > 0;
  const shown = Math.min(PAGE_SIZE, total);
  const rowsLatestFirst = times(shown, (offset) => first + shown - 1 - offset);
  return (
    <>
      {isSettling && <h3>The papers of the first entry</h3>}
      {!isClosed && (((batch.isOpen || entry === 'second') && !isSettling) || correcting !== null) && (
        <PaperEntry
          batch={batch}
          entry={entry}
          choices={choices}
          correcting={correcting}
          onCorrect={correct}
        />
      )}
      {total > 0 && (
        <ul aria-label="Papers" className={styles.papers}>
          {rowsLatestFirst.map((row) => (
            <PaperLine
              key={row}
              row={row}
              paper={rowAt(pages, row)}
              choices={choices}
              isWeighted={batch.isWeighted}
              isBeingCorrected={row === correcting}
              onCorrect={isClosed ? null : () => correct(row)}
            />
          ))}
        </ul>
      )}
      <Pager noun="paper" first={first} size={PAGE_SIZE} total={total} onMove={setChosenFirst} />
    </>
  );
}
