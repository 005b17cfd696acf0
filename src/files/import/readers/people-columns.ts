import { dimensionsOf } from '@/plan/model/check';
import { checkLimit } from '@/plan/model/limits';
import { byName } from '@/plan/edits/parts';
import { hasDimension, type Axis, type Plan, type Roll } from '@/plan/model/plan';
import { inSentence, quoted } from '@/base/text';
import { columnsOf } from '@/files/import/ledger-text';
import { IGNORE, option, type Inquiry } from '@/files/import/questions';
import {
  columnAnswer,
  columnSubject,
  columnOptions,
  columnValues,
  confirmHiddenColumns,
  type Sheet,
} from '@/files/import/tables/sheet';
import { faultAt } from '@/files/import/tables/table';
import { areMostlyDistinct, kindOfValues, mostly } from '@/files/import/tables/values';
import { savedGroupFinder } from './groups';
import { findColumn, HEADINGS, isCalled } from './headings';

const NONE = 'none';

export interface PeopleColumns extends Record<Axis, number | undefined> {
  /** One column, or the first and the last name. */
  names: number[];
  attributes: { column: number; name: string }[];
  withdrawn: number | undefined;
  termEnds: number | undefined;
  /** Attributes and unused columns, any of which may set somebody apart. */
  others: number[];
}

export const dimensionOf = (plan: Plan, axis: Axis): string =>
  dimensionsOf(plan)[axis === 'rows' ? 'rowDimension' : 'columnDimension'];

function placeColumn(sheet: Sheet, plan: Plan, axis: Axis, inquiry: Inquiry): number | undefined {
  if (!hasDimension(plan, axis)) return undefined;
  const dimension = dimensionOf(plan, axis);
  const groupOf = savedGroupFinder(plan, axis);
  const fitting = sheet.columns.filter((column) =>
    mostly(columnValues(sheet, column), (text) => byName(plan[axis])(text) ?? groupOf(text)),
  );
  const rosterHeading = plan.roster?.[axis].heading;
  const likely =
    findColumn(sheet, isCalled(dimension)) ??
    (fitting.length === 1 ? fitting[0] : undefined) ??
    (rosterHeading ? findColumn(sheet, isCalled(rosterHeading)) : undefined);
  const assumed = columnAnswer(likely) ?? (plan[axis].length === 1 ? NONE : null);
  const options = [...columnOptions(sheet, fitting), option(NONE, 'None: choose it later')];
  const answer = inquiry.ask(axis, `Which heading gives the ${inSentence(dimension)}?`, options, assumed, {
    role: dimension,
    suggestion: columnAnswer(fitting[0]) ?? NONE,
  });
  return answer === null || answer === NONE ? undefined : Number(answer) - 1;
}

/** On a nomination form, a plain "Name" is whoever filled it in, so a heading that says who is nominated comes first. */
function nameColumns(sheet: Sheet, free: readonly number[], inquiry: Inquiry): number[] {
  const texts = free.filter(
    (column) => sheet.sample.length < 3 || kindOfValues(columnValues(sheet, column)) === 'text',
  );
  const headed = (means: (heading: string) => boolean) =>
    texts.filter((column) => means(sheet.headings[column]!));
  const isForm = free.some((column) => /time ?stamp|start time/i.test(sheet.headings[column]!));
  const [nominee, rivalNominee] = headed(
    (heading) =>
      /nominee|nominating|candidate/i.test(heading) &&
      (HEADINGS.name(heading) || /\bname\b|\bwho/i.test(heading)),
  );
  const [whole] = isForm ? [] : headed(HEADINGS.name);
  const [given] = headed(HEADINGS.givenName);
  const [family = given === undefined ? undefined : whole] = headed(HEADINGS.familyName);
  const unheaded = headed((heading) => !HEADINGS.personal(heading) && !HEADINGS.voterId(heading));
  const holdsSingleWords = (column: number) =>
    mostly(columnValues(sheet, column), (text) => !text.includes(' '));
  const [first, second] = unheaded;
  const mayBeHalves =
    first !== undefined &&
    second === first + 1 &&
    [first, second].every(
      (column) => holdsSingleWords(column) && areMostlyDistinct(columnValues(sheet, column)),
    );
  const unheadedHalves = mayBeHalves ? [first, second] : null;
  const halves = given !== undefined && family !== undefined ? [given, family] : unheadedHalves;
  const pairs = halves
    ? [halves, halves.toReversed()].map((pair) =>
        option(
          pair.map((column) => column + 1).join('+'),
          pair.map((column) => sheet.headings[column] || `column ${column + 1}`).join(' and '),
        ),
      )
    : [];

  function certainAnswer(): string | null {
    if (nominee !== undefined) return rivalNominee === undefined ? columnAnswer(nominee) : null;
    if (whole !== undefined && whole !== family) return columnAnswer(whole);
    if (given !== undefined && family !== undefined) return pairs[0]!.value;
    if (mayBeHalves || (isForm && second !== undefined)) return null;
    // Names seldom repeat, so a column such as Gender is not taken for them.
    const values = first === undefined ? [] : columnValues(sheet, first);
    return values.length > 2 && !areMostlyDistinct(values) ? null : columnAnswer(first);
  }
  const details = {
    role: 'Name',
    suggestion: pairs[0]?.value ?? columnAnswer(nominee ?? first) ?? undefined,
  };
  return columnsOf(
    inquiry.insist(
      'name',
      'Which heading gives the name?',
      [...pairs, ...columnOptions(sheet, texts)],
      certainAnswer(),
      details,
    ),
  );
}

