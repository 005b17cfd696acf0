import { useEffect } from 'react';
import { useStore } from 'zustand';
import { useAmendmentDraft } from '@/state/amendment-draft';
import { usePlanStore } from '@/state/plan-store';
import { useRoute } from '@/state/route';
import { IconButton } from '@/ui/IconButton';
import { routeAt } from './routes';

/** An input whose text is not yet in the plan keeps the browser's own undo. */
const holdsDraftText = (target: EventTarget | null) =>
  (target instanceof HTMLInputElement || target instanceof HTMLTextAreaElement) &&
  target.matches(':is(textarea, input:not([type]), [type=search]):not([data-plan-field])') &&
  target.value !== '';

export function UndoButtons() {
  const { section, isAmendable } = routeAt(useRoute().page);
  const ownStore = usePlanStore();
  const draft = useAmendmentDraft((state) => state.draft);
  const store = draft && isAmendable ? draft.store : ownStore;
  const { undo, redo } = store.getState();
  const showsThePlan = section !== 'Learn';
  useEffect(() => {
    function onKeyDown(event: KeyboardEvent) {
      const key = (event.ctrlKey || event.metaKey) && event.key.toLowerCase();
      const isBehindDialog = document.querySelector('dialog[open]') !== null;
      if ((key !== 'z' && key !== 'y') || !showsThePlan || isBehindDialog || holdsDraftText(event.target))
        return;
      event.preventDefault();
      if (key === 'y' || event.shiftKey) redo();
      else undo();
    }
    addEventListener('keydown', onKeyDown);
    return () => removeEventListener('keydown', onKeyDown);
  }, [undo, redo, showsThePlan]);
  const canUndo = useStore(store, ({ past }) => past.length > 0);
  const canRedo = useStore(store, ({ future }) => future.length > 0);
  return (
    <>
      <IconButton icon="undo" label="Undo" disabled={!canUndo} onClick={undo} />
      <IconButton icon="redo" label="Redo" disabled={!canRedo} onClick={redo} />
    </>
  );
}
