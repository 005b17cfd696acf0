import { indices } from '../../engine/arrays';
import { cleanName } from '../../engine/names';
import type { Named, Plan } from '../../plan/plan';
import { quoted } from '../../words/text';
import { nearMatch } from '../near-match';
import { option, type Dialogue, type Hint } from '../questions';
import { isNumber } from '../readers/amounts';
import { HEADINGS, isCalled, readTick } from '../readers/headings';
import { IGNORE, SAME_AS, type NameFinder } from '../readers/names';
import { cellText, columnLabel, columnValues, faultAt, type Sheet } from '../tables/table';
import { splitterFor } from './joined-names';

const [COPIES, VOTER, NAMES] = ['copies', 'voter', 'names'];
const ROLES = [
  option(COPIES, 'Number of copies'),
  option(NAMES, 'Names of those approved'),
  option(VOTER, 'Voter id (checked, never kept)'),
];

export interface Roles {
  ticks: { column: number; candidate: Named }[];
  names: number[];
  voters: number[];
  copies: number | undefined;
}

/** Form tools put the race or question around the name: "Board!!Ann Lee", "Do you approve? [Ann Lee]". */
export function splitHeading(heading: string, finder: NameFinder): { race: string; name: string } {
  const [, race = '', name = heading] =
    (!finder.lookUp(heading) && (/^(.*?)!!(.+)$/.exec(heading) ?? /^(.*?)\s*\[(.+)\]$/.exec(heading))) || [];
  return { race, name: cleanName(name) };
}

/** Races that name different candidates are parts of one ballot; those that share any are rivals. */
function chosenRaces(
  headings: readonly { race: string; name: string }[],
  plan: Plan,
  finder: NameFinder,
  dialogue: Dialogue,
): Set<string> {
  const races = [...new Set(headings.map(({ race }) => race))].filter(Boolean);
  if (races.length < 2) return new Set(races);
  const matches = races.map((race) =>
    headings.flatMap((heading) => (heading.race === race ? (finder.lookUp(heading.name) ?? []) : [])),
  );
  const matching = races.filter((_, index) => matches[index]!.length > 0);
  const whole = races.filter(
    (_, index) => matches[index]!.length === plan.candidates.length && plan.candidates.length > 0,
  );
  const areParts = matching.length > 0 && new Set(matches.flat()).size === matches.flat().length;
  const options = [
    ...races.map((race) => option(race)),
    ...(areParts && matching.length > 1 ? [option('*', matching.join(' and '))] : []),
  ];
  const assumed = areParts
    ? matching.length > 1
      ? '*'
      : matching[0]!
    : whole.length === 1
      ? whole[0]!
      : null;
  const race = dialogue.insist(
    'race',
    'The file holds several races. Which one is this election?',
    options,
    assumed,
  );
  return new Set(race === '*' ? matching : [race]);
}

const isAboutVoter = (heading: string) =>
  [HEADINGS.personal, HEADINGS.givenName, HEADINGS.familyName].some((means) => means(heading));

