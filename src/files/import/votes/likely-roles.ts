import type { Named } from '@/plan/model/plan';
import { nearMatch } from '@/files/import/near-match';
import { IGNORE, type Details } from '@/files/import/questions';
import { HEADINGS, readTick } from '@/files/import/readers/headings';
import { identifierOf } from '@/files/import/readers/identity';
import { ADD, SAME_AS, type NameFinder } from '@/files/import/readers/names';
import { isStatusColumn } from '@/files/import/readers/statuses';
import { columnLabel, columnSubject, type Sheet } from '@/files/import/tables/sheet';
import { cellText } from '@/files/import/tables/table';
import { areIssuedNumbers, areSerial, distinctCount, mostly } from '@/files/import/tables/values';
import type { Contents } from './column-contents';
import type { Grid } from './grid';
import { splitterFor } from './joined-names';
import { MOST_MARKS } from './marks';
import { isQuestion } from './question-asked';
import { meansAbstention, PROXIES } from './words';

export const ROLES = {
  names: 'names',
  copies: 'copies',
  weight: 'weight',
  proxies: 'proxies',
  spoilt: 'spoilt',
  voter: 'voter',
  filter: 'filter',
  writeIns: 'write-ins',
};

/** A role that is certain, or a doubt. One that has a role too does not stop the reading. */
export type Judgement = { role: string } | ({ doubt: string; role?: string } & Details);

export interface Evidence {
  sheet: Sheet;
  column: number;
  heading: string;
  values: readonly string[];
  contents: Contents;
  grid: Grid;
  finder: NameFinder;
  /** Some column is headed by a candidate or holds candidates' names. */
  hasVotes: boolean;
  /** The candidates whom no such column names. */
  unnamed: readonly Named[];
  /** The election is one of many questions, so a column is taken for another unless it shows that it belongs. */
  isSurvey: boolean;
}

const WEIGHT_WORDS = /weight|votes|shares|prox(y|ies)|gewicht|stimmen|poids|voix|peso|votos/i;

const IGNORED = { role: IGNORE };

const subjectOf = ({ sheet, column }: Evidence) => columnSubject(sheet, column);
const labelOf = ({ sheet, column }: Evidence) => columnLabel(sheet, column);

function unknownCandidate(evidence: Evidence): Judgement {
  const { words, ...details } = evidence.finder.suggest(
    evidence.grid.labels.get(evidence.column)!.name,
    evidence.grid.absent,
  );
  const likely = [IGNORE, ...evidence.unnamed.map(({ name }) => SAME_AS + name), ADD];
  return { doubt: `${subjectOf(evidence)} matches no candidate.${words}`, likely, ...details };
}

/** Whether its heading is like the name of a candidate who has no column, or it stands in this election's contest. */
function isMeantForCandidate({ grid, column, heading, unnamed }: Evidence): boolean {
  const { contest, name } = grid.labels.get(column)!;
  if (contest !== '' && grid.contests.has(contest)) return true;
  return (
    heading !== '' &&
    nearMatch(
      name,
      unnamed.map((candidate) => candidate.name),
    ) !== undefined
  );
}

function equalsTicksOnEachLine({ sheet, column, grid }: Evidence): boolean {
  return (
    grid.matched.length > 0 &&
    sheet.sample.length > 3 &&
    sheet.sample.every(
      (row) =>
        row.cells.some(HEADINGS.total) ||
        Number(cellText(row, column)) ===
          grid.matched.filter((other) => readTick(cellText(row, other))).length,
    )
  );
}

/** As weights, the numbers would silence many who voted. So they are votes besides the voter's own. */
function leavesVotersNoVote({ sheet, values }: Evidence): boolean {
  return values.filter((text) => Number(text.replace(/\D/g, '')) > 0).length * 4 <= sheet.sample.length * 3;
}

/** As this app exports it: a line that is marked under "Spoilt" approves of nobody. */
const marksSpoiltPapers = ({ sheet, column, heading, grid, values }: Evidence) =>
  /^spoilt( paper)?$/i.test(heading) &&
  values.length === sheet.sample.length &&
  sheet.sample.every(
    (row) => cellText(row, column) === '0' || grid.matched.every((other) => cellText(row, other) === '0'),
  );

