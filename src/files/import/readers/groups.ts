import { cleanName, nameKey } from '@/engine/names';
import { InputError, LIMITS } from '@/plan/model/limits';
import { byName } from '@/plan/edits/parts';
import { nameOf, type Axis, type Named, type Plan } from '@/plan/model/plan';
import type { Grouping } from '@/plan/model/roster';
import { counted, quoted } from '@/base/text';
import { lookalikes, nearMatch } from '@/files/import/near-match';
import { INTO, option, type Inquiry } from '@/files/import/questions';
import { continentOf, countryOf } from './countries';
import { isCalled } from './headings';

export const MOST_VALUES = 500;

const SKIP = option('skip', 'Leave these members out');
const NOT_GIVEN = 'Not given';

/** A value under one heading of a list of members. */
export interface Value {
  text: string;
  /** With its line breaks. */
  written: string;
  lines: number;
  firstLine: number;
}

export interface Groups {
  /** The rows or the columns of the table. */
  names: string[];
  /** By a value's key: the places in `names` where such a member counts. None if they are left out. */
  placesOf: Map<string, number[]>;
  /** To save with the plan. Its lines are names. */
  grouping: Grouping;
}

/** Last year's groups by a value's key, where the same heading was used and a value was not simply its own group. */
function savedGroups(plan: Plan, axis: Axis, heading: string): Map<string, string | null> {
  const saved = plan.roster?.[axis];
  if (!saved || !isCalled(saved.heading)(heading)) return new Map();
  const groups = saved.groups
    .filter(({ line }) => line === null || nameOf(plan[axis], line) !== '')
    .map(({ value, line }) => [nameKey(value), line && nameOf(plan[axis], line)] as const);
  return new Map(groups.some(([key, name]) => name === null || key !== nameKey(name)) ? groups : []);
}

/** For each value that may be another spelling of an earlier one, that one. Ireland is no misspelling of Iceland. */
function spellingTwins(texts: readonly string[]): Map<string, string> {
  const twins = new Map<string, string>();
  for (const [earlier, later] of lookalikes(texts)) {
    if (!countryOf(earlier) || !countryOf(later) || countryOf(earlier) === countryOf(later))
      twins.set(later, earlier);
  }
  for (const text of texts) {
    const first = countryOf(text) && texts.find((other) => countryOf(other) === countryOf(text));
    if (first && first !== text) twins.set(text, first);
  }
  return twins;
}

/** "Academia, Industry" is two values if both occur alone. After a semicolon or a bar, it always is. */
function partsOf(text: string, occursAlone: (part: string) => boolean): string[] | null {
  const cut = (joint: RegExp) => text.split(joint).map(cleanName).filter(Boolean);
  const loose = cut(/[;|,/+&\n]| and /);
  if (loose.length > 1 && loose.every(occursAlone)) return loose;
  return (
    [cut(/[;|]/), cut(/,/)].find(
      (parts, isComma) => parts.length > 1 && (isComma ? parts.every(occursAlone) : true),
    ) ?? null
  );
}

/** Settles which group each value belongs to, asking only where a value may be new or another's spelling. */
class GroupFinder {
  private readonly saved: Map<string, string | null>;
  private readonly twins: Map<string, string>;
  private readonly groups = new Map<string, string | null>();

  constructor(
    private readonly axis: Axis,
    private readonly heading: string,
    private readonly singles: readonly Value[],
    private readonly plan: Plan,
    private readonly inquiry: Inquiry,
  ) {
    this.saved = savedGroups(plan, axis, heading);
    this.twins = spellingTwins(singles.map(({ text }) => text));
  }

  /** Null if such members are left out, or the question is open. */
  groupOf(value: Value): string | null {
    const key = nameKey(value.text);
    if (!this.groups.has(key))
      this.groups.set(key, key === '' ? this.askAboutBlank(value) : this.ask(value, key));
    return this.groups.get(key)!;
  }

  private savedAnswer(key: string): string | null {
    const group = this.saved.get(key);
    if (group === undefined) return null;
    return group === null ? SKIP.value : INTO + group;
  }

  /** The group keeps the earlier spelling, unless that was a slip on a single line. */
  private joinTwin(twin: string, { text, lines }: Pick<Value, 'text' | 'lines'>): string | null {
    const group = this.groups.get(nameKey(twin)) ?? null;
    const wasSlip =
      group === twin &&
      lines > 2 &&
      this.singles.find((value) => value.text === twin)!.lines === 1 &&
      !byName(this.plan[this.axis])(twin);
    if (!wasSlip) return group;
    for (const [key, name] of this.groups) if (name === twin) this.groups.set(key, text);
    return text;
  }

  private askAboutBlank({ lines, firstLine }: Value): string | null {
    const text = `Line ${firstLine}: nothing is given under ${quoted(this.heading)}${lines > 1 ? `, on ${counted(lines, 'line')} in all` : ''}.`;
    const options = [SKIP, option(INTO + NOT_GIVEN, `Make a group “${NOT_GIVEN}”`)];
    const answer = this.inquiry.ask(`blank-${this.axis}`, text, options, this.savedAnswer(''), {
      suggestion: SKIP.value,
      grouping: { axis: this.axis, value: '', lines },
    });
    return answer?.startsWith(INTO) ? answer.slice(INTO.length).trim() : null;
  }

