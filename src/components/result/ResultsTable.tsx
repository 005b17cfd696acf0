import { useMemo } from 'react';
import { sum } from '@/base/arrays';
import { ranking, type Election } from '@/engine/election';
import { linesOfCell } from '@/engine/membership';
import type { Standing } from '@/engine/result/standing';
import { ballotNumbers } from '@/plan/model/ballot-paper';
import { usePlan } from '@/state/plan-store';
import type { CountedElection } from '@/state/workspace';
import type { Column } from '@/ui/data-table/columns';
import { DataTable } from '@/ui/data-table/DataTable';
import { MARGIN_MEANING, shortReason, verdictLabel } from '@/text/reasons';
import { counted, numberText } from '@/base/text';
import { WithdrawButtons } from '@/components/people/PeopleActions';
import { useWhyDialog } from './use-why-dialog';

interface Line {
  id: string;
  number: number;
  name: string;
  row: string;
  column: string;
  approvals: number;
  margin: number | null | undefined;
  withdrawn: boolean;
  standing: Standing;
  reason: string;
}

const linesOf = ({ election, tally }: CountedElection, numbers: ReadonlyMap<string, number>) =>
  ranking(election).map((index): Line => {
    const { id, name, cell, approvals, withdrawn } = election.candidates[index]!;
    const [row, column] = linesOfCell(election.membership, cell);
    return {
      id,
      number: numbers.get(id) ?? index + 1,
      name,
      row,
      column,
      approvals,
      withdrawn,
      margin: tally.margins[index],
      standing: tally.standings[index]!,
      reason: shortReason(election, tally, index),
    };
  });

const candidateColumns = (askWhy: (id: string) => void): Column<Line>[] => [
  { id: 'number', heading: 'No.', width: 3.2, isNumber: true, value: (line) => line.number },
  {
    id: 'name',
    heading: 'Name',
    width: 9.6,
    value: (line) => line.name,
    cell: ({ id, name }, tabIndex) => (
      <button
        type="button"
        className="link inset"
        title="Why?"
        tabIndex={tabIndex}
        onClick={() => askWhy(id)}
      >
        <bdi>{name}</bdi>
      </button>
    ),
  },
];

const placeColumns = ({ membership }: Election): Column<Line>[] => [
  {
    id: 'row',
    heading: membership.rowDimension,
    width: 11,
    canGroup: true,
    value: (line) => line.row,
  },
  {
    id: 'column',
    heading: membership.columnDimension,
    width: 11,
    canGroup: true,
    value: (line) => line.column,
  },
];

const resultColumns = (): Column<Line>[] => [
  {
    id: 'approvals',
    heading: 'Approvals',
    width: 5.9,
    isNumber: true,
    value: (line) => line.approvals,
    subtotal: (lines) => numberText(sum(lines.map((line) => line.approvals))),
  },
  {
    id: 'result',
    heading: 'Result',
    width: 18,
    value: ({ standing, reason }) => reason || verdictLabel(standing),
    cell: ({ standing, reason }) => (
      <span className="inset">
        {standing.fate === 'elected' ? <strong className="wins">Elected</strong> : reason}
      </span>
    ),
    subtotal: (lines) => `${lines.filter(({ standing }) => standing.fate === 'elected').length} elected`,
  },
  {
    id: 'margin',
    heading: 'Margin',
    width: 5.6,
    isNumber: true,
    value: (line) => line.margin ?? Number.MAX_SAFE_INTEGER,
    cell: ({ margin }) => (
      <span className="inset">{typeof margin === 'number' ? numberText(margin) : '–'}</span>
    ),
  },
];

/** Every candidate with their approvals, margin and reason. */
export function ResultsTable({ election, tally }: CountedElection) {
  const { ask, dialog } = useWhyDialog();
  const candidates = usePlan((state) => state.plan.candidates);
  const ballot = usePlan((state) => state.plan.ballot);
  const numbers = useMemo(() => ballotNumbers({ candidates, ballot }), [candidates, ballot]);
  const items = useMemo(() => linesOf({ election, tally }, numbers), [election, tally, numbers]);
  const columns = useMemo(
    () => [...candidateColumns(ask), ...resultColumns(), ...placeColumns(election)],
    [election, ask],
  );
  return (
    <>
      <DataTable
        label="Results"
        items={items}
        columns={columns}
        countText={(count) => counted(count, 'candidate')}
        actions={(selected) => <WithdrawButtons candidates={selected} />}
      />
      <p className="small muted">
        {MARGIN_MEANING} Choose a name for the whole reason, or tick it to withdraw the candidate.
      </p>
      {dialog}
    </>
  );
}