function judgeNumbers(evidence: Evidence): Judgement {
  const { heading, values, column, sheet } = evidence;
  const countsUp =
    areSerial(values) && (values.length > 7 || Number(values[0]) <= Number(values[1] ?? Infinity));
  const isNumbering =
    (countsUp && (values.length > 3 || (column === sheet.columns[0] && values[0] === '1'))) ||
    areIssuedNumbers(values);
  const doubt = (remark: string, suggestion: string): Judgement => ({
    doubt: `${subjectOf(evidence)} holds numbers${remark}. Are they copies of each ballot, weights or proxies?`,
    suggestion,
    kind: 'numbers',
  });
  if (HEADINGS.copies(heading) || HEADINGS.weight(heading)) {
    const role = HEADINGS.weight(heading) ? ROLES.weight : ROLES.copies;
    if (/copies|weight/i.test(heading)) return { role };
    if (isNumbering && values.length > 3) return doubt(' that only count the lines', ROLES.voter);
    return equalsTicksOnEachLine(evidence)
      ? doubt(' that equal the number of ticks on each line', IGNORE)
      : { role };
  }
  if (HEADINGS.voterId(heading) || HEADINGS.telephone(heading)) return { role: ROLES.voter };
  if (isMeantForCandidate(evidence)) return unknownCandidate(evidence);
  const mayBeWeight = WEIGHT_WORDS.test(heading);
  if (mayBeWeight && equalsTicksOnEachLine(evidence)) return IGNORED;
  if (mayBeWeight) return doubt('', leavesVotersNoVote(evidence) ? ROLES.proxies : ROLES.weight);
  if (isNumbering || identifierOf(sheet, column) === 'id') return { role: ROLES.voter };
  const { contest } = evidence.grid.labels.get(column)!;
  const isOtherContest =
    contest !== '' &&
    [...evidence.grid.labels.values()].filter((label) => label.contest === contest).length > 1;
  return HEADINGS.personal(heading) || isOtherContest || equalsTicksOnEachLine(evidence)
    ? IGNORED
    : doubt('', IGNORE);
}

function judgeMarks(evidence: Evidence): Judgement {
  const { heading, grid, column, sheet, hasVotes, values } = evidence;
  const countsLines =
    HEADINGS.copies(heading) ||
    HEADINGS.weight(heading) ||
    PROXIES.test(heading) ||
    (WEIGHT_WORDS.test(heading) &&
      values.length === sheet.sample.length &&
      values.every((text) => text === '1')) ||
    (HEADINGS.voterId(heading) && values.length < 3);
  if (countsLines && values.every((text) => /^\d/.test(text))) return judgeNumbers(evidence);
  if (marksSpoiltPapers(evidence)) return { role: ROLES.spoilt };
  if (hasVotes && meansAbstention(grid.labels.get(column)!.name)) return IGNORED;
  if (isMeantForCandidate(evidence) || !hasVotes) return unknownCandidate(evidence);
  if (HEADINGS.remarks(heading) && !isStatusColumn(sheet, column)) return IGNORED;
  if (isStatusColumn(sheet, column)) return { role: ROLES.filter };
  const mayBeName = grid.matched.length > 0 && grid.absent.length > 0 && heading.split(' ').length < 3;
  if ((/[?？]$/.test(heading) && !mayBeName) || grid.labels.get(column)!.contest !== '') return IGNORED;
  if (grid.matched.length > 0 && grid.absent.length > 0) return unknownCandidate(evidence);
  return {
    doubt: `${subjectOf(evidence)} holds marks, but matches no candidate. Is it a motion or another contest?`,
    suggestion: IGNORE,
    kind: 'other-columns',
  };
}

function judgeEmpty(evidence: Evidence): Judgement {
  const { heading, sheet, grid, finder } = evidence;
  if (HEADINGS.writeIn(heading)) return { role: ROLES.writeIns };
  if (
    heading === '' ||
    meansAbstention(grid.labels.get(evidence.column)!.name) ||
    HEADINGS.personal(heading) ||
    HEADINGS.personName(heading) ||
    HEADINGS.voterId(heading)
  )
    return IGNORED;
  const mayFillLater = !sheet.isShort && grid.matched.length > 0 && grid.absent.length > 0;
  return isMeantForCandidate(evidence) || mayFillLater || finder.known.length === 0
    ? unknownCandidate(evidence)
    : IGNORED;
}

/** Whether the cells come close to naming someone whom no other column names: misspelt, or among many other answers. */
function nearlyHoldsNames({ values, finder, unnamed }: Evidence): boolean {
  const split = splitterFor(finder.known, values);
  const slate = unnamed.map(({ name }) => name);
  return [...new Set(values)]
    .slice(0, 10)
    .some((cell) =>
      split(cell).names.some(({ text, candidate }) =>
        candidate ? unnamed.includes(candidate) : nearMatch(text, slate),
      ),
    );
}