  private ask({ text, lines, firstLine }: Value, key: string): string | null {
    const lineNames = this.plan[this.axis].map(({ name }) => name);
    const twin = this.twins.get(text);
    const isNew = this.saved.size > 0 && !byName(this.plan[this.axis])(text);
    const near = isNew ? nearMatch(text, [...this.saved.keys()]) : undefined;
    const options = [
      ...(twin === undefined ? [] : [option('same', 'They are the same')]),
      option('different', twin === undefined ? 'A group of its own' : 'They are different'),
      SKIP,
      ...(isNew ? lineNames.map((name) => option(INTO + name, name)) : []),
    ];
    const question =
      twin !== undefined
        ? `Line ${firstLine}: ${quoted(text)} is very like ${quoted(twin)}.`
        : `Line ${firstLine}: which group does ${quoted(text)} belong to?`;
    const assumed = this.savedAnswer(key) ?? (twin === undefined && !isNew ? 'different' : null);
    const likeLastTime = near === undefined ? 'different' : this.savedAnswer(near)!;
    const suggestion = twin === undefined ? likeLastTime : 'same';
    const details = {
      suggestion,
      kind: twin === undefined ? undefined : ('spellings' as const),
      grouping: { axis: this.axis, value: text, lines, continent: continentOf(text) },
    };
    const answer = this.inquiry.ask(`${this.axis}:${key}`, question, options, assumed, details);
    if (answer === 'same') return this.joinTwin(twin!, { text, lines });
    if (answer === 'different') return text;
    return answer?.startsWith(INTO) ? answer.slice(INTO.length).trim() : null;
  }
}

function askAboutSeveral(
  axis: Axis,
  heading: string,
  several: readonly Value[],
  inquiry: Inquiry,
): string | null {
  const [first] = several;
  if (!first) return null;
  const lines = several.reduce((total, value) => total + value.lines, 0);
  const text = `Line ${first.firstLine}: ${quoted(first.text)} under ${quoted(heading)} is more than one value${lines > 1 ? `, as on ${counted(lines, 'line')} in all` : ''}.`;
  const options = [
    SKIP,
    option('first', 'Count the first value'),
    option('each', 'Count the member in each'),
    option('own', 'It is one value, as written'),
  ];
  return inquiry.ask(`several-${axis}`, text, options, null, { suggestion: 'first' });
}

/** Turns the values under one heading into the rows or the columns of the table. `values` are by their keys. */
export function groupsOf(
  axis: Axis,
  heading: string,
  values: ReadonlyMap<string, Value>,
  context: { plan: Plan; inquiry: Inquiry; isRoster: boolean },
): Groups {
  const { plan, inquiry, isRoster } = context;
  const parts = new Map(
    [...values.values()].map((value) => [
      value,
      isRoster && value.text !== '' && !byName(plan[axis])(value.text)
        ? partsOf(value.written, (part) => values.has(nameKey(part)))
        : null,
    ]),
  );
  const rule = askAboutSeveral(
    axis,
    heading,
    [...values.values()].filter((value) => parts.get(value)),
    inquiry,
  );
  const singles = [...values.values()].filter((value) => !parts.get(value) || rule === 'own');
  const finder = new GroupFinder(axis, heading, singles, plan, inquiry);
  // A later value may rename an earlier one's group.
  for (const value of singles) finder.groupOf(value);
  const groups = singles.map((value) => ({ value: value.text, line: finder.groupOf(value) }));
  const names: string[] = [];
  const placeOf = (group: string) => {
    if (!names.some(isCalled(group))) names.push(group);
    return names.findIndex(isCalled(group));
  };
  const placesOf = new Map<string, number[]>();
  for (const [key, value] of values) {
    const counting = singles.includes(value)
      ? [value.text]
      : parts.get(value)!.slice(0, rule === 'each' ? undefined : Number(rule === 'first'));
    const found = counting.flatMap(
      (text) => finder.groupOf(values.get(nameKey(text)) ?? { ...value, text }) ?? [],
    );
    placesOf.set(key, [...new Set(found.map(placeOf))]);
  }
  if (names.length > LIMITS[axis]) {
    throw new InputError(
      `${quoted(heading)} would make ${names.length} ${axis}, and a plan holds at most ${LIMITS[axis]} ${axis}. Put its values into fewer groups, or choose another heading.`,
    );
  }
  // A country with no member this year keeps its region for the next.
  const unseen = [...savedGroups(plan, axis, heading)]
    .filter(([key]) => !values.has(key))
    .map(([value, line]) => ({ value, line }));
  return { names, placesOf, grouping: { heading, groups: [...groups, ...unseen] } };
}

/** The row or column in which the last roster put a value, such as a country's region, however the country is spelt. */
export function savedGroupFinder(plan: Plan, axis: Axis): (text: string) => Named | undefined {
  const groups = plan.roster?.[axis].groups ?? [];
  const lineOf = (found: (typeof groups)[number] | undefined) =>
    plan[axis].find(({ id }) => id === found?.line);
  const byValue = new Map(groups.map((group) => [nameKey(group.value), group]));
  return (text) => {
    if (groups.length === 0 || text === '') return undefined;
    const country = countryOf(text);
    return lineOf(
      byValue.get(nameKey(text)) ??
        (country ? groups.find(({ value }) => countryOf(value) === country) : undefined),
    );
  };
}
