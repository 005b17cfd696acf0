import type { ReactNode } from 'react';
import { quoted } from '@/base/text';
import { useFailedRead, useOpenPlanStatus } from '@/state/storage/saved-plans';
import { dismiss, useNotices } from '@/state/notices';
import { download } from '@/ui/download';
import { IconButton } from '@/ui/IconButton';
import { downloadPlan, savePlanFile } from '@/components/export/save-plan';
import styles from './Notices.module.css';

function Warning({ text, children }: { text: string; children: ReactNode }) {
  return (
    <div role="alert" className={`${styles.warning} note problem row screen-only`}>
      <span>{text}</span>
      {children}
    </div>
  );
}

const SaveButton = ({ onClick }: { onClick: () => void }) => (
  <button type="button" onClick={onClick}>
    Save a plan file
  </button>
);

/** Stays for as long as the browser's storage fails. */
export function StorageWarning() {
  const hasFailed = useOpenPlanStatus((state) => state.saveState === 'failed');
  const leftUnsaved = useOpenPlanStatus((state) => state.leftUnsaved);
  const tryNow = useFailedRead((state) => state.tryNow);
  if (tryNow) {
    const meanwhile = hasFailed ? ' Meanwhile this plan is not being saved.' : '';
    return (
      <Warning
        text={`This browser’s storage is switched off or not answering, so any plans that you saved here cannot be read. Nothing has been written over them, and CAV Planner keeps trying.${meanwhile}`}
      >
        <button type="button" onClick={() => tryNow()}>
          Try again
        </button>
        {hasFailed && <SaveButton onClick={savePlanFile} />}
      </Warning>
    );
  }
  if (hasFailed) {
    return (
      <Warning text="This browser’s storage is full or not answering, so your edits are not being saved. CAV Planner keeps trying. You can go on working, but save a plan file before you leave.">
        <SaveButton onClick={savePlanFile} />
      </Warning>
    );
  }
  return (
    leftUnsaved && (
      <Warning
        text={`The browser has not saved your last edits to ${quoted(leftUnsaved.name)}. CAV Planner keeps trying.`}
      >
        <SaveButton onClick={() => downloadPlan(leftUnsaved)} />
      </Warning>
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
