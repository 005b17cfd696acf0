// Writes a made-up election as each service would export it.
import type { Answers } from '@/files/import/questions';

export interface Poll {
  names: string[];
  /** For each ballot, whether it approves each name. */
  ballots: boolean[][];
}

export interface Written {
  /** Cells, or the lines of a format with a grammar of its own. */
  rows: (string[] | string)[];
  /** How many of the rows hold headings, where further columns and ballots may be added. */
  headingRows?: number;
  /** The right answers to what it must ask. */
  answers?: Answers;
}

type Cells = (ballot: boolean[], index: number) => string[];

const time = (index: number) => `2031-05-03 10:${10 + index}:00`;
const email = (index: number) => `voter${index}@example.org`;
const person = (index: number) => `Voter ${'ABCDEFGHIJKLMNOPQRSTUVWXYZ'[index]}ox`;
const blanks = (count: number) => Array<string>(count).fill('');
const marks = (ballot: boolean[], yes: string, no: string) => ballot.map((is) => (is ? yes : no));
const approved = ({ names }: Poll, ballot: boolean[]) => names.filter((_, place) => ballot[place]);
const ownNames = ({ names }: Poll, ballot: boolean[]) =>
  names.map((name, place) => (ballot[place] ? name : ''));
const numbers = (ballot: boolean[], wanted = true) =>
  ballot.flatMap((is, place) => (is === wanted ? [place + 1] : []));

const table = ({ ballots }: Poll, headings: string[][], cells: Cells): Written => ({
  rows: [...headings, ...ballots.map(cells)],
  headingRows: headings.length,
});

