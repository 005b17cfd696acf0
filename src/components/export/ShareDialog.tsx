import { useEffect, useState } from 'react';
import { asResultLink, shareFragment } from '@/plan/storage/share-link';
import { usePlan } from '@/state/plan-store';
import { Dialog } from '@/ui/Dialog';
import { CopyButton } from '@/ui/CopyButton';

/** Mail and chat programs cut links somewhere past this length. */
const LONG_LINK = 8000;

interface LinkProps {
  title: string;
  meaning: string;
  label: string;
  copyLabel: string;
  fragment: string;
}

function Link({ title, meaning, label, copyLabel, fragment }: LinkProps) {
  const link = fragment && location.href.split('#')[0] + fragment;
  return (
    <div className="stack tight">
      <h3>{title}</h3>
      <p className="muted">{meaning}</p>
      <div className="row">
        <input
          className="grow"
          readOnly
          aria-label={label}
          value={link}
          onFocus={(event) => event.target.select()}
        />
        <CopyButton label={copyLabel} text={link} />
      </div>
    </div>
  );
}

export default function ShareDialog({ onClose }: { onClose: () => void }) {
  const plan = usePlan((state) => state.plan);
  const [fragment, setFragment] = useState('');
  useEffect(() => void shareFragment(plan).then(setFragment), [plan]);
  const isLocal = location.protocol === 'file:' || ['127.0.0.1', 'localhost'].includes(location.hostname);
  return (
    <Dialog title="Share a link" onClose={onClose}>
      <p>
        A link itself holds the plan, with each candidate’s total but no single ballots. Anyone who has it can
        read the plan.
      </p>
      <Link
        title="To read"
        meaning="Opens a page with the result, the seat map and the reasons."
        label="Link to the result"
        copyLabel="Copy the link to the result"
        fragment={fragment && asResultLink(fragment)}
      />
      <Link
        title="To work on"
        meaning="Opens as the reader’s own copy of the plan."
        label="Link"
        copyLabel="Copy"
        fragment={fragment}
      />
      {isLocal && (
        <p className="note">
          This copy of CAV Planner runs on your own computer. Others can paste the link anywhere on the page
          of their own copy, or you can send them the plan file.
        </p>
      )}
      {fragment.length > LONG_LINK && (
        <p className="note">The link is long, and some mail programs will cut it. The plan file is safer.</p>
      )}
    </Dialog>
  );
}
