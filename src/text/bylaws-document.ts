import { toRows } from '@/base/arrays';
import { addDecimals, decimalText } from '@/base/fraction';
import { counted, dateText, listed } from '@/base/text';
import { groupBounds } from '@/engine/analysis/group-bounds';
import type { Range } from '@/engine/bounds';
import type { Election } from '@/engine/election';
import { dimensionCount, hasTable, linesOfCell } from '@/engine/membership';
import type { Plan } from '@/plan/model/plan';
import { checkTerms, type Schedule } from '@/plan/model/terms';
import { valuesText } from '@/plan/model/values';
import { bylaws, type Article } from './bylaws';
import { placeTitle, rangeText, targetText } from './places';
import { ruleSentences } from './rules';

export interface ScheduleTable {
  heading: string;
  /** The first line holds the headings. */
  lines: string[][];
}

export interface BylawsDocument {
  articles: (Article & { firstNumber: number })[];
  schedule: { heading: string; facts: string[]; tables: ScheduleTable[] };
}

export const boundsText = (range: Range): string =>
  range.max === Infinity ? `${range.min} or more` : rangeText(range);

/** The Proposal shows this table too. */
export function boundsTable({ membership, level }: Election): ScheduleTable {
  const isWhole = membership.balance === 'whole' || membership.continuing.length === 0;
  return {
    heading: 'Groups and bounds',
    lines: [
      [
        'Group',
        'Members',
        'Continuing',
        ...(isWhole ? ['Share', 'Bounds, whole board'] : ['Target', 'Bounds, new seats']),
      ],
      ...groupBounds(membership, level).map(({ place, members, continuing, target, bounds }) => [
        placeTitle(membership, place),
        decimalText(members),
        String(continuing),
        targetText(target),
        boundsText(bounds),
      ]),
    ],
  };
}

/** Below level 3 a cell has no bounds, but a reader still needs its members to work out the targets. */
function membersTables({ membership, level }: Election): ScheduleTable[] {
  const { members, rows, columns, rowDimension } = membership;
  if (dimensionCount(membership) < 2 || level === 3 || level === 'none') return [];
  const amounts = toRows(members, columns.length);
  const lines = rows.map((name, row) => [name, ...amounts[row]!.map((amount) => decimalText(amount))]);
  return [{ heading: 'Members in each cell', lines: [[rowDimension, ...columns], ...lines] }];
}

const entriesText = (values: readonly string[]) => values.map((value) => value || '(blank)').join('; ');

/** Which entries of the register make each group. Nothing is listed where every group is just its own name. */
function groupingTables(plan: Plan): ScheduleTable[] {
  return (['rows', 'columns'] as const).flatMap((axis) => {
    const grouping = plan.roster?.[axis];
    if (!grouping || plan[axis].length < 2) return [];
    const valuesIn = (id: string | null) =>
      grouping.groups
        .filter(({ line }) => line === id)
        .map(({ value }) => value)
        .sort(new Intl.Collator('en', { numeric: true }).compare);
    const lines = plan[axis].map(({ id, name }) => [name, entriesText(valuesIn(id))]);
    const leftOut = valuesIn(null).filter(Boolean);
    if (leftOut.length > 0) lines.push(['Not counted', entriesText(leftOut)]);
    if (lines.every(([name, entries]) => name === entries)) return [];
    const dimension = axis === 'rows' ? plan.rowDimension : plan.columnDimension;
    return [
      {
        heading: `Grouping: ${dimension}`,
        lines: [[dimension, `${grouping.heading}, in the register`], ...lines],
      },
    ];
  });
}

/** With every value that a rule counts. */
function continuingTable({ membership, rules }: Election, schedule: Schedule | null): ScheduleTable {
  const ruled = [...new Set(rules.map(({ attribute }) => attribute))];
  const ofTable = ([row, column]: [string, string]) => [
    ...(membership.rows.length > 1 ? [row] : []),
    ...(membership.columns.length > 1 ? [column] : []),
  ];
  return {
    heading: 'Continuing members',
    lines: [
      [
        'Name',
        ...ofTable([membership.rowDimension, membership.columnDimension]),
        ...ruled.map((attribute) => membership.attributes[attribute]!),
        ...(schedule ? ['Term ends'] : []),
      ],
      ...membership.continuing.map(({ name, cell, values }, index) => [
        name,
        ...ofTable(linesOfCell(membership, cell)),
        ...ruled.map((attribute) => valuesText(values[attribute]!)),
        ...(schedule ? [String(schedule.continuing[index])] : []),
      ]),
    ],
  };
}

function censusText({ census, roster }: Plan, { membership }: Election): string {
  const filters = (roster?.filters ?? [])
    .filter(({ dropped }) => dropped.length > 0)
    .map(({ heading, kept }) => ` Under ${heading}, only ${listed(kept, Infinity)} counted.`);
  return `The members were counted on ${census.date ? dateText(census.date) : '____________'}.${filters.join('')} Together they come to ${decimalText(addDecimals(membership.members))}.`;
}

export function bylawsDocument(plan: Plan, election: Election): BylawsDocument {
  const { membership } = election;
  const { frame, schedule } = checkTerms(plan);
  const groupings = groupingTables(plan);
  const provisions = {
    termLength: frame?.length ?? null,
    leastSupport: plan.leastSupport,
    isGrouped: groupings.length > 0,
  };
  let nextNumber = 1;
  const articles = bylaws(election, provisions).map((article) => {
    const firstNumber = nextNumber;
    nextNumber += article.clauses.length;
    return { ...article, firstNumber };
  });
  const terms = [...new Set(schedule?.seats)].map(
    (year) =>
      `${counted(schedule!.seats.filter((ends) => ends === year).length, 'seat runs', 'seats run')} until ${year}.`,
  );
  const rules = [...membership.lineRules, ...election.rules];
  const facts = [
    ...(hasTable(membership) ? [censusText(plan, election)] : []),
    [
      `The election fills ${counted(membership.targets.seats, 'seat')} on a board of ${membership.boardTargets.seats}.`,
      ...terms,
    ].join(' '),
    ...ruleSentences(election).filter((_, index) => rules[index]!.shares),
  ];
  const tables = [
    boundsTable(election),
    ...membersTables(election),
    ...groupings,
    continuingTable(election, schedule),
  ];
  return {
    articles,
    schedule: {
      heading: `Schedule for ${frame ? `the election of ${frame.year}` : 'this election'}`,
      facts,
      tables: tables.filter(({ lines }) => lines.length > 1),
    },
  };
}

/** For a program that takes no formatting. The numbers are written out. */
export function bylawsText({ articles, schedule }: BylawsDocument): string {
  const clauses = articles.flatMap(({ heading, clauses: texts, firstNumber }) => [
    heading,
    ...texts.map((text, index) => `${firstNumber + index}. ${text}`),
  ]);
  const tables = schedule.tables.map(({ heading, lines }) =>
    [heading, ...lines.map((cells) => cells.join('\t'))].join('\n'),
  );
  return [...clauses, schedule.heading, ...schedule.facts, ...tables].join('\n\n');
}
