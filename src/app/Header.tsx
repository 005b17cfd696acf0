import { lazy, Suspense, useEffect, useState } from 'react';
import { useOpenPlanStatus } from '@/state/storage/saved-plans';
import { usePlan, usePlanStore } from '@/state/plan-store';
import { useRoute } from '@/state/route';
import { Icon } from '@/ui/Icon';
import { IconButton } from '@/ui/IconButton';
import { Menu } from '@/ui/Menu';
import { saveAppFile } from '@/components/export/save-app';
import { savePlanFile } from '@/components/export/save-plan';
import { FileButton } from '@/components/import/FileButton';
import { receiveFiles } from '@/components/import/import-queue';
import { NewPlanButton, PlanMenu } from './PlanMenu';
import styles from './Header.module.css';
import { News } from './Notices';
import { routeAt, SECTIONS } from './routes';

const ExportDialog = lazy(() => import('@/components/export/ExportDialog'));
const ShareDialog = lazy(() => import('@/components/export/ShareDialog'));

const SAVE_STATES = { saved: 'Saved', saving: 'Saving…', failed: 'Not saved' };

function UndoButtons() {
  const { undo, redo } = usePlanStore().getState();
  const isInPlanner = routeAt(useRoute().page).section !== 'Learn';
  useEffect(() => {
    function onKeyDown(event: KeyboardEvent) {
      const key = (event.ctrlKey || event.metaKey) && event.key.toLowerCase();
      // An input whose text is not yet in the plan keeps the browser's own undo.
      const isDraft =
        event.target instanceof HTMLElement &&
        event.target.matches(':is(textarea, input:not([type]), [type=search]):not([data-plan-field])') &&
        (event.target as HTMLInputElement).value !== '';
      if (!isInPlanner || isDraft || (key !== 'z' && key !== 'y')) return;
      event.preventDefault();
      if (key === 'y' || event.shiftKey) redo();
      else undo();
    }
    addEventListener('keydown', onKeyDown);
    return () => removeEventListener('keydown', onKeyDown);
  }, [undo, redo, isInPlanner]);
  return (
    <>
      <IconButton
        icon="undo"
        label="Undo"
        disabled={usePlan((state) => state.past.length === 0)}
        onClick={undo}
      />
      <IconButton
        icon="redo"
        label="Redo"
        disabled={usePlan((state) => state.future.length === 0)}
        onClick={redo}
      />
    </>
  );
}

function SavedState() {
  const state = useOpenPlanStatus(({ saveState }) => saveState);
  return (
    <span
      className={styles.saved}
      data-state={state}
      data-testid="save-state"
      title="Every edit is kept in this browser"
    >
      {SAVE_STATES[state]}
    </span>
  );
}

export function Header() {
  const { section } = routeAt(useRoute().page);
  const [dialog, setDialog] = useState<'export' | 'share' | null>(null);
  const saveItems = [
    { label: 'Plan file', run: savePlanFile },
    { label: 'Tables as CSV or xlsx…', run: () => setDialog('export') },
    import.meta.env.MODE !== 'single' && {
      label: 'This app as one file, for offline use',
      run: () => void saveAppFile(),
    },
  ];
  return (
    <header className={`${styles.header} screen-only`}>
      <span className="brand">CAV Planner</span>
      <nav aria-label="Views" className={styles.views}>
        {Object.entries(SECTIONS).map(([name, path]) => (
          <a key={path} href={`#/${path}`} aria-current={name === section ? 'page' : undefined}>
            {name}
          </a>
        ))}
      </nav>
      <News />
      <div className={styles.plan}>
        <PlanMenu className={styles.name} />
        <SavedState />
      </div>
      <div className={styles.actions}>
        <UndoButtons />
        <NewPlanButton />
        <FileButton
          className="quiet"
          title="Open a plan file, or import a table"
          onFiles={(files) => void receiveFiles(files)}
        >
          Open
        </FileButton>
        <Menu items={saveItems}>
          Save <Icon name="down" />
        </Menu>
        <button type="button" className="quiet" onClick={() => setDialog('share')}>
          Share
        </button>
      </div>
      <Suspense>
        {' '}
        {dialog === 'export' && <ExportDialog onClose={() => setDialog(null)} />}
        {dialog === 'share' && <ShareDialog onClose={() => setDialog(null)} />}
      </Suspense>{' '}
    </header>
  );
}
