// Every fixture is made up, in the shape that the service exports.
import { describe, expect, it } from 'vitest';
import { linesOf } from '@/files/import/ledger';
import { COUNT, countOf, each, heads, perCandidate, STANDING } from '@/files/import/testing/election';
import { read, refusal, slate } from '@/files/import/testing/reading';
import { TABLE_FORMATS, TEXT_FORMATS } from './formats';

const numbers = ({ approves }, wanted = true) =>
  approves.flatMap((is, place) => (is === wanted ? [place + 1] : []));

const MICROSOFT = 'ID,Start time,Completion time,Email,Name';
const MONKEY = `Respondent ID,Collector ID,Start Date,End Date,IP Address,Email Address,First Name,Last Name,Custom Data 1,Whom do you approve?,,,,\n,,,,,,,,,${heads()}`;
const monkeyLines = (marks) =>
  each((v) => `11840${v.number}7731,4401,${v.time},${v.time},192.0.2.1,,,,,${marks(v)}`);
const qualtrics = (fields, texts) =>
  `StartDate,Status,Progress,Finished,RecordedDate,ResponseId,RecipientEmail,${fields}\nStart Date,Response Type,Progress,Finished,Recorded Date,Response ID,Recipient Email,${texts}\n"{""ImportId"":""startDate""}",,,,,,,${fields.replace(/[^,]+/g, '"{""ImportId"":""QID1""}"')}`;
const QUALTRICS_GRID = qualtrics('Q1_1,Q1_2,Q1_3,Q1_4,Q1_5', heads('Board - Selected Choice - *'));
const qualtricsLines = (marks) => each((v) => `${v.time},0,100,1,${v.time},R_${v.number}a,,${marks(v)}`);
const LIME = `Response ID,Date submitted,Last page,Start language,Seed,${heads('Board [*]')}`;
const limeLines = (yes, no) => each((v) => `${v.number},${v.time},1,en,77${v.number}13,${v.marks(yes, no)}`);
const TYPEFORM = `#,${heads()},Other,Response Type,Start Date (UTC),Stage Date (UTC),Submit Date (UTC),Network ID\n${each((v) => `k${v.number}x,${v.marks('*', '')},,completed,${v.time},,${v.time},9f3a`)}`;
const buddy = (position, lines, foot = 'Votes tallied: 8\nAbstentions: 0') =>
  `${position}\n*********\n\nCandidate,Votes,Percentage\n${lines}\n\n${foot}\n\n`;
const BUDDY_BOARD = buddy(
  'Board',
  perCandidate((name, votes) => `${name},${votes},${votes * 5}.00%`),
);
const BLT = `5 2\n${each((v) => `1 ${[...numbers(v), 0].join(' ')}`)}\n0\n${perCandidate((name) => `"${name}"`)}\n"Board"`;
const ABIF = `# Made up\n{"title": "Board"}\n${perCandidate((name, _, place) => `=C${place}:[${name}]`)}\n${each((v) => `1: ${v.approves.map((is, place) => `C${place}/${Number(is)}`).join(',')}`)}`;
const prefLib = (categories, line) =>
  `# DATA TYPE: cat\n# NUMBER VOTERS: 8\n${categories.map((name, index) => `# CATEGORY NAME ${index + 1}: ${name}\n`).join('')}${perCandidate((name, _, place) => `# ALTERNATIVE NAME ${place + 1}: ${name}`)}\n${each(line)}`;
const PABULIB = `META\nkey;value\nnum_votes;8\nvote_type;approval\nPROJECTS\nproject_id;cost;name\n${perCandidate((name, _, place) => `${place + 1};100;${name}`)}\nVOTES\nvoter_id;age;vote\n${each((v) => `${v.number};4${v.number};${numbers(v).join(',')}`)}`;

