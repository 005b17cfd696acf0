import { useState, type ComponentProps, type ReactNode } from 'react';
import { indicesWhere } from '@/base/arrays';
import { boundsOf, breaches, exactly, type Case, type Place } from '@/engine/bounds';
import { withoutSlate } from '@/engine/election';
import { floor } from '@/base/fraction';
import { hamilton } from '@/engine/roundings/hamilton';
import { useJob } from '@/state/worker/use-job';
import { cellName, remainderText } from '@/text/places';
import { hamiltonText } from '@/text/roundings';
import { counted } from '@/base/text';
import { JobStatus } from '@/components/common/JobStatus';
import { Titled, useMembership } from '@/pages/learn/figures';
import { breachEffect } from '@/text/rules';
import { SeatTable } from '@/pages/learn/figures/SeatTable';

const cellsAt = (cells: readonly number[]): Place[] => cells.map((index) => ({ kind: 'cell', index }));

export function HamiltonFigure() {
  const membership = useMembership();
  const method = hamilton(membership.targets);
  const [steps, setSteps] = useState(0);
  const { extras } = method.cells;
  const given = extras.slice(0, steps);
  const last = given.at(-1);
  const seats = membership.targets.cells.map(
    (target, cell) => floor(target) + (given.includes(cell) ? 1 : 0),
  );
  const isDone = given.length === extras.length;
  const step =
    last === undefined
      ? `Rounding down leaves ${counted(extras.length, 'seat')} to give.`
      : `${cellName(membership, last)} has the largest remainder left, ${remainderText(membership.targets.cells[last]!)}.`;
  return (
    <Titled title="Hamilton, seat by seat">
      <SeatTable membership={membership} seats={seats} pointedOut={given.slice(-1)} />
      <p role="status">
        {step} {isDone && hamiltonText(membership, method)}
      </p>
      <div>
        <button type="button" onClick={() => setSteps(isDone ? 0 : steps + 1)}>
          {isDone ? 'Start again' : 'Give the next seat'}
        </button>
      </div>
    </Titled>
  );
}

function Exhibit({
  title,
  children,
  ...table
}: { title: string; children: ReactNode } & ComponentProps<typeof SeatTable>) {
  return (
    <Titled title={title}>
      <SeatTable {...table} />
      <p role="status">{children}</p>
    </Titled>
  );
}

const differences = (a: Case, b: Case) => indicesWhere(a, (seats, cell) => seats !== b[cell]);

export function ConsistentButNotHamilton() {
  const job = useJob('roundings', useMembership());
  if (!job.answer) return <JobStatus job={job} />;
  // The last answer stays until the next is in, so that the page does not jump at each key.
  const { input: membership, value: found } = job.answer;
  const own = found.hamilton.cells.seats;
  const other = found.survey?.consistent.find((seats) => differences(seats, own).length > 0);
  const pointedOut = other ? differences(other, own) : [];
  return (
    <>
      <div className="columns">
        <Exhibit title="Hamilton’s case" membership={membership} seats={own} pointedOut={pointedOut}>
          {hamiltonText(membership, found.hamilton)}
        </Exhibit>
        {other ? (
          <Exhibit
            title="Another consistent case"
            membership={membership}
            seats={other}
            pointedOut={pointedOut}
          >
            It is consistent, yet it differs from Hamilton’s in the outlined cells.
          </Exhibit>
        ) : (
          <p className="note">With these numbers no other case is consistent.</p>
        )}
      </div>
      <JobStatus job={job} />
    </>
  );
}

export function HamiltonDisagrees() {
  const membership = useMembership();
  const method = hamilton(membership.targets);
  const own = boundsOf(membership.targets, 'none');
  const marked = breaches(
    { ...own, rows: method.rows.seats.map(exactly), columns: method.columns.seats.map(exactly) },
    method.cells.seats,
  );
  return (
    <div className="columns">
      <Exhibit
        title="Hamilton on the cells"
        membership={membership}
        seats={method.cells.seats}
        marked={marked}
      >
        The totals here are the sums of the cells.
      </Exhibit>
      <Titled title="Hamilton on the totals">
        <SeatTable
          membership={membership}
          seats={method.cells.seats}
          marked={marked}
          lines={{ rows: method.rows.seats, columns: method.columns.seats }}
        />
        <p role="status">{hamiltonText(membership, method)}</p>
      </Titled>
    </div>
  );
}

export function ConsistencyBreaksABound() {
  const membership = useMembership();
  const { seats } = hamilton(membership.targets).cells;
  const broken = breaches(boundsOf(membership.targets, 3), seats);
  const election = withoutSlate(membership, 3);
  const width = membership.columns.length;
  const isToBlame = (held: number, cell: number) =>
    broken.some(
      ({ kind, index, side }) =>
        index === (kind === 'row' ? Math.floor(cell / width) : cell % width) && side === 'max' && held > 0,
    );
  const marked = [...broken, ...cellsAt(indicesWhere(seats, isToBlame))];
  return (
    <Exhibit
      title="Rounded consistently among the cells"
      membership={membership}
      seats={seats}
      marked={marked}
    >
      {broken.length === 0
        ? 'With these numbers it breaks no bound.'
        : `This cell-consistent rounding would ${broken.map((breach) => breachEffect(election, breach)).join(', and ')}.`}
    </Exhibit>
  );
}
