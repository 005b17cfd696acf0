import { useEffect, useState } from 'react';
import { shareFragment } from '../../files/share-link';
import { usePlan } from '../../state/plan-store';
import { Dialog } from '../../ui/Dialog';

/** Mail and chat programs cut links somewhere past this length. */
const LONG_LINK = 8000;

export function ShareDialog({ onClose }: { onClose: () => void }) {
  const plan = usePlan((state) => state.plan);
  const [link, setLink] = useState('');
  const [status, setStatus] = useState('');
  useEffect(
    () => void shareFragment(plan).then((fragment) => setLink(location.href.split('#')[0] + fragment)),
    [plan],
  );
  const isLocal = location.protocol === 'file:' || ['127.0.0.1', 'localhost'].includes(location.hostname);
  async function copy() {
    try {
      await navigator.clipboard.writeText(link);
      setStatus('Copied.');
    } catch {
      setStatus('The browser did not allow that. Select the link and copy it.');
    }
  }
  return (
    <Dialog title="Share a link" onClose={onClose}>
      <p>
        The link itself holds the plan, with each candidate’s total but no single ballots. Anyone who has it
        can read the plan, and opens their own copy.
      </p>
      <div className="row">
        <input
          className="grow"
          readOnly
          aria-label="Link"
          value={link}
          onFocus={(event) => event.target.select()}
        />
        <button type="button" className="primary" data-autofocus onClick={() => void copy()}>
          Copy
        </button>
      </div>
      <p role="status">{status}</p>
      {isLocal && (
        <p className="note">
          This copy of CAV Planner runs on your own computer. Others can paste the link anywhere on the page
          of their own copy, or you can send them the plan file.
        </p>
      )}
      {link.length > LONG_LINK && (
        <p className="note">The link is long, and some mail programs will cut it. The plan file is safer.</p>
      )}
    </Dialog>
  );
}
