import { lazy, Suspense, useEffect } from 'react';
import { LINK_PREFIX } from '../../files/share-link';
import { endImport, pastedFile, receiveFiles, startImport, useImportQueue } from './import-queue';

const ImportDialog = lazy(() => import('./ImportDialog'));

/** A dialog that is waiting for a file takes whatever comes next, as the kind that it asked for. */
function takeWaitingKind() {
  const [first] = useImportQueue.getState().waiting;
  if (!first || first.file) return null;
  endImport();
  return first.kind;
}

function onDrop(event: DragEvent): void {
  if (!event.dataTransfer?.types.includes('Files')) return;
  event.preventDefault();
  if (event.type === 'drop') void receiveFiles([...event.dataTransfer.files], takeWaitingKind());
}

function onPaste({ clipboardData, target, defaultPrevented }: ClipboardEvent): void {
  if (!clipboardData || defaultPrevented || (target instanceof Element && target.closest('input, textarea')))
    return;
  const text = clipboardData.getData('text/plain');
  const link = text.indexOf(LINK_PREFIX);
  if (link >= 0) location.hash = text.slice(link).replace(/\s/g, '');
  else if (text.trim().includes('\n')) startImport(takeWaitingKind(), pastedFile(text));
  else if (clipboardData.files.length > 0) void receiveFiles([...clipboardData.files], takeWaitingKind());
}

/** Takes files, tables and share links dropped or pasted anywhere on the page. */
export function Imports() {
  const arrival = useImportQueue((state) => state.waiting[0]);
  useEffect(() => {
    const listening = new AbortController();
    for (const type of ['dragover', 'drop'] as const) addEventListener(type, onDrop, listening);
    addEventListener('paste', onPaste, listening);
    return () => listening.abort();
  }, []);
  return <Suspense>{arrival && <ImportDialog key={arrival.id} arrival={arrival} />}</Suspense>;
}
