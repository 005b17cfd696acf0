import { useLibrary } from '../../state/library/library';
import { dismiss, useNotices } from '../../state/notices';
import { classes } from '../../ui/classes';
import { download } from '../../ui/download';
import { IconButton } from '../../ui/IconButton';
import { savePlanFile } from '../export/save-plan';
import styles from './Notices.module.css';

export function StorageWarning() {
  const hasFailed = useLibrary((state) => state.saveState === 'failed');
  return (
    hasFailed && (
      <div role="alert" className="note problem row screen-only" style={{ marginBottom: '0.75rem' }}>
        <span className="grow">
          This browser’s storage is full or switched off, so your edits are not being saved. You can keep
          working; save a plan file before you leave.
        </span>
        <button type="button" onClick={savePlanFile}>
          Save a plan file
        </button>
      </div>
    )
  );
}

export function Notices() {
  const notices = useNotices((state) => state.notices);
  return (
    <aside aria-label="Notices" aria-live="polite" className={`${styles.notices} screen-only`}>
      {notices.map((notice) => (
        <div
          key={notice.text}
          role={notice.isProblem ? 'alert' : undefined}
          className={classes(styles.notice, notice.isProblem && styles.problem)}
        >
          <p className="grow">
            {notice.text}{' '}
            {notice.rescue && (
              <button
                type="button"
                className="link"
                onClick={() => download(notice.rescue!, notice.rescue!.name)}
              >
                Download its data
              </button>
            )}
          </p>
          <IconButton icon="close" label="Dismiss" onClick={() => dismiss(notice)} />
        </div>
      ))}
    </aside>
  );
}
