import { useCallback, useMemo, useState } from 'react';
import { numberText } from '@/base/text';
import { useCountStatus } from '@/components/common/Tags';
import { useWhyDialog } from '@/components/result/use-why-dialog';
import { inBallotOrder } from '@/plan/model/ballot-paper';
import type { Plan, PlanCandidate } from '@/plan/model/plan';
import { approvalsOf } from '@/plan/votes/batches';
import { useAllows, usePlan } from '@/state/plan-store';
import { useResult } from '@/state/workspace';
import { verdictLabel } from '@/text/reasons';
import { ArrowList } from '@/ui/ArrowList';
import { Pager } from '@/ui/Pager';
import { clamp } from '@/ui/clamp';
import { classes } from '@/ui/classes';
import { BallotActions, readCopies } from './BallotActions';
import { BallotLine } from './BallotLine';
import styles from './BallotPanel.module.css';
import { usePlaces } from './use-places';

const PAGE_SIZE = 40;
/** A longer place goes under its name. */
const SHORT_PLACE = 12;
const NOBODY: ReadonlySet<string> = new Set();

function useTicks(candidates: Plan['candidates']) {
  const [marked, setMarked] = useState(NOBODY);
  // A tick lapses when its candidate withdraws or is removed.
  const ticked = useMemo(
    () =>
      marked.size === 0
        ? NOBODY
        : new Set(candidates.filter(({ id, withdrawn }) => marked.has(id) && !withdrawn).map(({ id }) => id)),
    [marked, candidates],
  );
  const toggle = useCallback(
    (id: string) =>
      setMarked(
        (before) => new Set(before.has(id) ? [...before].filter((other) => other !== id) : [...before, id]),
      ),
    [],
  );
  return { ticked, toggle, clear: () => setMarked(NOBODY) };
}

function useStandings() {
  const result = useResult();
  return useMemo(
    () => new Map(result?.election.candidates.map(({ id }, index) => [id, result.tally.standings[index]])),
    [result],
  );
}

/** The candidates in the ballot's order, with their approvals. In Planning it is a ballot, to tick and add. */
export function BallotPanel() {
  const candidates = usePlan((state) => state.plan.candidates);
  const ballot = usePlan((state) => state.plan.ballot);
  const batches = usePlan((state) => state.plan.batches);
  const canTry = useAllows('try-votes');
  const status = useCountStatus();
  const { ask, dialog } = useWhyDialog();
  const { ticked, toggle, clear } = useTicks(candidates);
  const [copiesText, setCopiesText] = useState('1');
  const [chosenFirst, setFirst] = useState(0);
  const numbered = useMemo(() => inBallotOrder({ candidates, ballot }), [candidates, ballot]);
  const approvals = useMemo(() => approvalsOf(batches), [batches]);
  const standings = useStandings();
  const places = usePlaces();
  const copies = readCopies(copiesText);
  const ticksOf = (id: string) => Number(ticked.has(id)) * (copies.ok ? copies.value : 1);
  const most = Math.max(1, ...numbered.map(({ id }) => (approvals.get(id) ?? 0) + ticksOf(id)));
  const first = clamp(chosenFirst, 0, numbered.length - PAGE_SIZE);

  function line(candidate: PlanCandidate) {
    const { id } = candidate;
    const standing = standings.get(id);
    return (
      <BallotLine
        key={id}
        candidate={candidate}
        place={places.get(id) ?? ''}
        approvals={approvals.get(id) ?? 0}
        most={most}
        ticks={canTry ? ticksOf(id) : undefined}
        fate={standing?.fate}
        verdict={standing ? verdictLabel(standing, status) : ''}
        onTick={toggle}
        onAsk={ask}
      />
    );
  }

  const hasLongPlaces = [...places.values()].some((place) => place.length > SHORT_PLACE);
  return (
    <>
      <ArrowList count={numbered.length}>
        <ul
          aria-label="Approvals"
          className={classes(styles.lines, hasLongPlaces && styles.twoLines)}
          style={{ '--digits': String(Math.max(3, numberText(most).length)) }}
        >
          {numbered.slice(first, first + PAGE_SIZE).map(line)}
        </ul>
      </ArrowList>
      <Pager noun="candidate" first={first} size={PAGE_SIZE} total={numbered.length} onMove={setFirst} />
      {canTry && (
        <BallotActions ticked={ticked} copiesText={copiesText} onCopies={setCopiesText} onAdded={clear} />
      )}
      {dialog}
    </>
  );
}
