import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import './ui/base.css';
import { App } from './app/App';
import { showHintsOnTap } from './app/tap-hints';
import { watchForUpdates } from './state/updates';
import { loadEngineOnFirstUse } from './state/worker/at-once';
import { keepFocusNearby } from './ui/keep-focus';

const isBrowserTooOld = !document.getElementById('too-old')!.hidden;

if (!isBrowserTooOld) {
  keepFocusNearby();
  showHintsOnTap();
  loadEngineOnFirstUse();
  createRoot(document.getElementById('root')!).render(
    <StrictMode>
      <App />
    </StrictMode>,
  );
  // Only the hosted page has a service worker. It waits until the page is up, so that it does not slow the first load.
  if (import.meta.env.MODE === 'production') addEventListener('load', () => void watchForUpdates());
}
