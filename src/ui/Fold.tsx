import { useState, type ReactNode } from 'react';
import { classes } from './classes';
import styles from './Fold.module.css';
import { Icon } from './Icon';

interface Props {
  title: string;
  hint?: string;
  /** A section of the page, with a heading of its own. */
  isSection?: boolean;
  children: ReactNode;
}

/** What is folded away is not rendered, and so costs nothing. */
export function Fold({ title, hint, isSection, children }: Props) {
  const [isOpen, setOpen] = useState(false);
  return (
    <details
      className={classes(styles.fold, isSection && styles.section)}
      open={isOpen}
      onToggle={(event) => setOpen(event.currentTarget.open)}
    >
      <summary>
        <Icon name={isOpen ? 'down' : 'right'} />
        {isSection ? <h2>{title}</h2> : title}
        {hint && <span className={styles.hint}>{hint}</span>}
      </summary>
      {isOpen && <div className={classes('stack', styles.body)}>{children}</div>}
    </details>
  );
}
