import { digest } from '@/engine/digest';
import { approvalsOf, sumOfFigure } from '@/plan/votes/batches';
import { tablePlan, withPeople } from '@/plan/examples/examples';
import { applyPart } from '@/plan/edits/parts';
import type { Plan } from '@/plan/model/plan';
import { importFile, importText, type Reading } from '@/files/import/import';
import type { Kind } from '@/files/import/kinds';
import type { Answers } from '@/files/import/questions';

export const table = (): Plan => tablePlan('Test', '40 10 / 30 20', 2, ['Coast', 'Île'], ['Law', 'Tax']);

/** Made up, with the awkward kinds of name: one begins with another, and one holds a comma. */
export const NAMES = ['Eva Ro', 'Eva Roth', 'Diaz, Inés', 'Ola “Oz” Œ'];

export const slate = (names = NAMES): Plan =>
  withPeople(
    table(),
    'candidates',
    names.map((name, index) => [name, index % 4]),
  );

export function read(
  kind: Kind | null,
  content: string | Uint8Array,
  plan = slate(),
  answers: Answers = {},
): Reading {
  const bytes = typeof content === 'string' ? new TextEncoder().encode(content) : content;
  return importText({ name: 'file', kind, answers, bytes, digest: digest([bytes]) }, plan);
}

/** Reads workbooks too. */
export const readAny = (
  kind: Kind | null,
  bytes: Uint8Array,
  plan = slate(),
  answers: Answers = {},
): Promise<Reading> => importFile({ name: 'file', kind, answers, bytes, digest: digest([bytes]) }, plan);

/** Why a reading gave nothing: its error, or its open questions. */
export const refusal = ({ part, error, questions }: Reading): string =>
  part
    ? 'It was read.'
    : (error ?? questions.flatMap(({ answer, text }) => (answer === null ? [text] : [])).join('\n'));

export function imported(
  kind: Kind,
  content: string | Uint8Array,
  plan = slate(),
  answers: Answers = {},
): Plan {
  return applied(read(kind, content, plan, answers), plan);
}

export function applied(reading: Reading, plan: Plan): Plan {
  if (!reading.part) throw new Error(refusal(reading));
  return applyPart(reading.part, 'replace')(plan);
}

export function votesOf({ batches, candidates }: Plan) {
  const approvals = approvalsOf(batches);
  return {
    ballots: sumOfFigure(batches, 'votes'),
    approvals: candidates.map(({ id }) => approvals.get(id) ?? 0),
  };
}

export const tableOf = ({ rows, columns, members }: Plan) => ({
  rows: rows.map(({ name }) => name),
  columns: columns.map(({ name }) => name),
  members,
});

export const peopleOf = (plan: Plan, people = plan.candidates as Plan['continuing']) =>
  people.map(({ name, row, column, values }) => [
    name,
    plan.rows.find(({ id }) => id === row)?.name,
    plan.columns.find(({ id }) => id === column)?.name,
    ...values,
  ]);
