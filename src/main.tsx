import { createRoot } from 'react-dom/client';
import './ui/base.css';
import { App } from './features/shell/App';
import { startLibrary } from './state/library/library';
import { keepFocusNearby } from './ui/keep-focus';

keepFocusNearby();
void startLibrary().then(() => createRoot(document.getElementById('root')!).render(<App />));
