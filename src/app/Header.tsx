import { lazy, Suspense, useState } from 'react';
import { useStage } from '@/state/plan-store';
import { useOpenPlanStatus } from '@/state/storage/saved-plans';
import { useRoute } from '@/state/route';
import { STAGE_NAMES } from '@/text/record';
import { Icon } from '@/ui/Icon';
import { Menu } from '@/ui/Menu';
import { saveAppFile } from '@/components/export/save-app';
import { savePlanFile } from '@/components/export/save-plan';
import { FileButton } from '@/components/import/FileButton';
import { receiveFiles } from '@/components/import/import-queue';
import { classes } from '@/ui/classes';
import { PlanMenu } from './PlanMenu';
import styles from './Header.module.css';
import { News } from './Notices';
import { UndoButtons } from './UndoButtons';
import { routeAt, SECTIONS } from './routes';

const ExportDialog = lazy(() => import('@/components/export/ExportDialog'));
const ShareDialog = lazy(() => import('@/components/export/ShareDialog'));

const SAVE_STATES = { saved: 'Saved', saving: 'Saving…', failed: 'Not saved' };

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
  const stage = useStage();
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
      <nav aria-label="Sections" className={styles.views}>
        {Object.entries(SECTIONS).map(([name, path]) => (
          <a key={path} href={`#/${path}`} aria-current={name === section ? 'page' : undefined}>
            {name}
          </a>
        ))}
      </nav>
      <News />
      <div className={styles.plan}>
        <PlanMenu className={styles.name} />
        <span className={classes('tag', styles.stage)} data-stage={stage} data-testid="stage">
          {STAGE_NAMES[stage]}
        </span>
        <SavedState />
      </div>
      <div className={styles.actions}>
        <UndoButtons />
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
        {dialog === 'export' && <ExportDialog onClose={() => setDialog(null)} />}
        {dialog === 'share' && <ShareDialog onClose={() => setDialog(null)} />}
      </Suspense>
    </header>
  );
}
