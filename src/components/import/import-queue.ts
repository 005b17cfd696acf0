import { create } from 'zustand';
import type { VotesUse } from '@/plan/edits/vote-parts';
import { isBatchFile } from '@/plan/storage/batch-file';
import type { Kind } from '@/files/import/kinds';
import { newId } from '@/plan/model/plan';
import { noteCountInFile } from '@/state/storage/copies';
import { addPlan } from '@/state/storage/saved-plans';
import { complain, notify } from '@/state/notices';
import { goTo } from '@/state/route';
import { runJob } from '@/state/worker/runner';
import { messageOf, quoted } from '@/base/text';

/** An import waiting for its preview. Without a file, the dialog asks for one. */
export interface Arrival {
  id: string;
  kind: Kind | null;
  file: File | null;
  /** Where a file of votes is meant for a batch that is there. */
  use?: VotesUse;
}

export const useImportQueue = create<{ waiting: Arrival[] }>(() => ({ waiting: [] }));

export const startImport = (kind: Kind | null, file: File | null = null, use?: VotesUse): void =>
  useImportQueue.setState(({ waiting }) => ({ waiting: [...waiting, { id: newId(), kind, file, use }] }));

export const endImport = (): void =>
  useImportQueue.setState(({ waiting }) => ({ waiting: waiting.slice(1) }));

export const pastedFile = (text: string): File => new File([text], 'Pasted text');

export async function isPlanFile(file: File): Promise<boolean> {
  const start = await file
    .slice(0, 200)
    .text()
    .catch(() => '');
  if (isBatchFile(start)) return false;
  return /\.json$/i.test(file.name) || /^\W*\{\s*"format"/.test(start);
}

/** A table needs the ones before it: members, then people, then what refers to people. */
function importOrder({ name }: File): number {
  if (/ballot|vote|response|total|rule/i.test(name)) return 2;
  return /candidate|slate|nominee|continuing/i.test(name) ? 1 : 0;
}

/** Plans open as new plans; tables go to the preview, one after another. */
export async function receiveFiles(files: readonly File[], kind: Kind | null = null): Promise<void> {
  for (const file of files.toSorted((a, b) => importOrder(a) - importOrder(b))) {
    if (!(await isPlanFile(file))) {
      startImport(kind, file);
      continue;
    }
    try {
      const plan = await runJob('openPlan', file);
      noteCountInFile(plan);
      addPlan(plan);
      goTo('');
      notify({ text: 'The file opened as a new plan.' });
    } catch (error) {
      complain(`${quoted(file.name)} could not be opened. ${messageOf(error)}`);
    }
  }
}