function judgeText(evidence: Evidence): Judgement {
  const { heading, values, sheet, column, hasVotes, finder } = evidence;
  if (HEADINGS.writeIn(heading)) return { role: ROLES.writeIns };
  if (HEADINGS.personName(heading) || HEADINGS.voterId(heading) || HEADINGS.telephone(heading))
    return { role: ROLES.voter };
  if (HEADINGS.personal(heading)) return isStatusColumn(sheet, column) ? { role: ROLES.filter } : IGNORED;
  if (
    mostly(values, (text) => /^\d+ \p{L}+$/u.test(text)) &&
    WEIGHT_WORDS.test(`${heading} ${values.join()}`)
  )
    return {
      doubt: `Does ${labelOf(evidence)} hold the weight of each ballot?`,
      suggestion: ROLES.weight,
    };
  if (PROXIES.test(heading) && values.length < sheet.sample.length)
    return {
      doubt: `Does a ballot count once more for each person named under ${labelOf(evidence)}?`,
      role: IGNORE,
      isDoubt: true,
      likely: [ROLES.proxies],
    };
  if (distinctCount(values) <= MOST_MARKS && isMeantForCandidate(evidence)) return unknownCandidate(evidence);
  const mayHoldNames = !hasVotes || !identifierOf(sheet, column);
  if ((!hasVotes && finder.known.length === 0) || (mayHoldNames && nearlyHoldsNames(evidence)))
    return {
      doubt: `Does ${labelOf(evidence)} hold the names of those approved?`,
      suggestion: ROLES.names,
    };
  if (isStatusColumn(sheet, column)) return { role: ROLES.filter };
  const restatesVotes = () =>
    mostly(values.slice(0, 20), (text) =>
      finder.known.some(({ name }) => text.toLowerCase().includes(name.toLowerCase())),
    );
  if (identifierOf(sheet, column) && !restatesVotes()) return { role: ROLES.voter };
  const isSparse = values.length * 2 <= sheet.sample.length;
  return isSparse && mostly(values, (text) => /^(\p{Lu}[\p{L}'’.-]* ){1,3}\p{Lu}[\p{L}'’-]+$/u.test(text))
    ? { role: ROLES.writeIns }
    : IGNORED;
}

function judgeNames(evidence: Evidence): Judgement {
  if (HEADINGS.writeIn(evidence.heading) && evidence.grid.matched.length > 0) return { role: ROLES.writeIns };
  // The voters may be the candidates themselves, as on a committee.
  return HEADINGS.personName(evidence.heading) && evidence.sheet.columns.length > 1
    ? { role: ROLES.voter }
    : { role: ROLES.names };
}

const JUDGES: Record<Contents, (evidence: Evidence) => Judgement> = {
  empty: judgeEmpty,
  time: ({ sheet, column }) => (isStatusColumn(sheet, column) ? { role: ROLES.filter } : IGNORED),
  address: () => IGNORED,
  email: () => ({ role: ROLES.voter }),
  number: judgeNumbers,
  marks: judgeMarks,
  names: judgeNames,
  ranking: () => IGNORED,
  text: judgeText,
};

function isAnotherQuestion(evidence: Evidence, judged: Judgement): boolean {
  const { heading, contents, grid, column } = evidence;
  if ('doubt' in judged)
    return judged.suggestion === IGNORE && !(isMeantForCandidate(evidence) || HEADINGS.copies(heading));
  if (judged.role === ROLES.voter)
    return (
      contents !== 'email' &&
      ![HEADINGS.voterId, HEADINGS.personName, HEADINGS.issuedNumber].some((means) => means(heading))
    );
  if (judged.role === ROLES.filter) return isQuestion(heading);
  const { contest } = grid.labels.get(column)!;
  return judged.role === ROLES.writeIns && !grid.contests.has(contest) && !/write/i.test(heading);
}

/** A column is a candidate's by its heading. Any other is judged by what it holds, and by nothing that another column was given. */
export function likelyRole(evidence: Evidence): Judgement {
  const { candidate } = evidence.grid.labels.get(evidence.column)!;
  if (!candidate) {
    const judged = JUDGES[evidence.contents](evidence);
    return evidence.isSurvey && isAnotherQuestion(evidence, judged) ? IGNORED : judged;
  }
  return evidence.grid.matched.includes(evidence.column) ? { role: SAME_AS + candidate.name } : IGNORED;
}
