import { useEffect, useEffectEvent } from 'react';
import { goTo } from '@/state/route';

const MOVES: Partial<Record<string, number>> = {
  ArrowRight: 1,
  ArrowDown: 1,
  PageDown: 1,
  ' ': 1,
  ArrowLeft: -1,
  ArrowUp: -1,
  PageUp: -1,
  Home: -Infinity,
  End: Infinity,
};

/** Steps through the slides from the keys of a window, or of a presenter's remote. */
export function useSlideKeys(target: Window, move: (by: number) => void): void {
  const onKeyDown = useEffectEvent((event: KeyboardEvent) => {
    const element = event.target as HTMLElement;
    const pressesButton = event.key === ' ' && element.matches('button, a');
    if (pressesButton || element.closest('dialog') || event.altKey || event.ctrlKey || event.metaKey) return;
    if (event.key === 'Escape' && target === window) goTo('');
    const by = MOVES[event.key];
    if (by === undefined) return;
    event.preventDefault();
    move(by);
  });
  useEffect(() => {
    const listener = (event: KeyboardEvent) => onKeyDown(event);
    target.addEventListener('keydown', listener);
    return () => target.removeEventListener('keydown', listener);
  }, [target]);
}
