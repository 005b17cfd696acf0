export type Refusal = { ok: false; problem: string };

/** A value that was read from what a user gave, or a sentence on why it cannot be used. */
export type Result<Value> = { ok: true; value: Value } | Refusal;

export const accepted = <Value>(value: Value): Result<Value> => ({ ok: true, value });

export const refused = (problem: string): Refusal => ({ ok: false, problem });

/** All the values, or the first problem. */
export function allOf<Value>(results: readonly Result<Value>[]): Result<Value[]> {
  const values: Value[] = [];
  for (const result of results) {
    if (!result.ok) return result;
    values.push(result.value);
  }
  return accepted(values);
}