export function columnRoles(sheet: Sheet, plan: Plan, finder: NameFinder, dialogue: Dialogue): Roles {
  const headings = sheet.headings.map((heading) => splitHeading(heading, finder));
  const races = chosenRaces(headings, plan, finder, dialogue);
  const isInRace = (column: number) => headings[column]!.race === '' || races.has(headings[column]!.race);
  const matched = sheet.columns.filter((column) => isInRace(column) && finder.lookUp(headings[column]!.name));
  const candidateNames = plan.candidates.map(({ name }) => name);
  const present = new Set(matched.map((column) => finder.lookUp(headings[column]!.name)));
  const absent = plan.candidates.filter((candidate) => !present.has(candidate));
  const countsTicks = (column: number) =>
    sheet.sample.length > 3 &&
    sheet.sample.every(
      (row) =>
        row.cells.some(HEADINGS.total) ||
        Number(cellText(row, column)) === matched.filter((other) => readTick(cellText(row, other))).length,
    );

  function holdsNames(column: number, values: string[]): boolean {
    const split = splitterFor(plan.candidates, values);
    const known = values.slice(0, 200).filter((text) => split(text).known.length > 0).length;
    return (
      known > 0 &&
      (matched.length === 0 || known * 2 > Math.min(200, values.length)) &&
      !headings[column]!.race
    );
  }

  /** A role, or else the doubt that keeps it open. */
  function likelyRole(column: number): { role: string } | ({ doubt: string } & Hint) {
    const [heading, label] = [sheet.headings[column]!, columnLabel(sheet, column)];
    if (!isInRace(column)) return { role: IGNORE };
    if (matched.includes(column)) return { role: SAME_AS + finder.lookUp(headings[column]!.name)!.name };
    const cells = columnValues(sheet, column);
    if (HEADINGS.copies(heading)) {
      return !/copies/i.test(heading) && countsTicks(column)
        ? { doubt: `${label} may be the number of copies, but it equals the number of ticks on each line.` }
        : { role: COPIES };
    }
    if (isAboutVoter(heading) && !HEADINGS.voterId(heading)) return { role: IGNORE };
    if (!/^ballot$/i.test(heading) && HEADINGS.voterId(heading)) return { role: VOTER };
    if (holdsNames(column, cells)) return { role: NAMES };
    if (HEADINGS.voterId(heading)) return { role: VOTER };
    if (
      [plan.rowDimension, plan.columnDimension].some((name) => isCalled(name)(heading)) ||
      (matched.length > 0 && countsTicks(column))
    )
      return { role: IGNORE };
    const ticks = cells.filter((text) => readTick(text) !== undefined).length;
    const [words, suggestion] = heading ? finder.suggest(headings[column]!.name, absent) : ['', undefined];
    if (cells.length === 0 && sheet.isShort && !suggestion && plan.candidates.length > 0)
      return { role: IGNORE };
    if (ticks * 2 >= cells.length || (suggestion && matched.length > 0))
      return { doubt: `The column ${label} matches no candidate.${words}`, suggestion, isUnknownName: true };
    const isSerial =
      new Set(cells).size === cells.length &&
      cells.every((text, index) => index === 0 || Number(text) > Number(cells[index - 1]));
    if (cells.every(isNumber) && !isSerial)
      return { doubt: `The column ${label} holds numbers. Are they copies of each ballot?` };
    const split = splitterFor(plan.candidates, cells);
    const isNearlyNames = (text: string) =>
      split(text).known.length > 0 || split(text).unknown.some((name) => nearMatch(name, candidateNames));
    if ((plan.candidates.length === 0 && !cells.every(isNumber)) || cells.slice(0, 10).some(isNearlyNames))
      return { doubt: `Does the column ${label} hold the names of those approved?`, suggestion: NAMES };
    return { role: IGNORE };
  }

  const likely = sheet.columns.map(likelyRole);
  const listings = indices(likely.length).filter(
    (index) => 'role' in likely[index]! && likely[index].role === NAMES,
  );
  if (listings.length + Math.sign(matched.length) > 1) {
    for (const index of listings) {
      likely[index] = {
        doubt: `The column ${columnLabel(sheet, sheet.columns[index]!)} holds candidates’ names, but so do others. Does it count in this election?`,
        suggestion: NAMES,
      };
    }
  }
  const options = [...ROLES, ...finder.options];
  const answers = likely.map((guess, index) => {
    const column = sheet.columns[index]!;
    const key = `column-${column + 1}`;
    return 'role' in guess
      ? dialogue.ask(key, `The column ${columnLabel(sheet, column)}`, options, guess.role)
      : dialogue.ask(key, `Line ${sheet.header.line}: ${guess.doubt}`, options, null, {
          suggestion: guess.suggestion,
          isUnknownName: guess.isUnknownName,
        });
  });
  dialogue.stopIfOpen();

  const withRole = (role: string | undefined) => sheet.columns.filter((_, index) => answers[index] === role);
  const ticks = sheet.columns.flatMap((column, index) => {
    const candidate = finder.settle(headings[column]!.name || `Column ${column + 1}`, answers[index]!);
    return candidate ? [{ column, candidate }] : [];
  });
  const seen = new Set<Named>();
  const twice = ticks.find(({ candidate }) => seen.size === seen.add(candidate).size);
  if (twice)
    throw faultAt(sheet.header, `Two columns are for ${quoted(twice.candidate.name)}. Remove or ignore one.`);
  if (withRole(COPIES).length > 1)
    throw faultAt(sheet.header, 'Two columns give the number of copies. Remove or ignore one.');
  if (ticks.length + withRole(NAMES).length === 0) {
    throw faultAt(
      sheet.header,
      'No heading is a candidate’s name, and no column holds candidates’ names. Check that the file and the slate belong together.',
    );
  }
  return { ticks, names: withRole(NAMES), voters: withRole(VOTER), copies: withRole(COPIES)[0] };
}
