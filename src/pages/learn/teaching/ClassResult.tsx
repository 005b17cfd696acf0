import { useEffect, useRef, useState } from 'react';
import { counted } from '@/base/text';
import { LEVELS } from '@/engine/bounds';
import { ranking } from '@/engine/election';
import { electedOf, tiedOf } from '@/engine/result/outcome';
import { patch } from '@/plan/edits/people-edits';
import { useEdit, usePlan } from '@/state/plan-store';
import { useResult, type CountedElection } from '@/state/workspace';
import { levelName } from '@/text/levels';
import { shortReason } from '@/text/reasons';
import LotDialog from '@/components/result/LotDialog';
import { ResultNames } from '@/components/result/ResultStrip';
import { BoardMap } from '@/components/seat-map/BoardMap';
import { Switch } from '@/pages/learn/figures/Switch';
import styles from './Teaching.module.css';

function Hands({ election, tally }: CountedElection) {
  const edit = useEdit();
  const [isDrawing, setDrawing] = useState(false);
  const tied = tiedOf(tally.outcome);
  return (
    <div className="stack">
      <table className="data" aria-label="Hands">
        <tbody>
          {ranking(election).map((index) => (
            <tr key={index} className={electedOf(tally.outcome).includes(index) ? 'wins' : undefined}>
              <th scope="row">{election.candidates[index]!.name}</th>
              <td className="number">{counted(election.candidates[index]!.approvals, 'hand')}</td>
              <td>
                {electedOf(tally.outcome).includes(index) ? 'Wins' : shortReason(election, tally, index)}
              </td>
            </tr>
          ))}
        </tbody>
      </table>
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
      <ResultNames />
      <div className={`columns ${styles.halves}`}>
        <BoardMap />
        {result && <Hands {...result} />}
      </div>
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
