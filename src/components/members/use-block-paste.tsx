import { useState, type ClipboardEvent } from 'react';
import { numberBlocks, totalsIn, type Block } from '@/plan/edits/paste';
import { setMembers } from '@/plan/edits/table-edits';
import { useEdit } from '@/state/plan-store';
import { Dialog } from '@/ui/Dialog';
import { listed } from '@/base/text';
import { pastedFile, startImport } from '@/components/import/import-queue';
import { positionOf } from './matrix-keys';

interface Question {
  text: string;
  choices: [label: string, choose: () => void][];
}

/** Numbers go straight into the table, at the cursor; a block with names goes to the import preview. `fixedSize` cuts what would not fit. */
export function useBlockPaste(fixedSize: { height: number; width: number } | null) {
  const edit = useEdit();
  const [question, setQuestion] = useState<Question | null>(null);

  function onPaste(event: ClipboardEvent) {
    const position = positionOf(event.target);
    const row = Math.max(0, position?.row ?? 0);
    const column = Math.max(0, position?.column ?? 0);
    const text = event.clipboardData.getData('text/plain');
    if (!/[\t\n\r]/.test(text.trim())) return;
    event.preventDefault();
    function write(block: Block) {
      setQuestion(null);
      const fitting = fixedSize
        ? block.slice(0, fixedSize.height - row).map((cells) => cells.slice(0, fixedSize.width - column))
        : block;
      edit(setMembers(row, column, fitting));
    }
    function writeOrAskAboutTotals(block: Block) {
      const totals = totalsIn(block);
      const lines = (['row', 'column'] as const).filter((line) => totals[line]);
      if (lines.length === 0) return write(block);
      const withoutTotals = block
        .slice(0, totals.row ? -1 : undefined)
        .map((cells) => cells.slice(0, totals.column ? -1 : undefined));
      setQuestion({
        text: `The numbers in the last ${listed(lines)} add up the others. Are they totals?`,
        choices: [
          ['Yes, leave them out', () => write(withoutTotals)],
          ['No, keep them', () => write(block)],
        ],
      });
    }
    const readings = numberBlocks(text);
    if (readings.length === 0) return fixedSize ? undefined : startImport('members', pastedFile(text));
    if (readings.length === 1) return writeOrAskAboutTotals(readings[0]!);
    const firstReading = readings[0]!.flat();
    const secondReading = readings[1]!.flat();
    const ambiguousCell = firstReading.findIndex((cell, index) => cell !== secondReading[index]);
    setQuestion({
      text: 'A number in the block can be read two ways. Which is meant?',
      choices: readings.map((block) => [block.flat()[ambiguousCell]!, () => writeOrAskAboutTotals(block)]),
    });
  }

  const dialog = question && (
    <Dialog title="About the pasted numbers" onClose={() => setQuestion(null)}>
      <p role="status">{question.text}</p>
      <div className="row end">
        {question.choices.map(([label, choose], index) => (
          <button key={index} type="button" data-autofocus onClick={choose}>
            {label}
          </button>
        ))}
      </div>
    </Dialog>
  );
  return { onPaste, dialog };
}
