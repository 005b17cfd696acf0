import { useId, useState, type ComponentProps } from 'react';
import { classes } from './classes';
import { Icon } from './Icon';
import { Select } from './Select';
import styles from './Wrapping.module.css';

/*
 * An input or a select cuts text that does not fit. These two wrap it: an ordinary element with the same text
 * gives the box its size, and the control lies over it.
 */

export function WrappingInput({
  value,
  className,
  onKeyDown,
  ...rest
}: ComponentProps<'textarea'> & { value: string }) {
  return (
    <span className={classes(styles.input, className)} data-text={value} dir="auto">
      <textarea
        rows={1}
        value={value}
        aria-multiline={false}
        data-one-line
        onKeyDown={(event) => {
          if (event.key === 'Enter' && !event.nativeEvent.isComposing) event.preventDefault();
          onKeyDown?.(event);
        }}
        {...rest}
      />
    </span>
  );
}

export function WrappingSelect(props: ComponentProps<typeof Select>) {
  const chosen = props.options.find(({ value }) => value === props.value);
  return (
    <span className={styles.select}>
      <bdi aria-hidden>{chosen?.label ?? 'Choose…'}</bdi>
      <Icon name="down" />
      <Select {...props} />
    </span>
  );
}

/** Text that wraps, and becomes an input with suggestions while it has the focus. */
export function WrappingCombo({
  value,
  suggestions,
  ...rest
}: ComponentProps<'input'> & { value: string; suggestions: () => readonly string[] }) {
  const listId = useId();
  const [hasFocus, setFocus] = useState(false);
  return (
    <span className={styles.combo} onFocus={() => setFocus(true)} onBlur={() => setFocus(false)}>
      <bdi aria-hidden>{value}</bdi>
      <input value={value} list={listId} dir="auto" autoComplete="off" {...rest} />
      <datalist id={listId}>
        {hasFocus && suggestions().map((suggestion) => <option key={suggestion} value={suggestion} />)}
      </datalist>
    </span>
  );
}
