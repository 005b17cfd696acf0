import { useState } from 'react';
import { KIND_LABELS, type Kind } from '@/files/import/kinds';
import { Dialog } from '@/ui/Dialog';
import { ExportButtons } from '@/components/export/ExportButtons';
import { FileButton } from './FileButton';
import { endImport, isPlanFile, pastedFile, receiveFiles, type Arrival } from './import-queue';
import { Preview } from './Preview';

const SHAPES: Record<Kind, string> = {
  members:
    'A table of head counts or percentages, a line for each cell, or a roster with a line for each member.',
  candidates:
    'A line for each candidate: their name, and their groups if the plan has a table. Further columns, such as Employer, become attributes for rules. A Withdrawn column marks those who are out.',
  continuing:
    'A line for each member of the board: their name, their groups if the plan has a table, and the year in which their term ends. You can then tick those who leave.',
  ballots:
    'A line for each ballot, with a tick under each candidate or the approved names in one cell. Form exports and lists of totals work as they are.',
  rules:
    'A line for each rule, under the headings Attribute, Value, Min and Max. A * stands for each value. A bound is a number or a share, such as 40% or 1/3.',
};

function Chooser({ kind, onFile }: { kind: Kind; onFile: (file: File) => void }) {
  const [text, setText] = useState('');
  async function onFiles(files: File[]) {
    if (files.length === 1 && !(await isPlanFile(files[0]!))) return onFile(files[0]!);
    endImport();
    void receiveFiles(files, kind);
  }
  return (
    <>
      <p>{SHAPES[kind]}</p>
      <div className="row">
        <FileButton className="primary" data-autofocus onFiles={(files) => void onFiles(files)}>
          Choose a file
        </FileButton>
        <span className="muted">
          A spreadsheet or a CSV file{kind === 'ballots' && ', or the export of a voting service'}. It stays
          on this device.
        </span>
      </div>
      <label className="stack tight">
        Or paste from a spreadsheet, with the headings
        <textarea rows={4} value={text} onChange={(event) => setText(event.target.value)} />
      </label>
      <div className="row spread">
        <span className="row small muted">
          Template: <ExportButtons subject={kind} isTemplate />
          {kind === 'ballots' && (
            <>
              for totals: <ExportButtons subject="totals" isTemplate />
            </>
          )}
        </span>
        <button type="button" disabled={text.trim() === ''} onClick={() => onFile(pastedFile(text))}>
          Read the text
        </button>
      </div>
    </>
  );
}

export default function ImportDialog({ arrival }: { arrival: Arrival }) {
  const [file, setFile] = useState(arrival.file);
  const { kind } = arrival;
  return (
    <Dialog
      title={file ? `Import: ${file.name}` : `Import ${KIND_LABELS[kind!].toLowerCase()}`}
      size={file ? 'full' : 'wide'}
      onClose={endImport}
    >
      {file ? (
        <Preview file={file} firstKind={kind} firstUse={arrival.use} />
      ) : (
        <Chooser kind={kind!} onFile={setFile} />
      )}
    </Dialog>
  );
}
