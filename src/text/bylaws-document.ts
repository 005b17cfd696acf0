import { toColumns, toRows } from '@/base/arrays';
import { aimsOf } from '@/engine/balance';
import type { Election } from '@/engine/election';
import { addDecimals, decimalText } from '@/base/fraction';
import { linesOfCell } from '@/engine/membership';
import { bylaws, type Article } from './bylaws';
import { cellName, rangeText, targetText } from './places';
import { counted, dateText } from '@/base/text';
import type { Plan } from '@/plan/model/plan';
import { checkTerms } from '@/plan/model/terms';

export interface ScheduleTable {
  heading: string;
  /** The first line holds the headings. */
  lines: string[][];
}

export interface BylawsDocument {
  articles: (Article & { firstNumber: number })[];
  schedule: { heading: string; facts: string[]; tables: ScheduleTable[] };
}

/** Under whole-board balance the figures are of the whole board; otherwise they are of the new seats, as the clauses say. */
function boundsTable({ membership, level }: Election): ScheduleTable {
  const { members, columns, rows, held, balance } = membership;
  const isWhole = balance === 'whole';
  const targets = isWhole ? membership.boardTargets : membership.targets;
  const aims = aimsOf(membership, level);
  const amounts = {
    rows: toRows(members, columns.length).map(addDecimals),
    columns: toColumns(members, columns.length).map(addDecimals),
    cells: members,
  };
  const names = { rows, columns, cells: members.map((_, cell) => cellName(membership, cell)) };
  const parts = level === 3 ? (['rows', 'columns', 'cells'] as const) : (['rows', 'columns'] as const);
  const lines = parts.flatMap((part) =>
    names[part].map((name, index) => {
      const offset = isWhole ? held[part][index]! : 0;
      const range = { min: aims[part][index]!.min + offset, max: aims[part][index]!.max + offset };
      const bounds = level === 1 ? `${range.min} or more` : rangeText(range);
      return [
        name,
        decimalText(amounts[part][index]!),
        String(held[part][index]!),
        targetText(targets[part][index]!),
        level === 'none' ? 'none' : bounds,
      ];
    }),
  );
  return {
    heading: 'Groups and bounds',
    lines: [
      [
        'Group',
        'Members',
        'Continuing',
        ...(isWhole ? ['Share', 'Bounds, whole board'] : ['Target', 'Bounds, new seats']),
      ],
      ...lines,
    ],
  };
}

/** Below level 3 a cell has no bounds, but a reader still needs its members to work out the targets. */
function membersTable({ membership: { members, rows, columns, rowDimension } }: Election): ScheduleTable {
  const amounts = toRows(members, columns.length);
  return {
    heading: 'Members in each cell',
    lines: [
      [rowDimension, ...columns],
      ...rows.map((name, row) => [name, ...amounts[row]!.map((amount) => decimalText(amount))]),
    ],
  };
}

export function bylawsDocument(plan: Plan, election: Election): BylawsDocument {
  const { membership } = election;
  const { frame, schedule } = checkTerms(plan);
  let nextNumber = 1;
  const articles = bylaws(election, frame?.length ?? null).map((article) => {
    const firstNumber = nextNumber;
    nextNumber += article.clauses.length;
    return { ...article, firstNumber };
  });
  const terms = [...new Set(schedule?.seats)].map(
    (year) =>
      `${counted(schedule!.seats.filter((ends) => ends === year).length, 'seat runs', 'seats run')} until ${year}.`,
  );
  const facts = [
    `The members were counted on ${plan.census.date ? dateText(plan.census.date) : '____________'}. Together they come to ${decimalText(addDecimals(membership.members))}.`,
    [
      `The election fills ${counted(membership.targets.seats, 'seat')} on a board of ${membership.boardTargets.seats}.`,
      ...terms,
    ].join(' '),
  ];
  const continuing = membership.continuing.map(({ name, cell }, index) => [
    name,
    ...linesOfCell(membership, cell),
    String(schedule?.continuing[index] ?? ''),
  ]);
  const continuingTable = {
    heading: 'Continuing members',
    lines: [['Name', membership.rowDimension, membership.columnDimension, 'Term ends'], ...continuing],
  };
  return {
    articles,
    schedule: {
      heading: `Schedule for ${frame ? `the election of ${frame.year}` : 'this election'}`,
      facts,
      tables: [
        boundsTable(election),
        ...(election.level === 3 ? [] : [membersTable(election)]),
        ...(continuing.length > 0 ? [continuingTable] : []),
      ],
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
