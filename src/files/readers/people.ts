import { cleanName, nameKey } from '../../engine/names';
import { dimensionsOf } from '../../plan/check';
import { checkLimit } from '../../plan/limits';
import { byName } from '../../plan/parts';
import type { NewPerson } from '../../plan/people-edits';
import { named, type Axis, type Plan, type Roll } from '../../plan/plan';
import { counted, inSentence, listed, quoted } from '../../words/text';
import { lookalikes } from '../near-match';
import { option, type Dialogue } from '../questions';
import {
  cellText,
  columnLabel,
  columnOptions,
  columnsOf,
  columnValues,
  dataRows,
  faultAt,
  openSheet,
  withoutHeadings,
  type Row,
  type Sheet,
  type Table,
} from '../tables/table';
import { isNumber } from './amounts';
import { findColumn, HEADINGS, isCalled, readTick } from './headings';
import { NameFinder } from './names';
import { ignoredText, type Reader } from './reader';

const NONE = 'none';
const MOST_VALUES_COMPARED = 100;

const dimensionOf = (plan: Plan, axis: Axis) =>
  dimensionsOf(plan)[axis === 'rows' ? 'rowDimension' : 'columnDimension'];

/** A list may come with no headings at all; its first line is then a person. */
function openPeople(table: Table, plan: Plan, dialogue: Dialogue): Sheet {
  const tests = [HEADINGS.name, isCalled(dimensionOf(plan, 'rows')), isCalled(dimensionOf(plan, 'columns'))];
  const [isRow, isColumn] = [byName(plan.rows), byName(plan.columns)];
  const headingsIn = ({ cells }: Row) => tests.filter((test) => cells.some(test)).length;
  const sheet = openSheet(table, dialogue, (row) =>
    row.cells.filter(Boolean).length > 1 ? headingsIn(row) : 0,
  );
  const { header } = sheet;
  const isPerson = headingsIn(header) === 0 && (header.cells.some(isRow) || header.cells.some(isColumn));
  return isPerson ? withoutHeadings(sheet) : sheet;
}

function placeColumn(sheet: Sheet, plan: Plan, axis: Axis, dialogue: Dialogue): number | undefined {
  const dimension = dimensionOf(plan, axis);
  const isLine = byName(plan[axis]);
  const fitting = sheet.columns.filter(
    (column) => columnValues(sheet, column).filter(isLine).length * 2 > sheet.sample.length,
  );
  const likely = findColumn(sheet, isCalled(dimension)) ?? (fitting.length === 1 ? fitting[0] : undefined);
  const assumed = likely === undefined ? (plan[axis].length === 1 ? NONE : null) : String(likely + 1);
  const options = [...columnOptions(sheet), option(NONE, 'None: choose it later')];
  const answer = dialogue.ask(axis, `Which heading gives the ${inSentence(dimension)}?`, options, assumed);
  return answer === null || answer === NONE ? undefined : Number(answer) - 1;
}

/** On a nomination form, a plain "Name" is whoever filled it in, so a heading that says who is nominated comes first. */
function nameColumns(sheet: Sheet, free: number[], dialogue: Dialogue): number[] {
  const texts = free.filter(
    (column) => sheet.sample.length < 3 || !columnValues(sheet, column).every(isNumber),
  );
  const headed = (means: (heading: string) => boolean) =>
    texts.filter((column) => means(sheet.headings[column]!));
  const [[given], [family]] = [headed(HEADINGS.givenName), headed(HEADINGS.familyName)];
  const both =
    given !== undefined && family !== undefined
      ? [option(`${given + 1}+${family + 1}`, `${sheet.headings[given]} and ${sheet.headings[family]}`)]
      : [];
  const isForm = free.some((column) => /time ?stamp|start time/i.test(sheet.headings[column]!));
  const rankings = [
    headed(
      (heading) =>
        /nominee|nominating|candidate/i.test(heading) &&
        (HEADINGS.name(heading) || /\bname\b|\bwho/i.test(heading)),
    ),
    isForm ? [] : headed(HEADINGS.name).slice(0, 1),
    both.length > 0
      ? []
      : headed((heading) => !HEADINGS.personal(heading) && !HEADINGS.voterId(heading)).slice(
          0,
          isForm ? undefined : 1,
        ),
  ];
  const [likely, rival] = rankings.find((columns) => columns.length > 0) ?? [];
  const assumed = likely === undefined || rival !== undefined ? (both[0]?.value ?? null) : String(likely + 1);
  return columnsOf(
    dialogue.insist('name', 'Which heading gives the name?', [...both, ...columnOptions(sheet)], assumed),
  );
}

