import { useEffect, useRef, useState } from 'react';
import { counted } from '@/base/text';
import { boundsOf, LEVELS, type Place } from '@/engine/bounds';
import { atPlace, totalsOf } from '@/engine/membership';
import { bestBoardOf, electedOf, tiedOf } from '@/engine/result/outcome';
import { patch } from '@/plan/edits/people-edits';
import { useEdit, usePlan } from '@/state/plan-store';
import { useResult, type CountedElection } from '@/state/workspace';
import { levelName } from '@/text/levels';
import { candidateNames, seatBoundText } from '@/text/places';
import { shortReason } from '@/text/reasons';
import LotDialog from '@/components/result/LotDialog';
import { Switch } from '@/pages/learn/figures/Switch';
import styles from './Teaching.module.css';

function LineHeading({ result: { election, tally }, place }: { result: CountedElection; place: Place }) {
  const { membership, level } = election;
  const { seats } = membership.targets;
  const board = tally.outcome.status === 'decided' && bestBoardOf(tally.outcome);
  return (
    <th scope={place.kind === 'row' ? 'row' : 'col'}>
      {(place.kind === 'row' ? membership.rows : membership.columns)[place.index]}
      <small>
        {board && counted(atPlace(totalsOf(board.seats, membership.columns.length), place), 'seat')}
      </small>
      <small className="muted">
        {level === 'none'
          ? 'No bounds'
          : `Needs ${seatBoundText(atPlace(boundsOf(membership.targets, level), place), seats)}`}
      </small>
    </th>
  );
}

const Quarter = ({ result: { election, tally }, cell }: { result: CountedElection; cell: number }) => (
  <td>
    {election.candidates.map(({ id, name, approvals, cell: own }, index) => {
      if (own !== cell) return null;
      const isElected = electedOf(tally.outcome).includes(index);
      return (
        <p key={id} className={isElected ? 'wins' : undefined}>
          <strong>
            <bdi>{name}</bdi>
          </strong>
          , {counted(approvals, 'hand')}
          <small>{isElected ? 'Elected' : shortReason(election, tally, index)}</small>
        </p>
      );
    })}
  </td>
);

/** The room as it sits, with each candidate's hands and fate. */
function Room({ result }: { result: CountedElection }) {
  const { rows, columns } = result.election.membership;
  return (
    <table aria-label="The room">
      <thead>
        <tr>
          <td />
          {columns.map((name, index) => (
            <LineHeading key={name} result={result} place={{ kind: 'column', index }} />
          ))}
        </tr>
      </thead>
      <tbody>
        {rows.map((name, index) => (
          <tr key={name}>
            <LineHeading result={result} place={{ kind: 'row', index }} />
            {columns.map((_, column) => (
              <Quarter key={column} result={result} cell={index * columns.length + column} />
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}

function Winners({ result: { election, tally } }: { result: CountedElection }) {
  const edit = useEdit();
  const [isDrawing, setDrawing] = useState(false);
  const elected = candidateNames(election, electedOf(tally.outcome));
  const tied = tiedOf(tally.outcome);
  return (
    <div className="row">
      <h2 aria-live="polite">
        {elected && `Elected: ${elected}. `}
        {tied.length > 0 && `Tied: ${candidateNames(election, tied)}.`}
        {tally.outcome.status === 'infeasible' && 'There are too few candidates for these seats.'}
      </h2>
      {tied.length > 0 && (
        <button type="button" onClick={() => setDrawing(true)}>
          Draw a lot
        </button>
      )}
      {isDrawing && (
        <LotDialog
          election={election}
          tied={tied}
          rule="Each in turn gets a seat, if a best board can still hold them."
          onDraw={(draw) => edit(patch({ lot: { ...draw, fingerprint: tally.fingerprint } }))}
          onClose={() => setDrawing(false)}
        />
      )}
    </div>
  );
}

export function ClassResult({ onBack, onRestart }: { onBack: () => void; onRestart: () => void }) {
  const section = useRef<HTMLElement>(null);
  useEffect(() => {
    // The list of lessons keeps the focus while it is being stepped through.
    if (!(document.activeElement instanceof HTMLSelectElement))
      section.current!.focus({ preventScroll: true });
  }, []);
  const level = usePlan((state) => state.plan.level);
  const result = useResult();
  const edit = useEdit();
  function restart() {
    edit(patch({ batches: [], lot: null, level: 'none' }));
    onRestart();
  }
  return (
    <section ref={section} tabIndex={-1} aria-label="The result" className={`stack ${styles.outcome}`}>
      <div className="row">
        <Switch
          label="Level"
          options={LEVELS.map((one) => [one, levelName(one)] as const)}
          value={level}
          onChange={(chosen) => edit(patch({ level: chosen }))}
        />
        <p className="muted">Ask first who will lose a seat.</p>
      </div>
      {result && <Winners result={result} />}
      {result && <Room result={result} />}
      <div className="row">
        <button type="button" onClick={onBack}>
          Correct the hands
        </button>
        <button type="button" onClick={restart}>
          Clear the hands and start again
        </button>
      </div>
    </section>
  );
}
