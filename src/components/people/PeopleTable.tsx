import { useMemo } from 'react';
import { inBallotOrder } from '@/plan/model/ballot-paper';
import { changePeople } from '@/plan/edits/people-edits';
import type { Axis, Named, PlanPerson, Roll } from '@/plan/model/plan';
import { PLACE_KEYS } from '@/plan/edits/table-edits';
import { valuesText } from '@/plan/model/values';
import { useAllows, useEdit, useIsFixed, usePlan } from '@/state/plan-store';
import type { Column } from '@/ui/data-table/columns';
import { DataTable } from '@/ui/data-table/DataTable';
import { WrappingSelect } from '@/ui/Wrapping';
import { counted } from '@/base/text';
import { PlanName, useProblemMark } from '@/components/common/PlanField';
import { AddPerson, type Place } from './AddPerson';
import { PeopleActions } from './PeopleActions';
import { ValuesCell } from './ValuesCell';

/** `number` is a candidate's number on the ballot. No sorting of the table changes it. */
type Line = PlanPerson & { number: number; withdrawn: boolean };

function usePlace(axis: Axis): Place {
  const lines = usePlan((state) => state.plan[axis]);
  const label = usePlan((state) => state.plan[axis === 'rows' ? 'rowDimension' : 'columnDimension']);
  return useMemo(
    () => ({ axis, label, options: lines.map(({ id, name }) => ({ value: id, label: name })) }),
    [axis, label, lines],
  );
}

function PlaceCell({
  roll,
  person,
  place,
  tabIndex,
}: {
  roll: Roll;
  person: Line;
  place: Place;
  tabIndex: number;
}) {
  const edit = useEdit();
  const key = PLACE_KEYS[place.axis];
  return (
    <WrappingSelect
      aria-label={`${place.label}, ${person.name}`}
      tabIndex={tabIndex}
      options={place.options}
      value={person[key]}
      {...useProblemMark(`${place.axis}/${person.id}`)}
      onChange={(id) => edit(changePeople(roll, [person.id], { [key]: id }))}
    />
  );
}

function columnsFor(roll: Roll, places: Place[], attributes: readonly Named[]): Column<Line>[] {
  const name: Column<Line> = {
    id: 'name',
    heading: 'Name',
    width: 10,
    value: (person) => person.name,
    cell: (person, tabIndex) => (
      <div className="row" style={{ flexWrap: 'nowrap' }}>
        <PlanName
          field={`name/${person.id}`}
          label={`Name ${person.number}${person.withdrawn ? ', withdrawn' : ''}`}
          tabIndex={tabIndex}
          value={person.name}
          change={(text) => changePeople(roll, [person.id], { name: text })}
        />
        {person.withdrawn && <span className="tag">withdrawn</span>}
      </div>
    ),
  };
  const groups = places.map((place): Column<Line> => ({
    id: place.axis,
    heading: place.label,
    width: Math.min(10, Math.max(5.6, ...place.options.map(({ label }) => label.length * 0.6 + 2.6))),
    canGroup: true,
    value: (person) =>
      place.options.find(({ value }) => value === person[PLACE_KEYS[place.axis]])?.label ?? '',
    cell: (person, tabIndex) => <PlaceCell roll={roll} person={person} place={place} tabIndex={tabIndex} />,
  }));
  const values = attributes.map((attribute, index): Column<Line> => ({
    id: `attribute ${attribute.id}`,
    heading: attribute.name,
    width: 8,
    canGroup: true,
    value: (person) => valuesText(person.values[index] ?? []),
    cell: (person, tabIndex) => (
      <ValuesCell
        roll={roll}
        person={person}
        attribute={index}
        label={`${attribute.name}, ${person.name}`}
        tabIndex={tabIndex}
      />
    ),
  }));
  return [
    { id: 'number', heading: 'No.', width: 3.8, isNumber: true, value: (person) => person.number },
    name,
    ...groups,
    ...values,
  ];
}

/** Once the vote has started, each cell is plain text. */
function asText({ cell: _control, ...column }: Column<Line>): Column<Line> {
  if (column.id !== 'name') return column;
  return {
    ...column,
    cell: ({ name, withdrawn }) => (
      <span className="inset">
        <bdi>{name}</bdi> {withdrawn && <span className="tag">withdrawn</span>}
      </span>
    ),
  };
}

/** The candidates or the continuing members, edited in place. */
export function PeopleTable({ roll }: { roll: Roll }) {
  const people = usePlan((state) => state.plan[roll]);
  const attributes = usePlan((state) => state.plan.attributes);
  const rows = usePlace('rows');
  const columns = usePlace('columns');
  const ballot = usePlan((state) => state.plan.ballot);
  const candidates = usePlan((state) => state.plan.candidates);
  const items = useMemo(
    (): Line[] =>
      roll === 'candidates'
        ? inBallotOrder({ candidates, ballot })
        : people.map((person, index) => ({ ...person, withdrawn: false, number: index + 1 })),
    [roll, people, candidates, ballot],
  );
  const isFixed = useIsFixed();
  const canAmend = useAllows('amend');
  const tableColumns = useMemo(() => {
    const all = columnsFor(
      roll,
      [rows, columns].filter(({ options }) => options.length > 1),
      attributes,
    );
    return isFixed ? all.map(asText) : all;
  }, [roll, rows, columns, attributes, isFixed]);
  const isSlate = roll === 'candidates';
  return (
    <>
      {!isFixed && <AddPerson roll={roll} places={[rows, columns]} />}
      {people.length > 0 && (
        <DataTable
          label={isSlate ? 'Candidates' : 'Continuing members'}
          items={items}
          columns={tableColumns}
          countText={(count) => counted(count, isSlate ? 'candidate' : 'continuing member')}
          actions={
            !isFixed || (isSlate && canAmend)
              ? (selected, clear) => <PeopleActions roll={roll} people={selected} onRemoved={clear} />
              : undefined
          }
        />
      )}
    </>
  );
}
