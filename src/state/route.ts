import { useSyncExternalStore } from 'react';

function subscribe(onChange: () => void): () => void {
  addEventListener('hashchange', onChange);
  return () => removeEventListener('hashchange', onChange);
}

/** `#/learn/targets` is the view `learn` and its step `targets`. The planner's view is blank. */
export function useRoute(): { view: string; step: string } {
  const [, view = '', step = ''] = useSyncExternalStore(subscribe, () => location.hash).split('/');
  return { view, step };
}

export const goTo = (path: string): void => void (location.hash = `#/${path}`);
