import type { Batch } from '@/plan/votes/batches';
import { InputError } from '@/plan/model/limits';
import type { Plan } from '@/plan/model/plan';
import { quoted } from '@/base/text';
import { option, type Inquiry } from '@/files/import/questions';
import { repetitionIn, slightRepetitionsIn } from '@/plan/votes/repeated-votes';
import { CHECK_VOTERS, repetitionText } from '@/text/repeated-votes';

export interface FileIdentity {
  name: string;
  /** The SHA-256 of its bytes. */
  digest: string;
}

const holder = ({ name, file, setAside }: Batch) =>
  `the batch ${quoted(name)}${file ? `, from ${file.name}` : ''}${setAside === null ? '' : ', which is set aside'}`;

const sameFileError = (same: Batch) =>
  new InputError(`This file is in the plan already, as ${holder(same)}. Its votes cannot be counted twice.`);

/** Refuses a file that the plan already holds. A workbook's other sheets may still be imported, so those are judged by their votes. */
export function refuseSameFile({ digest }: FileIdentity, { batches }: Plan): void {
  const same = batches.find(({ file }) => file?.digest === digest);
  if (same) throw sameFileError(same);
}

/** The page keeps the ballots from its reader. It compares them itself, where a batch can be replaced at once. */
const areWithheld = (batch: Batch) => batch.kind === 'ballots' && batch.pages.length === 0 && !batch.isOpen;

function askAboutRepetition(
  arriving: Batch,
  batches: readonly Batch[],
  alike: Batch | undefined,
  inquiry: Inquiry,
): void {
  const compared = batches.some(areWithheld) ? [] : batches;
  const repetition = alike ? { batch: alike, sign: 'totals' as const } : repetitionIn(compared, arriving);
  if (!repetition) {
    for (const slight of slightRepetitionsIn(compared, arriving))
      inquiry.warn(`${repetitionText(slight)} ${CHECK_VOTERS}`);
    return;
  }
  inquiry.insist(
    'same-votes',
    `${repetitionText(repetition)} Votes that are in both would count twice. If one is a later version of the other, count only that one.`,
    [option('different', 'These are other voters’ votes: count both')],
    null,
  );
}

/** Names a batch after its file. The same votes in another file may be the same file saved anew, or chance. */
export function withFile(
  batch: Batch,
  { name: path, digest }: FileIdentity,
  { batches }: Plan,
  inquiry: Inquiry,
): Batch {
  const same = batches.find(
    ({ id, file }) => id === batch.id || (file !== null && file.digest === batch.file?.digest),
  );
  if (same)
    throw new InputError(
      `This batch is in the plan already, as ${holder(same)}. To bring it up to date, replace that batch.`,
    );
  const alike = batches.find(({ contentDigests }) =>
    contentDigests.some((one) => batch.contentDigests.includes(one)),
  );
  if (alike?.file?.digest === digest) throw sameFileError(alike);
  askAboutRepetition(batch, batches, alike, inquiry);
  const sibling = batches.find(({ file }) => file?.digest === digest);
  if (sibling)
    inquiry.warn(
      `This workbook is in the plan already, as ${holder(sibling)}. Check that these are other sheets.`,
    );
  const name = path.split(/[\\/]/).at(-1)!;
  return {
    ...batch,
    name: batch.name || name.replace(/\.\w{2,4}$/, ''),
    file: batch.file ?? { name, digest, wasCorrected: false },
  };
}