const SAMPLES = {
  'Google Forms': {
    checkboxes: `Timestamp,Username,Whom do you approve?\n${each((v) => `2031/05/03 7:0${v.number}:38 PM GMT+2,${v.email},${v.names()}`)}`,
    'a German sheet': `Zeitstempel,Wen wählen Sie?,Anmerkungen\n${each((v) => `03.05.2031 10:0${v.number}:00,${v.names(', ')},${v.number === 2 ? 'Danke für alles' : ''}`)}`,
    'a quiz': `Timestamp,Total score,Board,Board [Score],Board [Feedback]\n${each((v) => `${v.time},0.00 / 0,${v.names()},-- / 0,`)}`,
    'a grid with both boxes ticked': [
      `Timestamp,${heads('Board [*]')}\n${each((v) => `${v.time},${v.marks('Yes', v.number === 2 ? '"Yes, No"' : 'No')}`)}`,
      { marks: '(none)' },
    ],
    'a grid of one column': [
      `Timestamp,${heads('Board [*]')}\n${each((v) => `${v.time},${v.marks('I approve of them', '')}`)}`,
      { marks: 'I approve of them' },
    ],
  },
  'Microsoft Forms': {
    'anonymous voters': `${MICROSOFT},Board\n${each((v) => `${v.number},5/3/31 11:00:2${v.number},5/3/31 11:02:00,anonymous,,${v.names('', '*;')}`)}`,
    'voters who are candidates': `${MICROSOFT},Last modified time,Board\n${each((v) => `${v.number},${v.time},${v.time},${v.email},${STANDING[v.number - 1] ?? v.name},,${v.names('', '*;')}`)}`,
    'a Likert grid in German': `ID,Startzeit,Fertigstellungszeit,E-Mail,Name,${heads()}\n${each((v) => `${v.number},${v.time},${v.time},anonym,,${v.marks('Ja', 'Nein')}`)}`,
  },
  SurveyMonkey: {
    'ticks as text': `${MONKEY}\n${monkeyLines((v) => v.marks('*', ''))}`,
    'ticks as positions': `${MONKEY}\n${monkeyLines((v) => v.approves.map((is, place) => (is ? place + 1 : '')).join())}`,
    'another question, and a box for others': `${MONKEY.replace('\n', ',,Adopt the budget?\n')},Other (please specify),Response\n${monkeyLines((v) => `${v.marks('*', '')},${v.number === 3 ? 'Zed Quinn' : ''},Yes`)}`,
  },
  Qualtrics: {
    'names in one cell': `${qualtrics('Q1,Q1_DO', 'Board,Board - Display Order')}\n${qualtricsLines((v) => `${v.names(',')},${STANDING.join('|')}`)}`,
    'a code for no answer': `${QUALTRICS_GRID}\n${qualtricsLines((v) => v.marks('1', '-99'))}`,
    'a preview': `${QUALTRICS_GRID}\n2031-05-01 09:00:00,1,100,1,2031-05-01 09:00:00,R_0,,1,1,1,1,1\n${qualtricsLines((v) => v.marks('*', ''))}`,
    'an unfinished response': [
      `${QUALTRICS_GRID}\n${qualtricsLines((v) => v.marks())}\n2031-05-04 09:00:00,0,40,0,2031-05-04 09:00:00,R_0,,1,1,0,0,0`,
      { unfinished: 'skip' },
    ],
    'codes for yes and no': [
      `${QUALTRICS_GRID}\n${qualtricsLines((v) => v.marks('1', '2'))}`,
      { marks: '1' },
    ],
  },
  LimeSurvey: {
    'options never shown': `${LIME}\n${limeLines('Yes', 'N/A')}`,
    'a response never sent': [`${LIME}\n${limeLines('Y', '')}\n9,,1,en,5521,Y,Y,,,`, { unfinished: 'skip' }],
    'no converted to 2': [`${LIME}\n${limeLines('1', '2')}`, { marks: '1' }],
    'codes with the text': `id. Response ID,submitdate. Date submitted,lastpage. Last page,startlanguage. Start language,seed. Seed,${STANDING.map((name, place) => `G1Q1[SQ00${place}]. Board [${name}]`).join()}\n${limeLines('Yes', 'No')}`,
    'underscores for spaces': `Response_ID,Date_submitted,Last_page,Start_language,Seed,${heads('Board [*]').replaceAll(' ', '_')}\n${limeLines('Yes', 'No')}`,
  },
  Typeform: {
    'one network for all': TYPEFORM,
    'a partial response': [
      `${TYPEFORM}\nk0x,Ann Lee,,,,,,partial,2031-05-04 09:00:00,,,77aa`,
      { unfinished: 'skip' },
    ],
  },
  'Nextcloud Forms': {
    'the older shape': `User ID,User display name,Timestamp,Board\n${each((v) => `,Anonymous user,2031-05-03T10:0${v.number}:00+02:00,${v.names('; ')}`)}`,
    'a line of ids, in French': `ID de soumission,ID utilisateur,Nom affiché,Horodatage,${heads('Conseil (*)')}\nsubmission_id,user_id,user_display_name,timestamp,${STANDING.map((_, place) => `question-id-3-${place}`).join()}\n${each((v) => `${v.number},u${v.number},${v.name},${v.time},${v.marks('Oui', 'Non')}`)}`,
  },
  'Nextcloud Polls': {
    words: `Participants,Email address,${heads()}\n${each((v) => `${v.name},${v.email},${v.marks('yes', 'no')}`)}`,
    'symbols, with a maybe': [
      `Board election\nTick whom you approve\nParticipants,${heads()}\n${each((v) => `${v.name},${v.marks('✔', v.number === 4 ? '❔' : '❌')}`)}`,
      { marks: '(none)' },
    ],
  },
  Framadate: {
    'missing answers': `,${heads()},\n${each((v) => `${v.name},${v.marks('Yes', v.number === 2 ? 'unkown' : 'No')},`)}`,
    'a middle answer': [
      `,${heads()},\n${each((v) => `${v.name},${v.marks('Oui', v.number === 1 ? 'Si nécessaire' : 'Non')},`)}`,
      { marks: '(none)' },
    ],
  },
  'Zoom poll report': {
    'pairs of question and answer': `#,User Name,User Email,Submitted Date/Time,\n${each((v) => `${v.number},${v.name},${v.email},${v.time},Can you hear us?,Yes,Board,${v.names()}`)}`,
    'a table for each poll': `Poll Report\nReport Generated:,2031-05-03 12:00\nTopic,Meeting ID\nAGM,812 3456 7890\n\nBudget\n#,User Name,Email Address,Submitted Date and Time,Adopt it?\n${each((v) => `${v.number},${v.name},${v.email},${v.time},Yes`)}\n\nElection\n#,User Name,Email Address,Submitted Date and Time,Board\n${each((v) => `${v.number},${v.name},${v.email},${v.time},${v.names()}`)}`,
    'a guest who votes twice': [
      `#,User Name,Email Address,Submitted Date and Time,Board\n${each((v) => `${v.number},${v.name},${v.number > 2 ? v.email : ''},${v.time},${v.names()}`)}\n9,Pia Alt,,2031-05-03 11:00:00,Eve Moss`,
      { repeated: 'first' },
    ],
  },
  'ElectionBuddy results': {
    'two positions': `Annual election\n\n${buddy('Treasurer', 'Zed Quinn,5,62.50%\nAnn Lee,3,37.50%')}${BUDDY_BOARD}`,
  },
  BetterVoting: {
    'one race': `ballot_id,precinct,${heads()}\n${each((v) => `b-${v.number},,${v.marks('1', '')}`)}`,
    'a ranked race beside it': `ballot_id,precinct,Chair!!Ann Lee,Chair!!Bo Chen,Chair!!overvote_rank,Chair!!has_duplicate_rank,${heads('Board!!*')}\n${each((v) => `b-${v.number},North,2,1,,false,${v.marks()}`)}`,
  },
  'BLT (OpaVote)': {
    plain: BLT,
    'comments, ids and a withdrawal': `# Made up\n${BLT.replace('5 2\n', '5 2 # seats\n-2\n').replace(/^1 /gm, '(b) 1 ')}`,
    'an order of its own': [BLT.replace('1 1 3 0', '1 3 1 0'), { ranked: 'approvals' }],
  },
  ABIF: {
    'listed but rated 0': ABIF,
    'names in the ballots': each(
      (v) =>
        `1: ${STANDING.map((name, place) => `[${name}]/${Number(v.approves[place])}`).join('=')} # ${v.number}`,
    ),
  },
  PrefLib: {
    'no before yes': prefLib(['No', 'Yes'], (v) => `1: {${numbers(v, false).join()}},{${numbers(v).join()}}`),
    'three categories': [
      prefLib(['Yes', 'Maybe', 'No'], (v) => `1: {${numbers(v).join()}},{${numbers(v, false).join()}},{}`),
      { categories: '1' },
    ],
  },
  Pabulib: { 'the vote after other columns': PABULIB },
};

