import { useState, type ClipboardEvent } from 'react';
import { numberBlocks, totalsIn, type Block } from '../../plan/paste';
import { setMembers } from '../../plan/table-edits';
import { useEdit } from '../../state/plan-store';
import { Dialog } from '../../ui/Dialog';
import { listed } from '../../words/text';
import { pastedFile, startImport } from '../import/import-queue';
import { positionOf } from './matrix-keys';

interface Doubt {
  text: string;
  choices: [label: string, choose: () => void][];
}

/** Numbers go straight into the table, at the cursor; a block with names goes to the import preview. `fixedSize` cuts what would not fit. */
export function useBlockPaste(fixedSize: { height: number; width: number } | null) {
  const edit = useEdit();
  const [doubt, setDoubt] = useState<Doubt | null>(null);

  function onPaste(event: ClipboardEvent) {
    const [row = 0, column = 0] = positionOf(event.target)?.map((index) => Math.max(0, index)) ?? [];
    const text = event.clipboardData.getData('text/plain');
    if (!/[\t\n\r]/.test(text.trim())) return;
    event.preventDefault();
    function write(block: Block) {
      setDoubt(null);
      edit(
        setMembers(
          row,
          column,
          fixedSize
            ? block.slice(0, fixedSize.height - row).map((cells) => cells.slice(0, fixedSize.width - column))
            : block,
        ),
      );
    }
    function place(block: Block) {
      const totals = totalsIn(block);
      const lines = (['row', 'column'] as const).filter((line) => totals[line]);
      if (lines.length === 0) return write(block);
      const bare = block
        .slice(0, totals.row ? -1 : undefined)
        .map((cells) => cells.slice(0, totals.column ? -1 : undefined));
      setDoubt({
        text: `The numbers in the last ${listed(lines)} add up the others. Are they totals?`,
        choices: [
          ['Yes, leave them out', () => write(bare)],
          ['No, keep them', () => write(block)],
        ],
      });
    }
    const readings = numberBlocks(text);
    if (readings.length === 0) return fixedSize ? undefined : startImport('members', pastedFile(text));
    if (readings.length === 1) return place(readings[0]!);
    const [one, other] = readings.map((block) => block.flat());
    const differs = one!.findIndex((cell, index) => cell !== other![index]);
    setDoubt({
      text: 'A number in the block can be read two ways. Which is meant?',
      choices: readings.map((block) => [block.flat()[differs]!, () => place(block)]),
    });
  }

  const question = doubt && (
    <Dialog title="About the pasted numbers" onClose={() => setDoubt(null)}>
      <p role="status">{doubt.text}</p>
      <div className="row end">
        {doubt.choices.map(([label, choose], index) => (
          <button key={index} type="button" data-autofocus onClick={choose}>
            {label}
          </button>
        ))}
      </div>
    </Dialog>
  );
  return { onPaste, question };
}
