import { useOpenPlanStatus } from '@/state/storage/saved-plans';
import { dismiss, useNotices } from '@/state/notices';
import { download } from '@/ui/download';
import { IconButton } from '@/ui/IconButton';
import { savePlanFile } from '@/components/export/save-plan';
import styles from './Notices.module.css';

export function StorageWarning() {
  const hasFailed = useOpenPlanStatus((state) => state.saveState === 'failed');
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

/** In characters. A longer notice would make the header taller, so it floats at the foot of the window. */
const LONGEST_IN_HEADER = 40;

/** What has just happened, in passing. */
export function News() {
  const text = useNotices(({ notices }) => notices.find(({ isProblem }) => !isProblem)?.text);
  return (
    <div className={styles.room}>
      <p
        role="status"
        className={styles.news}
        data-long={(text?.length ?? 0) > LONGEST_IN_HEADER || undefined}
        data-testid="news"
      >
        {text}
      </p>
    </div>
  );
}

/** Problems push the page down, and stay until they are dismissed. */
export function Complaints() {
  const problems = useNotices((state) => state.notices).filter(({ isProblem }) => isProblem);
  return (
    <div className={`${styles.complaints} screen-only`}>
      {problems.map((notice) => (
        <div key={notice.text} role="alert" className="note problem row">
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
    </div>
  );
}
