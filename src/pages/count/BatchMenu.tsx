import { useState } from 'react';
import { BATCH_EXTENSION, batchFileText } from '@/plan/storage/batch-file';
import { patchBatch, removeBatch } from '@/plan/edits/batch-edits';
import type { Batch } from '@/plan/votes/batches';
import { useAllows, usePlanStore } from '@/state/plan-store';
import { AskDialog } from '@/ui/AskDialog';
import { download } from '@/ui/download';
import { Icon } from '@/ui/Icon';
import { Menu } from '@/ui/Menu';
import { quoted } from '@/base/text';
import { startImport } from '@/components/import/import-queue';

export function BatchMenu({ batch }: { batch: Batch }) {
  const store = usePlanStore();
  const { edit, amend } = store.getState();
  const canChange = useAllows('enter-votes');
  const [dialog, setDialog] = useState<'rename' | 'set-aside' | null>(null);
  const { id, name } = batch;
  const onClose = () => setDialog(null);

  function save() {
    download(
      new Blob([batchFileText(batch, store.getState().plan)], { type: 'application/json' }),
      name + BATCH_EXTENSION,
    );
  }

  const changes = [
    { label: 'Rename…', run: () => setDialog('rename') },
    {
      label: 'Replace with a file…',
      run: () => startImport('ballots', null, { as: 'replacement', batch: id }),
    },
    batch.setAside === null
      ? { label: 'Set aside…', run: () => setDialog('set-aside') }
      : { label: 'Count it again…', run: () => edit(patchBatch(id, { setAside: null })) },
    { label: 'Remove…', run: () => edit(removeBatch(id)) },
  ];
  const items = [...(canChange ? changes : []), { label: 'Save as a file, for another computer', run: save }];
  return (
    <div>
      <Menu label={`Change the batch ${name}`} items={items}>
        <Icon name="more" />
      </Menu>
      {dialog === 'rename' && (
        <AskDialog
          title="Rename the batch"
          label="Name"
          initial={name}
          action="Rename"
          onAnswer={(text) => edit(patchBatch(id, { name: text }))}
          onClose={onClose}
        />
      )}
      {dialog === 'set-aside' && (
        <AskDialog
          title={`Set ${quoted(name)} aside`}
          label="Reason"
          action="Set aside"
          onAnswer={(reason) => amend(patchBatch(id, { setAside: reason }), reason)}
          onClose={onClose}
        >
          <p>
            Its votes leave the count, but stay in the plan. That is an amendment, which the minutes show with
            your reason.
          </p>
        </AskDialog>
      )}
    </div>
  );
}
