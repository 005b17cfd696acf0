import { createHash } from 'node:crypto';
import { readFileSync, statSync } from 'node:fs';
import { inputOf, type Input } from '@/api/input';
import { LEVELS } from '@/engine/bounds';
import { SHORT_SLATE_RULES } from '@/engine/election';
import { BALANCES } from '@/engine/targets';
import { importFile, readPlanFile } from '@/files/import/import';
import type { Kind } from '@/files/import/kinds';
import { accountText } from '@/files/import/ledger-text';
import type { Settings } from '@/api';
import { withoutTable } from '@/plan/edits/table-edits';
import { readBound } from '@/plan/model/bound';
import { checkSize, InputError, LIMITS } from '@/plan/model/limits';
import { readWhole } from '@/base/numbers';
import { applyPart } from '@/plan/edits/parts';
import { scriptedPlan, type Plan } from '@/plan/model/plan';
import { problemText, type PlanProblem } from '@/plan/model/problems';
import { listed, quoted } from '@/base/text';
import { settleValues, VALUES_PREFIX } from './questions-of-values';
import type { Flags } from './arguments';
import { decodedAnswer, doubtTexts, isAnswerNeedless, isAnswerUsed, openQuestionsText } from './questions';

/** In the order in which they build on one another. */
const FILES: readonly Kind[] = ['members', 'candidates', 'continuing', 'rules', 'ballots'];

const UNREADABLE: Record<string, string> = {
  ENOENT: 'There is no such file. Check the path.',
  EISDIR: 'That is a folder. Name a file in it.',
  EACCES: 'You are not allowed to read it.',
};

async function withFile<T>(path: string, read: (bytes: Uint8Array) => T | Promise<T>): Promise<T> {
  try {
    checkSize(statSync(path).size);
    return await read(readFileSync(path));
  } catch (error) {
    if (error instanceof InputError) throw new InputError(`${path}: ${error.message}`);
    if (error instanceof Error && 'syscall' in error && 'code' in error)
      throw new InputError(`${path}: ${UNREADABLE[String(error.code)] ?? error.message}`);
    throw error;
  }
}

/** A file that was given. Its `prefix` starts the answers that are meant for it: ballots, ballots2 and so on. */
interface InputFile {
  kind: Kind;
  path: string;
  prefix: string;
}

const inputFiles = (flags: Flags): InputFile[] =>
  FILES.flatMap((kind) =>
    [flags[kind] ?? []]
      .flat()
      .map((path, index) => ({ kind, path, prefix: index === 0 ? kind : `${kind}${index + 1}` })),
  );

function answersFor(prefix: string, given: readonly string[]): [key: string, value: string][] {
  return given
    .filter((text) => text.startsWith(`${prefix}.`))
    .map((text) => {
      const [key = '', ...value] = text.slice(prefix.length + 1).split('=');
      return [key, value.join('=')];
    });
}

function importInto(plan: Plan, file: InputFile, given: readonly string[]): Promise<Plan> {
  const { kind, path, prefix } = file;
  const answers = answersFor(prefix, given);
  return withFile(path, async (bytes) => {
    const digest = createHash('sha256').update(bytes).digest('hex');
    const { part, error, questions, warnings, accounts } = await importFile(
      { name: path, bytes, digest, kind, answers: Object.fromEntries(answers) },
      plan,
    );
    if (!part) throw new InputError([error, openQuestionsText(prefix, questions)].filter(Boolean).join('\n'));
    const needless = answers.filter(([key]) => isAnswerNeedless(key, questions));
    const unused = answers.find(
      (answer) => !needless.includes(answer) && !isAnswerUsed(...answer, questions),
    );
    if (unused)
      throw new InputError(
        `--answer ${prefix}.${unused.join('=')} answers nothing about this file. Remove or mend it.`,
      );
    accounts.forEach((account, table) => console.error(`${path}: ${accountText(account, table, questions)}`));
    for (const answer of needless)
      console.error(`Note: ${path}: --answer ${prefix}.${answer.join('=')} is not needed, and was not used.`);
    for (const warning of [...warnings, ...doubtTexts(prefix, questions, Object.fromEntries(answers))])
      console.error(`Note: ${path}: ${warning}`);
    return applyPart(part, kind === 'ballots' ? 'add' : 'replace')(plan);
  });
}