function otherColumns(sheet: Sheet, free: number[], plan: Plan, roll: Roll, dialogue: Dialogue) {
  const options = [
    option('attribute', 'An attribute, for extra rules'),
    option('ignore', 'Ignore'),
    ...(roll === 'candidates' ? [option('withdrawn', 'Withdrawn')] : []),
  ];
  const roles = free.map((column) => {
    const heading = sheet.headings[column]!;
    const marksWithdrawn =
      HEADINGS.withdrawn(heading) || columnValues(sheet, column).some(HEADINGS.withdrawn);
    const isIdle =
      heading === '' ||
      [HEADINGS.personal, HEADINGS.voterId, HEADINGS.approvals, HEADINGS.withdrawn].some((means) =>
        means(heading),
      );
    const assumed =
      marksWithdrawn && roll === 'candidates'
        ? 'withdrawn'
        : isIdle && !byName(plan.attributes)(heading)
          ? 'ignore'
          : 'attribute';
    return dialogue.insist(
      `column-${column + 1}`,
      `The column ${columnLabel(sheet, column)}`,
      options,
      assumed,
    );
  });
  return {
    attributes: free.filter((_, index) => roles[index] === 'attribute'),
    withdrawn: free.find((_, index) => roles[index] === 'withdrawn'),
  };
}

function readWithdrawn(sheet: Sheet, row: Row, column: number): boolean {
  const text = cellText(row, column);
  const said =
    HEADINGS.withdrawn(text) ||
    (/^(standing|active|running|nominated)$/i.test(text) ? false : readTick(text));
  if (said === undefined)
    throw faultAt(
      row,
      `Under ${columnLabel(sheet, column)}, ${quoted(text)} does not say whether they have withdrawn. Write yes or no.`,
    );
  return said;
}

export const readPeople =
  (roll: Roll): Reader =>
  (table, plan, dialogue) => {
    const sheet = openPeople(table, plan, dialogue);
    const places = (['rows', 'columns'] as const).map((axis) => {
      const kind = {
        limit: axis,
        noun: inSentence(dimensionOf(plan, axis)),
        ignoring: 'Leave these people out',
      };
      return {
        axis,
        noun: kind.noun,
        column: placeColumn(sheet, plan, axis, dialogue),
        finder: new NameFinder(plan[axis], kind, dialogue),
      };
    });
    dialogue.stopIfOpen();
    const free = sheet.columns.filter((column) => !places.some((place) => place.column === column));
    const names = nameColumns(sheet, free, dialogue);
    const { attributes, withdrawn } = otherColumns(
      sheet,
      free.filter((column) => !names.includes(column)),
      plan,
      roll,
      dialogue,
    );
    const attributeNames = attributes.map((column) => sheet.headings[column] || `Column ${column + 1}`);
    checkLimit('attributes', attributes.length);
    const twice = attributeNames.find((name, index) => attributeNames.findIndex(isCalled(name)) < index);
    if (twice)
      throw faultAt(sheet.header, `There are two columns called ${quoted(twice)}. Rename or ignore one.`);

    const people: NewPerson[] = [];
    const lines = new Map<string, number>();
    for (const row of dataRows(sheet, dialogue)) {
      const name = cleanName(names.map((column) => cellText(row, column)).join(' '));
      const isPlaced = places.some(
        ({ column, finder }) => column !== undefined && finder.lookUp(cellText(row, column)),
      );
      if (!isPlaced && row.cells.some(HEADINGS.total)) continue;
      if (name === '') throw faultAt(row, 'The name is missing. Fill it in, or remove the line.');
      if (lines.has(nameKey(name))) {
        throw faultAt(
          row,
          `${quoted(name)} is on line ${lines.get(nameKey(name))} as well. Remove one, or make the names differ.`,
        );
      }
      checkLimit(roll, lines.set(nameKey(name), row.line).size);
      const [down, across] = places.map(({ axis, noun, column, finder }) => {
        const text = column === undefined ? '' : cellText(row, column);
        if (text !== '') return finder.find(text, row.line)?.id;
        if (plan[axis].length === 1) return plan[axis][0]!.id;
        if (column !== undefined) dialogue.warn(`Line ${row.line}: ${quoted(name)} has no ${noun}.`);
        return null;
      });
      if (down === undefined || across === undefined) continue;
      const values = attributes.map((column) => cellText(row, column));
      people.push({
        ...named(name),
        row: down,
        column: across,
        values,
        ...(withdrawn !== undefined && { withdrawn: readWithdrawn(sheet, row, withdrawn) }),
      });
    }
    dialogue.stopIfOpen();

    attributeNames.forEach((name, index) => {
      const values = [
        ...new Map(people.map(({ values: all = [] }) => [nameKey(all[index]!), all[index]!])).values(),
      ];
      for (const pair of lookalikes(values.slice(0, MOST_VALUES_COMPARED)).slice(0, 3)) {
        dialogue.warn(
          `Under ${quoted(name)}, ${pair.map(quoted).join(' and ')} count as different values. Check the spelling.`,
        );
      }
    });
    const gone = people.filter((person) => person.withdrawn).length;
    const facts = [
      counted(people.length, roll === 'candidates' ? 'candidate' : 'continuing member') +
        (gone > 0 ? `, ${gone} withdrawn` : ''),
      ...(lines.size > people.length ? [`${lines.size - people.length} left out`] : []),
      ...(attributes.length > 0 ? [`attributes: ${listed(attributeNames)}`] : []),
    ];
    return {
      part: {
        kind: roll,
        added: { rows: places[0]!.finder.added, columns: places[1]!.finder.added },
        attributes: attributeNames,
        people,
      },
      summary:
        facts.join('; ') +
        ignoredText(sheet, [...names, ...attributes, withdrawn, ...places.map(({ column }) => column)]),
    };
  };
