import { nameKey } from '@/engine/names';
import { InputError } from '@/plan/model/limits';
import type { Plan } from '@/plan/model/plan';
import { listed, quoted } from '@/base/text';
import { namesCandidates } from './guess-kind';
import { KIND_NAMES, KINDS, type Kind } from './kinds';
import { joinedAnswer, keysInAnswer, option, optionValue, type Inquiry } from './questions';
import type { Table } from './tables/table';

/** The sheets that could hold what is wanted. Any sheet that names candidates may hold votes, unless its name says otherwise. */
function contenders(sheets: readonly Table[], kind: Kind | null, plan: Plan): readonly Table[] {
  if (kind === null) return sheets;
  const isNamedFor =
    (wanted: Kind) =>
    ({ name }: Table) =>
      KIND_NAMES[wanted].test(name);
  const named = sheets.filter(isNamedFor(kind));
  const isForAnother = (sheet: Table) => KINDS.some((other) => isNamedFor(other)(sheet));
  const found =
    kind === 'ballots'
      ? sheets.filter(
          (sheet) => named.includes(sheet) || (!isForAnother(sheet) && namesCandidates(sheet, plan, 50)),
        )
      : named;
  return found.length > 0 ? found : sheets;
}

/** Votes may be on several sheets; anything else is on one. */
export function chooseSheets(
  sheets: readonly Table[],
  kind: Kind | null,
  plan: Plan,
  inquiry: Inquiry,
): readonly Table[] {
  if (sheets.length === 0) throw new InputError('It is empty.');
  if (sheets.length === 1) return sheets;
  const isMultiple =
    kind === 'ballots' || (kind === null && sheets.every((sheet) => namesCandidates(sheet, plan, 50)));
  const possible = contenders(sheets, kind, plan);
  const visible = possible.filter(({ isHidden }) => !isHidden);
  const valueOf = ({ name }: Table) => optionValue(name);
  const assumed = possible.length === 1 && visible.length === 1 ? valueOf(visible[0]!) : null;
  const likely = (visible.length > 0 ? visible : sheets).map(valueOf);
  const options = sheets.map((sheet) =>
    option(valueOf(sheet), sheet.isHidden ? `${sheet.name} (hidden)` : sheet.name),
  );
  const text = `The workbook has several sheets. Which ${isMultiple ? 'are' : 'one is'} to be read?`;
  const keys = keysInAnswer(
    inquiry.insist('sheet', text, options, assumed, {
      isMultiple,
      suggestion: isMultiple ? joinedAnswer(likely) : likely[0],
    }),
  );
  const chosen = sheets.filter((sheet) => keys.has(nameKey(valueOf(sheet))));
  if (chosen.length === 0) throw new InputError('Choose at least one sheet.');
  const unread = sheets.filter((sheet) => !chosen.includes(sheet)).map(({ name }) => quoted(name));
  if (unread.length > 0)
    inquiry.warn(
      `Of its ${sheets.length} sheets, ${listed(unread)} ${unread.length === 1 ? 'was' : 'were'} not read.`,
    );
  return chosen;
}