/** A saved plan is counted as it stands, so only tables can be answered about. */
function withValuesSettled(plan: Plan, given: readonly string[], mayChange: boolean): Plan {
  const answers = answersFor(VALUES_PREFIX, given);
  const settled = settleValues(plan, Object.fromEntries(answers));
  const unused = answers.find((answer) => !isAnswerUsed(...answer, settled.questions));
  if (unused)
    throw new InputError(
      `--answer ${VALUES_PREFIX}.${unused.join('=')} answers nothing about these files. Remove or mend it.`,
    );
  const doubts = mayChange
    ? doubtTexts(VALUES_PREFIX, settled.questions, Object.fromEntries(answers))
    : settled.questions.map(({ text }) => text);
  for (const warning of [...doubts, ...settled.warnings]) console.error(`Note: ${warning}`);
  return settled.plan;
}

async function planOf(flags: Flags, planFile: string | undefined, needsTable: boolean): Promise<Plan> {
  const answers = (flags.answer ?? []).map(decodedAnswer);
  const prefixes = [
    ...inputFiles(flags).map(({ prefix }) => prefix),
    ...(flags.rules ? [VALUES_PREFIX] : []),
  ];
  const stray = answers.find((text) => !prefixes.some((prefix) => text.startsWith(`${prefix}.`)));
  if (stray !== undefined)
    throw new InputError(
      `--answer ${stray} is for no file that was given. Write it as the error that asks for it shows.`,
    );
  if (planFile !== undefined) {
    const clash = [...FILES, 'seats' as const].find((name) => flags[name] !== undefined);
    if (clash)
      throw new InputError(
        `A plan file holds every input, so --${clash} cannot go with it. Give one or the other.`,
      );
    return withValuesSettled(await withFile(planFile, readPlanFile), [], false);
  }
  if ((needsTable && flags.members === undefined) || flags.seats === undefined)
    throw new InputError(`Give a saved plan file, or ${needsTable ? '--members FILE and ' : ''}--seats N.`);
  if (flags.ballots !== undefined && flags.candidates === undefined)
    throw new InputError('--ballots needs --candidates FILE as well.');
  const seats = readWhole(flags.seats, 1, LIMITS.seats);
  if (!seats.ok) throw new InputError(`--seats: ${seats.problem}`);

  let plan: Plan = { ...scriptedPlan(), seats: String(seats.value) };
  if (flags.members === undefined) plan = withoutTable(plan);
  for (const file of inputFiles(flags)) plan = await importInto(plan, file, answers);
  return withValuesSettled(plan, answers, true);
}

function choiceOf<T extends string | number>(
  flags: Flags,
  flag: 'level' | 'balance' | 'if-short',
  noun: string,
  choices: readonly T[],
): T | undefined {
  const given = flags[flag];
  const choice = choices.find((one) => String(one) === given);
  if (given === undefined || choice !== undefined) return choice;
  throw new InputError(
    `--${flag}: ${quoted(given)} is not ${noun}. Use ${listed(choices.map(String), Infinity, 'or')}.`,
  );
}

function settingsOf(flags: Flags): Settings {
  if (flags['lot-seed'] === '')
    throw new InputError('--lot-seed is empty. Give the seed that was announced.');
  const support = readBound(flags['min-support'] ?? '0', LIMITS.approvals);
  if (!support.ok) throw new InputError(`--min-support: ${support.problem}`);
  return {
    minSupport: flags['min-support'],
    secondCount: flags['second-count'],
    level: choiceOf(flags, 'level', 'a level', LEVELS),
    balance: choiceOf(flags, 'balance', 'a balance', BALANCES),
    ifShort: choiceOf(flags, 'if-short', 'an answer to a short slate', SHORT_SLATE_RULES),
    lotSeed: flags['lot-seed'],
  };
}

/** Checks the plan here, where a fault can still be traced to its file. */
export async function readInputs(
  flags: Flags,
  planFile: string | undefined,
  command: 'cases' | 'tally',
): Promise<Input> {
  const settings = settingsOf(flags);
  const plan = await planOf(flags, planFile, command === 'cases');
  const sourceOf = ({ part }: PlanProblem) =>
    planFile ?? String(flags[part === 'support' ? 'ballots' : part]);
  const input = inputOf(plan, planFile !== undefined, settings, (problems) => {
    const lines = problems.slice(0, 5).map((problem) => `${sourceOf(problem)}: ${problemText(problem)}`);
    return new InputError(lines.join('\n'));
  });
  if (command === 'tally' && !input.election.hasVotes)
    throw new InputError(
      'There are no votes to count. Give --candidates FILE and --ballots FILE, or a plan that has ballots.',
    );
  return input;
}
