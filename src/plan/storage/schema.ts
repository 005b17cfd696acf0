import * as z from 'zod/mini';
import { SHORT_SLATE_RULES } from '@/engine/election';
import { SECOND_COUNT_FINDINGS } from '@/engine/second-count/second-count';
import { BALANCES } from '@/engine/targets';
import { listed, quoted } from '@/base/text';

import { checkLimit, damaged, InputError } from '@/plan/model/limits';
import { withEarlierOrderHidden } from '@/plan/votes/secret-order';
import { ASSUMPTIONS_SCHEMA } from './assumptions-schema';
import { CURRENT_VERSION, isRecord, migrate, type StoredPlan } from './migrations';
import { AMENDMENT_KINDS, BALLOT_ORDERS, type Plan } from '@/plan/model/plan';
import { LOGO_LIMITS } from '@/plan/model/presentation';
import { joinBatches, splitBatches, STORED_VOTES } from './stored-batches';

export const FORMAT = 'cav-planner';

const text = z.string();
const texts = z.array(text);
const optionalText = z.nullable(text);
const named = { id: text, name: text };
const person = { ...named, row: optionalText, column: optionalText, values: z.array(texts) };
const closing = z.object({
  date: text,
  tellers: texts,
  fingerprint: text,
  winners: z.nullable(texts),
  secondCount: z.nullable(z.literal(SECOND_COUNT_FINDINGS)),
});

const grouping = z.object({ heading: text, groups: z.array(z.object({ value: text, line: optionalText })) });

const lot = z.nullable(
  z.union([
    z.object({ kind: z.literal('seed'), seed: text, fingerprint: text }),
    z.object({ kind: z.literal('order'), order: texts, fingerprint: text }),
  ]),
);

const planSchema = z.object({
  name: text,
  rowDimension: text,
  columnDimension: text,
  rows: z.array(z.object(named)),
  columns: z.array(z.object(named)),
  members: z.array(texts),
  roster: z.nullable(
    z.object({
      rows: grouping,
      columns: grouping,
      filters: z.array(z.object({ heading: text, kept: texts, dropped: texts })),
    }),
  ),
  census: z.object({ date: text, isCarriedOver: z.boolean() }),
  terms: z.object({
    year: text,
    length: text,
    ends: z.record(text, text),
    vacancies: z.array(z.object({ id: text, formerHolder: text, ends: text })),
    lot,
  }),
  seats: text,
  level: z.literal(['none', 1, 2, 3]),
  balance: z.literal(BALANCES),
  ifShort: z.literal(SHORT_SLATE_RULES),
  leastSupport: text,
  attributes: z.array(z.object(named)),
  continuing: z.array(z.object(person)),
  candidates: z.array(z.object({ ...person, withdrawn: z.boolean() })),
  rules: z.array(
    z.object({
      id: text,
      attribute: text,
      axis: z.optional(z.literal(['rows', 'columns'])),
      value: optionalText,
      min: optionalText,
      max: optionalText,
    }),
  ),
  ballot: z.object({
    title: optionalText,
    instructions: optionalText,
    date: text,
    order: z.literal(BALLOT_ORDERS),
    seed: text,
    numbering: texts,
    isIssued: z.boolean(),
  }),
  presentation: z.object({
    association: text,
    logo: z.nullable(
      z.object({
        png: text.check(
          z.maxLength(LOGO_LIMITS.storedCharacters),
          z.regex(/^data:image\/png;base64,[\w+/=]+$/),
        ),
        width: z.number().check(z.positive()),
        height: z.number().check(z.positive()),
      }),
    ),
    slides: z.record(
      text,
      z.object({ isHidden: z.optional(z.boolean()), title: z.optional(text), notes: z.optional(text) }),
    ),
  }),
  assumptions: ASSUMPTIONS_SCHEMA,
  vote: z.nullable(z.object({ startedAt: optionalText, hasHadVotes: z.boolean(), isAssumed: z.boolean() })),
  ...STORED_VOTES,
  eligibleVoters: text,
  quorum: text,
  closing: z.nullable(closing),
  amendments: z.array(
    z.object({
      kind: z.literal(AMENDMENT_KINDS),
      at: text,
      what: text,
      reason: text,
      removed: texts,
      added: texts,
    }),
  ),
  declined: z.array(z.object({ candidate: text, successor: optionalText })),
  lot,
});

/** A plan as it is stored anywhere: in a file, an autosave or a link. */
export const storedForm = (plan: Plan) => ({
  format: FORMAT,
  version: CURRENT_VERSION,
  ...plan,
  ...splitBatches(plan.batches),
});

export function checkStamp(stored: unknown): asserts stored is StoredPlan & { version: number } {
  if (!isRecord(stored) || stored.format !== FORMAT)
    throw new InputError('This is not a plan saved by CAV Planner.');
  if (typeof stored.version === 'number' && stored.version > CURRENT_VERSION) {
    throw new InputError(
      `This plan was saved by a newer CAV Planner (format ${stored.version}; this one reads format ${CURRENT_VERSION}). Open it with the newer one.`,
    );
  }
  if (!Number.isInteger(stored.version) || Number(stored.version) < 1)
    throw damaged('its version is missing or unknown');
}

function checkChoice(stored: StoredPlan, key: string, choices: readonly string[]): void {
  const value = stored[key];
  if (typeof value !== 'string' || choices.includes(value)) return;
  throw new InputError(
    `The plan’s “${key}” is ${quoted(value)}, which this CAV Planner does not know. It must be ${listed(choices.map(quoted), Infinity, 'or')}.`,
  );
}

const isDistinct = (ids: readonly string[]) => new Set(ids).size === ids.length;

/** Takes nothing on trust: whatever comes back is a plan that every edit and view can handle. */
export function restorePlan(saved: unknown): Plan {
  checkStamp(saved);
  const stored = migrate(saved, saved.version);
  checkChoice(stored, 'balance', BALANCES);
  checkChoice(stored, 'ifShort', SHORT_SLATE_RULES);
  const lists = ['rows', 'columns', 'attributes', 'continuing', 'candidates', 'rules', 'batches'] as const;
  for (const list of lists) if (Array.isArray(stored[list])) checkLimit(list, stored[list].length);
  const parsed = planSchema.safeParse(stored);
  if (!parsed.success)
    throw damaged(`“${parsed.error.issues[0]!.path.join('.')}” is missing or of the wrong kind`);
  const { ballots, batches, ...rest } = parsed.data;
  const joined = joinBatches({ ballots, batches });
  const plan = { ...rest, batches: saved.version < 3 ? joined.map(withEarlierOrderHidden) : joined };
  const { rows, columns, members } = plan;
  if (
    rows.length * columns.length === 0 ||
    members.length !== rows.length ||
    members.some((row) => row.length !== columns.length)
  ) {
    throw damaged('“members” does not fit the rows and columns');
  }
  for (const list of lists)
    if (!isDistinct(plan[list].map(({ id }) => id))) throw damaged(`two of its ${list} share an id`);
  if (
    [...plan.candidates, ...plan.continuing].some(({ values }) => values.length !== plan.attributes.length)
  ) {
    throw damaged('someone’s “values” do not fit the attributes');
  }
  if (!isDistinct(plan.ballot.numbering)) throw damaged('someone has two numbers on the ballot');
  if (plan.closing && !plan.vote) throw damaged('its count is closed, but its vote never started');
  return plan;
}