function likelyRole(sheet: Sheet, column: number, plan: Plan, roll: Roll): string {
  const heading = sheet.headings[column]!;
  const values = columnValues(sheet, column);
  if (roll === 'candidates' && (HEADINGS.withdrawn(heading) || values.some(HEADINGS.withdrawn)))
    return 'withdrawn';
  if (byName(plan.attributes)(heading)) return 'attribute';
  const holdsYears = values.length === 0 || mostly(values, (text) => /\b(19|20)\d\d\b/.test(text));
  if (
    roll === 'continuing' &&
    (holdsYears || /^term\s/i.test(heading)) &&
    /\b(ends?|until|expir\w*|through|leaves|bis|fin|hasta)\b|ende$|^term$/i.test(heading)
  )
    return 'term';
  const isIdle = [HEADINGS.personal, HEADINGS.voterId, HEADINGS.approvals, HEADINGS.withdrawn].some((means) =>
    means(heading),
  );
  return heading === '' || isIdle || kindOfValues(values) === 'email' ? IGNORE : 'attribute';
}

/** Gives a role to every column of a list of candidates or of continuing members. */
export function peopleColumns(sheet: Sheet, plan: Plan, roll: Roll, inquiry: Inquiry): PeopleColumns {
  const rows = placeColumn(sheet, plan, 'rows', inquiry);
  const columns = placeColumn(sheet, plan, 'columns', inquiry);
  inquiry.stopIfOpen();
  const free = sheet.columns.filter((column) => column !== rows && column !== columns);
  const names = nameColumns(sheet, free, inquiry);
  const others = free.filter((column) => !names.includes(column));
  const options = [
    option('attribute', 'An attribute, for rules'),
    option(IGNORE, 'Ignore'),
    ...(roll === 'candidates'
      ? [option('withdrawn', 'Withdrawn')]
      : [option('term', 'Year in which the term ends')]),
  ];
  const roles = others.map((column) =>
    inquiry.insist(
      `column-${column + 1}`,
      columnSubject(sheet, column),
      options,
      likelyRole(sheet, column, plan, roll),
      { column },
    ),
  );
  const withRole = (role: string) => others.filter((_, index) => roles[index] === role);
  const attributes = withRole('attribute').map((column) => ({
    column,
    name: sheet.headings[column] || `Column ${column + 1}`,
  }));
  checkLimit('attributes', attributes.length);
  const twice = attributes.find(
    ({ name }, index) => attributes.findIndex((other) => isCalled(name)(other.name)) < index,
  );
  if (twice)
    throw faultAt(sheet.header, `There are two columns called ${quoted(twice.name)}. Rename or ignore one.`);
  const unsettled = [...withRole('attribute'), ...withRole(IGNORE)].filter(
    (column) => inquiry.given(`column-${column + 1}`) === undefined,
  );
  const [withdrawn] = withRole('withdrawn');
  confirmHiddenColumns(sheet, [rows, columns, ...names, withdrawn], inquiry);
  return { rows, columns, names, attributes, withdrawn, termEnds: withRole('term')[0], others: unsettled };
}
