import { useId, useLayoutEffect, useRef, useState, type KeyboardEvent, type ReactNode } from 'react';
import { clamp } from './clamp';
import styles from './Menu.module.css';

export interface MenuItem {
  label: string;
  run: () => void;
  isDisabled?: boolean;
}

interface Props {
  /** The button's name, where its content does not say it. */
  label?: string;
  className?: string;
  /** A string is the heading of the items after it. */
  items: readonly (MenuItem | string | false)[];
  children: ReactNode;
}

const MARGIN = 8;

export function Menu({ label, className = 'quiet', items, children }: Props) {
  const id = useId();
  const button = useRef<HTMLButtonElement>(null);
  const list = useRef<HTMLDivElement>(null);
  const [isOpen, setOpen] = useState(false);
  const choices = () => [...list.current!.querySelectorAll<HTMLElement>('button:enabled')];

  useLayoutEffect(() => {
    if (!isOpen) return;
    const { style, offsetWidth, offsetHeight } = list.current!;
    const { left, bottom } = button.current!.getBoundingClientRect();
    style.left = `${clamp(left, MARGIN, innerWidth - offsetWidth - MARGIN)}px`;
    style.top = `${clamp(bottom + 4, MARGIN, innerHeight - offsetHeight - MARGIN)}px`;
    choices()[0]?.focus();
  }, [isOpen]);

  function onKeyDown(event: KeyboardEvent) {
    const all = choices();
    const at = all.findIndex((choice) => choice === event.target);
    const next = { ArrowDown: (at + 1) % all.length, ArrowUp: at - 1, Home: 0, End: -1 }[event.key];
    event.stopPropagation();
    if (event.key === 'Tab') list.current!.hidePopover();
    if (next === undefined) return;
    event.preventDefault();
    all.at(next)?.focus();
  }

  function choose(item: MenuItem) {
    list.current!.hidePopover();
    button.current!.focus();
    item.run();
  }

  return (
    <>
      <button
        ref={button}
        type="button"
        className={className}
        aria-label={label}
        title={label}
        aria-haspopup="menu"
        popoverTarget={id}
      >
        {children}
      </button>
      <div
        ref={list}
        id={id}
        popover="auto"
        role="menu"
        tabIndex={-1}
        className={styles.menu}
        onToggle={(event) => setOpen(event.newState === 'open')}
        onKeyDown={onKeyDown}
      >
        {isOpen &&
          items.map((item, index) =>
            typeof item === 'string' ? (
              <div key={index} role="presentation" className={styles.heading}>
                {item}
              </div>
            ) : (
              item && (
                <button
                  key={index}
                  type="button"
                  role="menuitem"
                  tabIndex={-1}
                  disabled={item.isDisabled}
                  onClick={() => choose(item)}
                >
                  {item.label}
                </button>
              )
            ),
          )}
      </div>
    </>
  );
}