it('has a sample of every format', () =>
  expect(Object.keys(SAMPLES).sort()).toEqual(
    [...TABLE_FORMATS, ...TEXT_FORMATS].map(({ name }) => name).sort(),
  ));

describe.each(Object.entries(SAMPLES))('%s', (format, samples) => {
  it.each(Object.entries(samples))('%s', (_, sample) => {
    const [text, answers] = [sample].flat();
    expect(countOf(sample)).toEqual(COUNT);
    const [account] = read('ballots', text, slate(STANDING), answers).accounts;
    expect(account.format).toBe(format);
    expect(linesOf(account)).toBe(text.replace(/\n$/, '').split('\n').length);
  });
});

const rotated = ({ number }, items) => items.map((_, place) => items[(place + number) % items.length]);

it.each(
  Object.entries({
    'Microsoft Forms': `${MICROSOFT},Board\n${each((v) => `${v.number},${v.time},${v.time},anonymous,,${rotated(v, STANDING).join(';')};`)}`,
    SurveyMonkey: `${MONKEY}\n${monkeyLines((v) => rotated(v, [1, 2, 3, 4, 5]).join())}`,
    'Nextcloud Forms': `User ID,User display name,Timestamp,${heads('Board (*)')}\n${each((v) => `u${v.number},${v.name},${v.time},${rotated(v, [1, 2, 3, 4, 5]).join()}`)}`,
    BetterVoting: `ballot_id,precinct,${heads()}\n${each((v) => `b-${v.number},,${v.marks('5', '0')}`)}`,
    ElectionBuddy: `Annual election\n\n${BUDDY_BOARD.replace('Abstentions: 0', 'Threshold: 2.67')}`,
    BLT: BLT.replace(/(\n1 .*)+/, `\n${each((v) => `1 ${rotated(v, [1, 2, 3, 4, 5]).join(' ')} 0`)}`),
    'ABIF, ranked': `${ABIF}\n2: C0>C1`,
    'ABIF, scored': `${ABIF}\n2: C0/5>C1/2`,
    PrefLib: prefLib([], () => '1: 1,2,3').replace('cat', 'soi'),
    Pabulib: PABULIB.replace('approval', 'ordinal'),
  }),
)('refuses ranks or scores from %s', (_, text) => {
  expect(read('ballots', text, slate(STANDING)).error).toMatch(/not approvals/);
});

it.each([
  ['BLT', BLT.slice(0, BLT.indexOf('"Dag'))],
  ['PrefLib', prefLib(['Yes'], (v) => (v.number < 8 ? '1: 1' : ''))],
  ['Pabulib', PABULIB.slice(0, PABULIB.lastIndexOf('\n'))],
])('refuses a %s file that is cut off', (_, text) => {
  expect(refusal(read('ballots', text, slate(STANDING)))).toContain('cut off');
});
