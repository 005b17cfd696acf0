import type { Numbered } from '@/plan/model/ballot-paper';
import { SPOILT } from '@/plan/votes/ballots';
import styles from './Count.module.css';

interface Props {
  approved: ReadonlySet<string>;
  choices: readonly Numbered[];
  /** Another reading of the same paper. What it lacks is pointed out. */
  against?: ReadonlySet<string>;
}

/** What one paper says, with every name in full. */
export function PaperMarks({ approved, choices, against }: Props) {
  if (approved.has(SPOILT)) return <em>Spoilt</em>;
  if (approved.size === 0) return <em>Blank</em>;
  const marked = choices.filter(({ id }) => approved.has(id));
  return (
    <span className={styles.marks}>
      {marked.map(({ id, number, name, withdrawn }) => {
        const Name = against && !against.has(id) ? 'mark' : 'span';
        return (
          <Name key={id}>
            <strong>{number}</strong> <bdi>{name}</bdi>
            {withdrawn && ' (withdrawn)'}{' '}
          </Name>
        );
      })}
      {marked.length < approved.size && <em>someone no longer on the slate</em>}
    </span>
  );
}
