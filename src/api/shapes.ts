import * as z from 'zod/mini';
import { SHORT_SLATE_RULES } from '@/engine/election';
import { MOST_IN_A_BOUND } from '@/plan/model/check-rules';
import { LIMITS } from '@/plan/model/limits';
import { InvalidInputError } from './api';

const text = z.string({ error: 'It must be text.' });

const whole = (least: number, most: number) => {
  const error = `It must be a whole number from ${least} to ${most}.`;
  return z.int({ error }).check(z.gte(least, { error }), z.lte(most, { error }));
};

const list = <Item extends z.ZodMiniType>(item: Item, least: number, most: number) =>
  z
    .array(item, { error: 'It must be a list.' })
    .check(
      z.minLength(least, { error: 'It must not be empty.' }),
      z.maxLength(most, { error: `It may have at most ${most} items.` }),
    );

/** A key that is misspelt would otherwise be ignored in silence. */
const object = <Shape extends z.core.$ZodLooseShape>(shape: Shape) =>
  z.strictObject(shape, {
    error: ({ code }) =>
      code === 'unrecognized_keys'
        ? `There is no such field. The fields are ${Object.keys(shape).join(', ')}.`
        : 'It must be an object.',
  });

const boundUpTo = (most: number) =>
  z.optional(
    z.union([z.string(), whole(0, most)], {
      error: `It must be a whole number from 0 to ${most}, or a share such as "40%" or "1/3".`,
    }),
  );

const settings = {
  level: z.optional(z.literal([1, 2, 3, 'none'], { error: 'It must be 1, 2, 3 or "none".' })),
  balance: z.optional(z.literal(['whole', 'new'], { error: 'It must be "whole" or "new".' })),
  ifShort: z.optional(z.literal(SHORT_SLATE_RULES, { error: 'It must be "fill", "nearest" or "stop".' })),
  minSupport: boundUpTo(LIMITS.approvals),
  secondCount: z.optional(z.boolean({ error: 'It must be true or false.' })),
  lotSeed: z.optional(
    text.check(z.minLength(1, { error: 'It is empty. Give the seed that was announced.' })),
  ),
};

const line = z.union([z.string(), z.int()], { error: 'It must be a name, or a position counted from 0.' });
const person = {
  name: text,
  row: z.optional(line),
  column: z.optional(line),
  attributes: z.optional(
    z.record(
      z.string(),
      z.union([z.string(), z.array(z.string())], { error: 'It must be text, or a list of texts.' }),
      { error: 'It must be an object.' },
    ),
  ),
};
const bound = boundUpTo(MOST_IN_A_BOUND);

export const SETTINGS_SHAPE = object(settings);

export const ELECTION_SHAPE = object({
  members: z.optional(
    list(
      list(z.union([z.number(), z.string()], { error: 'It must be a number.' }), 1, LIMITS.columns),
      1,
      LIMITS.rows,
    ),
  ),
  rowDimension: z.optional(text),
  columnDimension: z.optional(text),
  seats: whole(1, LIMITS.seats),
  rows: z.optional(list(text, 1, LIMITS.rows)),
  columns: z.optional(list(text, 1, LIMITS.columns)),
  continuing: z.optional(list(object(person), 0, LIMITS.continuing)),
  candidates: z.optional(
    list(
      object({
        ...person,
        approvals: z.optional(whole(0, LIMITS.approvals)),
        withdrawn: z.optional(z.boolean({ error: 'It must be true or false.' })),
      }),
      0,
      LIMITS.candidates,
    ),
  ),
  ballots: z.optional(list(z.array(text, { error: 'It must be a list of names.' }), 0, LIMITS.ballotRows)),
  rules: z.optional(
    list(object({ attribute: text, value: z.optional(text), min: bound, max: bound }), 0, LIMITS.rules),
  ),
  ...settings,
});

/** The value, if it has the shape. `name` is the field to blame if the whole of it is wrong. */
export function checkShape<Shape extends z.ZodMiniType>(
  shape: Shape,
  value: unknown,
  name: string,
): z.output<Shape> {
  const parsed = shape.safeParse(value);
  if (parsed.success) return parsed.data;
  // A misspelt key also leaves the right one missing, and is the more useful of the two to hear about.
  const issue =
    parsed.error.issues.find(({ code }) => code === 'unrecognized_keys') ?? parsed.error.issues[0]!;
  const path = [...issue.path, ...(issue.code === 'unrecognized_keys' ? issue.keys.slice(0, 1) : [])];
  const field = path.map((key) => (typeof key === 'number' ? `[${key}]` : `.${String(key)}`)).join('');
  throw new InvalidInputError(field.slice(1) || name, issue.message);
}
