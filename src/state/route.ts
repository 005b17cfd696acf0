import { useSyncExternalStore } from 'react';

function subscribe(onChange: () => void): () => void {
  addEventListener('hashchange', onChange);
  return () => removeEventListener('hashchange', onChange);
}

/** `#/learn/targets` is the page `learn` and its step `targets`. The first screen's page is blank. */
export function routeOf(hash: string): { page: string; step: string; part: string } {
  const [, page = '', step = '', part = ''] = hash.split('/');
  return { page, step, part };
}

export const useHash = (): string => useSyncExternalStore(subscribe, () => location.hash);

export const useRoute = () => routeOf(useHash());

export function goTo(path: string): void {
  location.hash = `#/${path}`;
}
