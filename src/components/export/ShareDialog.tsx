import { useEffect, useState } from 'react';
import { numberText } from '@/base/text';
import { stageOf } from '@/plan/model/stage';
import { asResultLink, shareFragment } from '@/plan/storage/share-link';
import { countedBatches } from '@/plan/votes/batches';
import { usePlan } from '@/state/plan-store';
import { Dialog } from '@/ui/Dialog';
import { CopyButton } from '@/ui/CopyButton';

/** In characters. Some chat programs take no longer message, and mail programs start to cut links near here. */
const LONG_LINK = 2000;

interface LinkProps {
  title: string;
  meaning: string;
  label: string;
  copyLabel: string;
  fragment: string;
}

const linkTo = (fragment: string) => fragment && location.href.split('#')[0] + fragment;

function Link({ title, meaning, label, copyLabel, fragment }: LinkProps) {
  const link = linkTo(fragment);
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
  useEffect(() => {
    let isCurrent = true;
    void shareFragment(plan).then((made) => isCurrent && setFragment(made));
    return () => {
      isCurrent = false;
    };
  }, [plan]);
  const hasResult = stageOf(plan) !== 'planning' && countedBatches(plan.batches).length > 0;
  const resultFragment = fragment && asResultLink(fragment);
  const { length } = linkTo(hasResult ? resultFragment : fragment);
  const isLocal = location.protocol === 'file:' || ['127.0.0.1', 'localhost'].includes(location.hostname);
  return (
    <Dialog title="Share a link" onClose={onClose}>
      <p>
        The link itself holds the plan, so anyone who has it can read the plan. It has the totals of each
        batch of votes, but not the ballots.
      </p>
      {hasResult && (
        <Link
          title="To read"
          meaning="Opens a page with the result, the seat map and the reasons."
          label="Link to the result"
          copyLabel="Copy the link to the result"
          fragment={resultFragment}
        />
      )}
      <Link
        title="To work on"
        meaning="Opens as the reader’s own copy. A reader who has a plan of this name sees what differs."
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
      {length > LONG_LINK && (
        <p className="note">
          The link has {numberText(length)} characters. Some mail and chat programs cut a link at about{' '}
          {numberText(LONG_LINK)}, so the plan file is safer.
        </p>
      )}
    </Dialog>
  );
}
