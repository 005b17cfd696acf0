import { memo } from 'react';
import { changePerson, removePerson } from '../../plan/people-edits';
import type { Axis, Named, PlanCandidate, PlanPerson, Roll } from '../../plan/plan';
import { PLACE_KEYS } from '../../plan/table-edits';
import { notify } from '../../state/notices';
import { useEdit } from '../../state/plan-store';
import { classes } from '../../ui/classes';
import { Icon } from '../../ui/Icon';
import { Menu } from '../../ui/Menu';
import { Select } from '../../ui/Select';
import { quoted } from '../../words/text';
import { PlanField, useProblemMark } from '../shared/PlanField';
import styles from './PeopleEditor.module.css';

/** One of the two dimensions, as a choice. */
export interface Place {
  axis: Axis;
  label: string;
  options: { value: string; label: string }[];
}

interface Props {
  roll: Roll;
  person: PlanPerson | PlanCandidate;
  number: number;
  places: readonly Place[];
  attributes: readonly Named[];
}

function PlaceSelect({
  roll,
  person,
  place: { axis, label, options },
}: Pick<Props, 'roll' | 'person'> & { place: Place }) {
  const edit = useEdit();
  const key = PLACE_KEYS[axis];
  return (
    <Select
      aria-label={`${label}, ${person.name}`}
      options={options}
      value={person[key]}
      {...useProblemMark(`${axis}/${person.id}`)}
      onChange={(id) => edit(changePerson(roll, person.id, { [key]: id }))}
    />
  );
}

export const PersonRow = memo(function PersonRow({ roll, person, number, places, attributes }: Props) {
  const edit = useEdit();
  const { id, name, values } = person;
  const isWithdrawn = 'withdrawn' in person && person.withdrawn;
  function remove() {
    edit(removePerson(roll, id));
    notify({ text: `${quoted(name)} was removed. Undo brings them back.` });
  }
  const items = [
    roll === 'candidates' && {
      label: isWithdrawn ? 'Reinstate' : 'Withdraw, keeping their votes',
      run: () => edit(changePerson(roll, id, { withdrawn: !isWithdrawn })),
    },
    { label: 'Remove', run: remove },
  ];
  return (
    <div className={classes(styles.person, isWithdrawn && styles.withdrawn)}>
      <span className="small muted figures">{number}</span>
      <PlanField
        field={`name/${id}`}
        label={`Name ${number}${isWithdrawn ? ', withdrawn' : ''}`}
        value={name}
        change={(text) => changePerson(roll, id, { name: text })}
      />
      {places.map((place) => (
        <PlaceSelect key={place.axis} roll={roll} person={person} place={place} />
      ))}
      {attributes.map((attribute, index) => (
        <PlanField
          key={attribute.id}
          field={`value/${id}/${attribute.id}`}
          label={`${attribute.name}, ${name}`}
          value={values[index]!}
          change={(text) => changePerson(roll, id, { values: values.with(index, text) })}
        />
      ))}
      <Menu label={`${roll === 'candidates' ? 'Withdraw or remove' : 'Remove'} ${name}`} items={items}>
        <Icon name="more" />
      </Menu>
    </div>
  );
});
