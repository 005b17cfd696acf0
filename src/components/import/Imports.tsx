import { lazy, Suspense, useEffect } from 'react';
import { KINDS } from '@/files/import/kinds';
import { LINK_PREFIX, RESULT_LINK_PREFIX } from '@/plan/storage/share-link';
import { complain } from '@/state/notices';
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

/** Lines pasted into a one-line input would run together, so they are imported as whatever the input is for. */
function onPasteInInput(event: ClipboardEvent, input: Element, text: string): void {
  if (!/[\r\n]/.test(text.trim()) || input.matches('textarea:not([data-one-line])')) return;
  event.preventDefault();
  const kind = KINDS.find((one) => input.matches(`[data-imports="${one}"]`));
  if (kind) startImport(kind, pastedFile(text));
  else complain('That text has several lines, and this box holds one. To bring in a table, use Import.');
}

function onPaste(event: ClipboardEvent): void {
  const { clipboardData, target } = event;
  if (!clipboardData || event.defaultPrevented) return;
  const text = clipboardData.getData('text/plain');
  if (target instanceof Element && target.matches('input:not([type]), textarea'))
    return onPasteInInput(event, target, text);
  const link = Math.max(text.indexOf(LINK_PREFIX), text.indexOf(RESULT_LINK_PREFIX));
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