export const NAMED_WRITERS: Record<string, (poll: Poll) => Written> = {
  'Google Forms': (poll) =>
    table(poll, [['Timestamp', 'Username', 'Board']], (ballot, index) => [
      time(index),
      email(index),
      approved(poll, ballot).join(', '),
    ]),
  'Microsoft Forms': (poll) =>
    table(poll, [['ID', 'Start time', 'Completion time', 'Email', 'Name', 'Board']], (ballot, index) => [
      String(index + 1),
      time(index),
      time(index),
      email(index),
      person(index),
      approved(poll, ballot)
        .map((name) => `${name};`)
        .join(''),
    ]),
  SurveyMonkey: (poll) =>
    table(
      poll,
      [
        ['Respondent ID', 'Collector ID', 'End Date', 'Board', ...blanks(poll.names.length - 1)],
        [...blanks(3), ...poll.names],
      ],
      (ballot, index) => [String(118400000 + index), '4401', time(index), ...ownNames(poll, ballot)],
    ),
  Qualtrics: (poll) =>
    table(
      poll,
      [
        ['StartDate', 'Status', 'Finished', 'RecordedDate', 'ResponseId', 'Q1'],
        ['Start Date', 'Response Type', 'Finished', 'Recorded Date', 'Response ID', 'Board'],
        Array<string>(6).fill('{"ImportId":"x"}'),
      ],
      (ballot, index) => [
        time(index),
        'IP Address',
        'True',
        time(index),
        `R_${index}`,
        approved(poll, ballot).join(','),
      ],
    ),
  LimeSurvey: (poll) =>
    table(
      poll,
      [['id', 'submitdate', 'lastpage', ...poll.names.map((name) => `Board [${name}]`)]],
      (ballot, index) => [String(index + 1), time(index), '1', ...marks(ballot, 'Y', '')],
    ),
  Typeform: (poll) =>
    table(poll, [['#', ...poll.names, 'Submit Date (UTC)', 'Network ID']], (ballot, index) => [
      `k${index}`,
      ...ownNames(poll, ballot),
      time(index),
      '9f3a',
    ]),
  'Nextcloud Forms': (poll) =>
    table(poll, [['User ID', 'User display name', 'Timestamp', 'Board']], (ballot, index) => [
      `u${index}`,
      person(index),
      time(index),
      approved(poll, ballot).join('; '),
    ]),
  'Nextcloud Polls': (poll) =>
    table(poll, [['Participants', ...poll.names]], (ballot, index) => [
      person(index),
      ...marks(ballot, 'yes', 'no'),
    ]),
  Framadate: (poll) => ({
    rows: [
      ['', ...poll.names, ''],
      ...poll.ballots.map((ballot, index) => [person(index), ...marks(ballot, 'Yes', 'No'), '']),
    ],
  }),
  'Zoom poll report': (poll) =>
    table(
      poll,
      [['#', 'User Name', 'Email Address', 'Submitted Date and Time', 'Board']],
      (ballot, index) => [
        String(index + 1),
        person(index),
        email(index),
        time(index),
        approved(poll, ballot).join(';'),
      ],
    ),
  'ElectionBuddy results': ({ names, ballots }) => ({
    rows: [
      ['Annual election'],
      [''],
      ['Board'],
      ['*****'],
      [''],
      ['Candidate', 'Votes', 'Percentage'],
      ...names.map((name, place) => [
        name,
        String(ballots.filter((ballot) => ballot[place]).length),
        '10.00%',
      ]),
      [''],
      [`Votes tallied: ${ballots.length}`],
      ['Abstentions: 0'],
    ],
  }),
  BetterVoting: (poll) =>
    table(
      poll,
      [['ballot_id', 'precinct', ...poll.names.map((name) => `Board!!${name}`)]],
      (ballot, index) => [`b-${index}`, '', ...marks(ballot, '1', '0')],
    ),
  'BLT (OpaVote)': ({ names, ballots }) => ({
    rows: [
      `${names.length} 2`,
      ...ballots.map((ballot) => [1, ...numbers(ballot), 0].join(' ')),
      '0',
      ...names.map((name) => `"${name}"`),
      '"Board"',
    ],
  }),
  ABIF: ({ names, ballots }) => ({
    rows: [
      ...names.map((name, place) => `=C${place}:[${name}]`),
      ...ballots.map((ballot) => `1: ${ballot.map((is, place) => `C${place}/${Number(is)}`).join()}`),
    ],
  }),
  PrefLib: ({ names, ballots }) => ({
    rows: [
      '# DATA TYPE: cat',
      '# NUMBER CATEGORIES: 2',
      ...names.map((name, place) => `# ALTERNATIVE NAME ${place + 1}: ${name}`),
      ...ballots.map((ballot) => `1: {${numbers(ballot).join()}},{${numbers(ballot, false).join()}}`),
    ],
  }),
  Pabulib: ({ names, ballots }) => ({
    rows: [
      'META',
      'key;value',
      'vote_type;approval',
      'PROJECTS',
      'project_id;cost;name',
      ...names.map((name, place) => `${place + 1};1;${name}`),
      'VOTES',
      'voter_id;vote',
      ...ballots.map((ballot, index) => `${index};${numbers(ballot).join()}`),
    ],
  }),
};

export const GENERAL_WRITERS: Record<string, (poll: Poll) => Written> = {
  'ones and zeros': (poll) => table(poll, [poll.names], (ballot) => marks(ballot, '1', '0')),
  'numbered crosses': (poll) => ({
    answers: { unmarked: 'count' },
    ...table(poll, [['Nro', ...poll.names]], (ballot, index) => [
      String(index + 1),
      ...marks(ballot, 'x', ''),
    ]),
  }),
  'unknown marks': (poll) => ({
    ...table(poll, [['Courriel', ...poll.names]], (ballot, index) => [
      email(index),
      ...marks(ballot, 'Pour', 'Contre'),
    ]),
    answers: { marks: 'Pour' },
  }),
  'joined names': (poll) =>
    table(poll, [['Aika', 'Valinnat']], (ballot, index) => [time(index), approved(poll, ballot).join('; ')]),
  'a voter twice': (poll) => ({
    rows: [
      ['Post', ...poll.names],
      [email(0), ...poll.names.map(() => 'Ja')],
      ...poll.ballots.map((ballot, index) => [email(index), ...marks(ballot, 'Ja', 'Nein')]),
    ],
    headingRows: 1,
    answers: { repeated: 'last' },
  }),
};
