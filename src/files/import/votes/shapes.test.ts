// Made-up files in no named format, which the general reader must take from their values.
import { describe, expect, it } from 'vitest';
import {
  BALLOTS,
  COUNT,
  countOf,
  each,
  heads,
  perCandidate,
  STANDING,
  VOTERS,
} from '@/files/import/testing/election';
import { read, refusal, slate } from '@/files/import/testing/reading';

const grid = (yes?, no?) => `${heads()}\n${each((v) => v.marks(yes, no))}`;
/** The plain grid with further columns in front. */
const beside = (headings, cells) => `${headings},${heads()}\n${each((v) => `${cells(v)},${v.marks()}`)}`;
const MEMBER_NUMBERS = [4182, 977, 15230, 2210, 8, 7345, 3001, 612];
const piles = (heading) =>
  `${heading},${heads()}\n${each((v) => `${v.number === 1 ? 2 : 1},${v.marks()}`).replace(/\n.*$/, '')}`;
const among = (v, from, to) =>
  STANDING.filter((_, place) => v.approves[place] && place >= from && place < to).join(';');

const MARKS = {
  Portuguese: [grid('Sim', 'Não'), { marks: 'Sim' }],
  Finnish: [grid('Kyllä', 'Ei'), { marks: 'Kyllä' }],
  Russian: [grid('За', 'Против'), { marks: 'За' }],
  'Greek, whose yes looks like a no': [grid('Ναι', 'Όχι'), { marks: 'Ναι' }],
  'Czech, beside a known no': [grid('Ano', 'Ne'), { marks: 'Ano' }],
  'circles and crosses': [grid('○', '×'), { marks: '○' }],
  'O and X': [grid('O', 'X'), { marks: 'O' }],
  'ticks and crosses': [grid('✓', 'x'), { marks: '(none)' }],
  'F for “for”': [grid('F', 'A'), { marks: 'F' }],
  'plus and minus': [grid('+', '-'), { marks: '+' }],
  'J and N': [grid('J', 'N'), { marks: 'J' }],
  'a word, or a cross': [grid('Für', 'x'), { marks: 'Für' }],
  'two kinds of yes': [
    `${heads()}\n${each((v) => v.marks(v.number % 2 ? 'Agree' : 'Strongly agree', 'Disagree'))}`,
    { marks: 'Agree|Strongly agree' },
  ],
  'codes with labels': [grid('1 - Yes', '2 - No'), { marks: '1 - Yes' }],
  'codes where 2 is yes': [grid('2', '1'), { marks: '2' }],
  'decimals from a data frame': `,${heads()}\n${each((v) => `${v.number - 1},${v.marks('1.0', '0.0')}`)}`,
  'missing values from R': grid('1', 'NA'),
  'a sentence for a mark': [
    `Zeit,${heads('Vorstand: *')}\n${each((v) => `${v.time},${v.marks('Ich stimme für diese Person', 'Ich stimme nicht für diese Person')}`)}`,
    { marks: 'Ich stimme für diese Person' },
  ],
};

const HEADINGS = {
  'numbered names': `${STANDING.map((name, place) => `${place + 1}. ${name}`).join()}\n${each((v) => v.marks())}`,
  'lettered names': `${STANDING.map((name, place) => `${'abcde'[place]}) ${name}`).join()}\n${each((v) => v.marks())}`,
  'a question for each': `Time,${heads('Do you approve of *?')}\n${each((v) => `${v.time},${v.marks('Yes', 'No')}`)}`,
  'a question for each but the first': `Time,${heads('Do you approve of *?').replace('Do you approve of Ann Lee?', 'Ann Lee')}\n${each((v) => `${v.time},${v.marks('Yes', 'No')}`)}`,
  'a region before each name': `${STANDING.map((name, place) => `${place < 2 ? 'North' : 'South'}: ${name}`).join()}\n${each((v) => v.marks())}`,
  'a misspelt name alone in its contest': [
    `${STANDING.map((name, place) => `${place < 4 ? 'North' : 'South'} [${name}]`)
      .join()
      .replace('Moss', 'Mos')}\n${each((v) => v.marks())}`,
    { 'column-5': 'as:Eve Moss' },
  ],
  'family names first': `${STANDING.map((name) => `"${name.split(' ').reverse().join(', ')}"`).join()}\n${each((v) => v.marks())}`,
  'family names alone': [
    `No.,${STANDING.map((name) => name.split(' ')[1]).join()}\n${each((v) => `${v.number},${v.marks('x', '')}`)}`,
    { 'all-misspelt': 'suggested' },
  ],
  titles: `${heads('Dr *')}\n${each((v) => v.marks())}`,
  'first and last names on two lines': `${[0, 1].map((half) => STANDING.map((name) => name.split(' ')[half]).join()).join('\n')}\n${each((v) => v.marks())}`,
  'a biography on a second line of the cell':
    `${heads('*\nCoast, Law')}\n${each((v) => v.marks())}`.replaceAll('\nCoast, Law', '\n(Coast, Law)'),
  'a line of regions over the names': `,North,,South,,\nPaper,${heads()}\n${each((v) => `${v.number},${v.marks('x', '')}`)}`,
  'a line of regions under the names': [
    `Paper,${heads()}\n,North,North,South,South,South\n${each((v) => `${v.number},${v.marks('x', '')}`)}`,
    { subheadings: 'skip' },
  ],
  'a line of field names under the names': [
    `${heads()}\nq1_a,q1_b,q1_c,q1_d,q1_e\n${each((v) => v.marks())}`,
    { subheadings: 'skip' },
  ],
  'the names of a form’s fields': `_id,${heads('vote/*')}\n${each((v) => `${90210 + v.number},${v.marks()}`)}`,
  'a nickname that is like no name': [grid().replace('Eve Moss', 'Kiki'), { 'column-5': 'as:Eve Moss' }],
  'a nickname with a question mark': [grid().replace('Eve Moss', 'Kiki?'), { 'column-5': 'as:Eve Moss' }],
  'a nickname over unknown marks': [
    `${heads().replace('Eve Moss', 'Kiki')}\n${each((v) => v.marks('Pro', 'Contra'))}`,
    { 'column-5': 'as:Eve Moss', marks: 'Pro' },
  ],
  'a nickname that is its own tick': [
    grid('*', '').replaceAll('Eve Moss', 'Kiki'),
    { 'column-5': 'as:Eve Moss' },
  ],
  'a contest for the chair': `${heads('Board [*]')},Chair [Ann Lee],Chair [Zed Quinn]\n${each((v) => `${v.marks()},1,0`)}`,
  'two rounds': [
    `${heads('Trial [*]')},${heads('Final [*]')}\n${each((v) => `1,1,0,0,0,${v.marks()}`)}`,
    { race: 'Final' },
  ],
  'a comment on each candidate': `${heads()},Comments: Ann Lee\n${each((v) => `${v.marks()},${v.number === 2 ? 'Good' : ''}`)}`,
};

const FILES_AS_THEY_COME = {
  'one right name over unknown marks': [
    `Zeit,Ann Lee,Bo Chan,Ines Diaz,Dag Holme,Eve Mos\n${each((v) => `${v.time},${v.marks('Dafür', 'Dagegen')}`)}`,
    { 'all-misspelt': 'suggested', marks: 'Dafür' },
  ],
  'no right name over unknown marks': [
    `Nr,${heads('* MSc')}\n${each((v) => `${v.number},${v.marks('Voor', 'Tegen')}`)}`,
    { 'all-misspelt': 'suggested', marks: 'Voor' },
  ],
  'a survey with two heading lines in German': `Teilnehmer-ID,Beginn,Wen wählen Sie?,,,,\n,,${heads()}\n${each((v) => `1184${v.number}0077,${v.time},${v.marks('*', '')}`)}`,
  'two heading lines and a motion': [
    `Id,Board,,,,,Budget?\n,${heads()},Response\n${each((v) => `${v.number},${v.marks('*', '')},Yes`)}`,
    { 'column-7': 'ignore' },
  ],
  'the same names under two questions on two lines': [
    `Id,Board,,,,,Auditors,,,,\n,${heads()},${heads()}\n${each((v) => `${v.number},${v.marks()},1,0,0,0,0`)}`,
    { race: 'Board' },
  ],
  'names and a column of ticks for each': `_uuid,vote,${heads('vote/*')}\n${each((v) => `u-${v.number},${v.names(' ').toLowerCase()},${v.marks()}`)}`,
  'a meeting’s report': `Meeting,AGM\nDate,3 May 2031\nPresent,8\n\nParticipant,Joined,${heads()}\n${each((v) => `${v.name},10:0${v.number},${v.marks('Yes', 'No')}`)}`,
  'an abstention beside the names': `${heads()},Abstain\n${each((v) => `${v.marks('x', '')},${v.number === 6 ? 'x' : ''}`)}`,
  'a column for the spoilt in Finnish': [
    `${beside('Hylätty', () => '')}\nx,1,1,1,0,0`,
    { 'column-1': 'filter', 'keep-1': '(blank)' },
  ],
  'a paper marked void across its cells': [
    `${beside('Paper', (v) => v.number)}\n9,VOID,,,,`,
    { spoilt: 'skip' },
  ],
  'a line of test data': [`${beside('Mode', () => 'live')}\ntest,1,1,1,1,1`, { 'keep-1': 'live' }],
  'weights of 1.0': piles('Weight').replace(/^(\d),/gm, '$1.0,'),
  'weights under a heading for an id': [piles('Members'), { 'column-1': 'copies' }],
  'weights under the word for number': [piles('Number'), { 'column-1': 'copies' }],
  'piles of joined names': `Ballots,Approved\n${each((v) => `${v.number === 1 ? 2 : 1},${v.names()}`).replace(/\n.*$/, '')}`,
  'an empty column between the regions': `${heads().replace(',"Inés', ',,"Inés')}\n${each((v) => v.marks().replace(/^(.,.),/, '$1,,'))}`,
  'subtotals for each box': `${beside('Paper', (v) => v.number).replace('\n3,', '\nSubtotal,1,1,2,0,0\n3,')}\nTotal,${COUNT.approvals.join()}`,
  'a heading for each box': beside('Paper', (v) => v.number)
    .replace('\n1,', '\nBox A,,,,,\n1,')
    .replace('\n5,', '\nBox B,,,,,\n5,'),
};

const OTHER_COLUMNS = {
  'remarks that look like marks': beside('Remarks', (v) => (v.number % 2 ? 'checked' : '')),
  'membership numbers': beside('Mitgliedsnummer', (v) => MEMBER_NUMBERS[v.number - 1]),
  ages: [beside('Alter', (v) => 30 + ((v.number * 7) % 23)), { 'column-1': 'ignore' }],
  'seconds since 1970': beside('created', (v) => 1935561600 + v.number * 977),
  'receipts and addresses': beside('Receipt,IP', (v) => `a${v.number}f-77c,192.0.2.7`),
  'dates with points': beside('Päivä', (v) => `${v.number}.5.2031`),
  'a branch': beside('Branch', (v) => (v.number % 3 ? 'North' : 'South')),
  'the ticks on each line': beside('Anzahl Kreuze', (v) => v.approves.filter(Boolean).length),
  'copies in French': [piles('Bulletins'), { 'column-1': 'copies' }],
  'weights in Dutch': [piles('Stemgewicht'), { 'column-1': 'weight' }],
  'weights that a form asked for': [piles('How many votes do you hold?'), { 'column-1': 'weight' }],
  'weights with a unit in brackets': [
    piles('Proxies [held]').replace(heads(), heads('Board [*]')),
    { 'column-1': 'weight' },
  ],
  'weights written with a word': [
    piles('Holding').replace(/^(\d),/gm, '$1 shares,'),
    { 'column-1': 'weight' },
  ],
  'a motion in Spanish': [
    beside('Aprobar las cuentas', (v) => (v.number % 2 ? 'Sí' : 'No')),
    { 'column-1': 'ignore' },
  ],
  'a box for consent': beside('Do you accept the rules?', () => 'Yes'),
  'a spoilt paper': [`${beside('Ungültig', () => '')}\nx,1,1,1,0,0`, { 'keep-1': '(blank)' }],
  'a paper with a remark that it is spoilt': [
    `${beside('Notes', () => '')}\nspoilt,1,1,1,0,0`,
    { 'keep-1': '(blank)' },
  ],
  'a state in words': [`${beside('State', () => 'submitted')}\ndraft,1,1,1,0,0`, { 'keep-1': 'submitted' }],
  'a deleted entry': [`${beside('Entry', () => 'active')}\ndeleted,1,1,1,0,0`, { 'keep-1': 'active' }],
  'a response with no time': [`${beside('Inviato', (v) => v.time)}\n,1,1,0,0,0`, { unfinished: 'skip' }],
};

const REPEATS = {
  'an address in other capitals': [
    `${beside('Sähköposti', (v) => v.email)}\nPIA@example.org ,0,0,0,0,1`,
    { repeated: 'first' },
  ],
  'a name under an unknown heading': [
    `${beside('Imię i nazwisko', (v) => v.name)}\nPia Alt,0,0,0,0,1`,
    { repeated: 'first' },
  ],
  'a name with two spaces': [`${beside('Name', (v) => v.name)}\nPia  Alt,0,0,0,0,1`, { repeated: 'first' }],
  'a name in Japanese': [
    `${beside('氏名', (v) => `山田${'一二三四五六七八'[v.number - 1]}郎`)}\n山田一郎,0,0,0,0,1`,
    { repeated: 'first' },
  ],
  'a membership number': [
    `${beside("N° d'adhérent", (v) => MEMBER_NUMBERS[v.number - 1])}\n977,0,0,0,0,1`,
    { repeated: 'first' },
  ],
  'a code': [`${beside('Kod', (v) => `K-${v.number}7`)}\nK-17,0,0,0,0,1`, { repeated: 'first' }],
  'a code of letters': [
    `${beside('Clave', (v) => v.name.replace(' ', '_'))}\nPia_Alt,0,0,0,0,1`,
    { repeated: 'first' },
  ],
  'a code with another name': [
    `${beside('Kod,Name', (v) => `K-${v.number}7,${v.name}`)}\nK-17,P. Alt,0,0,0,0,1`,
    { repeated: 'first' },
  ],
  'a telephone number': [
    `${beside('Phone', (v) => `+44 7700 90012${v.number}`)}\n+44 7700 900121,0,0,0,0,1`,
    { repeated: 'first' },
  ],
  'first and last names': [
    `${beside('Vorname,Nachname', (v) => v.name.replace(' ', ','))}\nPia,Alt,0,0,0,0,1`,
    { repeated: 'first' },
  ],
  'a shared first name is no repeat': beside('Vorname,Nachname', (v) => `Pia,${v.name.split(' ')[1]}`),
  'a line for each approval': [
    `Voter,Choice\n${each((v) => v.names('\n', `${v.email},*`).slice(1, -1) || `${v.email},`)}`,
    { repeated: 'join' },
  ],
};

const LISTS = {
  'on lines within the cell': `Date,Choices\n${each((v) => `${v.time},${v.names('\n')}`)}`,
  'under a heading of preferences': `Date,Tick your preferences\n${each((v) => `${v.time},${v.names()}`)}`,
  'with bars': `id,vote\n${each((v) => `${v.number},${v.names(' | ')}`)}`,
  'with slashes': `id,vote\n${each((v) => `${v.number},${v.names(' / ')}`)}`,
  'as JSON': `id,vote\n${each((v) => `${v.number},"[${v.names(',', '""*""').slice(1, -1)}]"`)}`,
  'as a Python list': `id,vote\n${each((v) => `${v.number},"[${v.names(', ', "'*'").slice(1, -1)}]"`)}`,
  'in a sentence': `id,vote\n${each((v) => `${v.number},${v.names(', ').replace(/, (?=[^,]+$)/, ' and ')}`)}`,
  'with Japanese commas': `日時,候補者\n${each((v) => `2031年5月3日,${v.names('、')}`)}`,
  'with biographies': `Date,Choices\n${each((v) => `${v.time},${v.names(', ', '* (Chile, industry; since 2020)')}`)}`,
  'with a biography after a dash': `Date,Choices\n${each((v) => `${v.time},${v.names(';', '* – Professor, Lund')}`)}`,
  numbered: `Date,Choices\n${each((v) => `${v.time},${v.names(';', '1. *')}`)}`,
  'with a word for nobody': `Date,Choices\n${each((v) => `${v.time},${v.names().replace('""', 'Enthaltung')}`)}`,
  'without accents': [
    `Date,Choices\n${each((v) => `${v.time},${v.names().replace('Inés Díaz', 'Ines Diaz')}`)}`,
    { 'candidates:ines diaz': 'as:Inés Díaz' },
  ],
  'a name to a column': [
    `Paper,Vote 1,Vote 2,Vote 3,Vote 4,Vote 5\n${each((v) => `${v.number},${v.names(',').slice(1, -1)}`)}`,
    { 'all-name-columns': 'suggested' },
  ],
  'a question for each region': `Date,North,South\n${each((v) => `${v.time},${among(v, 0, 2)},${among(v, 2, 5)}`)}`,
  'a question that most answer with none': [
    `Date,North,South\n${each((v) => `${v.time},${among(v, 0, 4)},${among(v, 4, 5) || 'None of these'}`)}`,
    { 'column-3': 'names', 'candidates:none of these': 'ignore' },
  ],
  'a question whose only name is misspelt': [
    `Date,North,South\n${each((v) => `${v.time},${among(v, 0, 4)},${among(v, 4, 5).replace('Moss', 'Mos')}`)}`,
    { 'column-3': 'names', 'candidates:eve mos': 'as:Eve Moss' },
  ],
  'beside a voter who is a candidate': `Wähler,Stimme\n${each((v) => `${v.number === 2 ? 'Bo Chen' : v.name},${v.names()}`)}`,
  'under a title that names a candidate': `Returning officer: Zed Quinn\nNominees,Ann Lee and others\n\nDate,Choices\n${each((v) => `${v.time},${v.names()}`)}`,
  'beside a vote for the chair': `Date,Board,Chair\n${each((v) => `${v.time},${v.names()},${STANDING[v.number % 2]}`)}`,
};

const OTHER_LINES = {
  'a line of dashes under the names': [grid().replace('\n', '\n-,-,-,-,-\n'), { subheadings: 'skip' }],
  'a fence from Markdown': `\`\`\`csv\n${grid()}\n\`\`\``,
  'a total in Finnish': `${beside('Nro', (v) => v.number)}\nYhteensä,${COUNT.approvals.join()}`,
  'a total with no label': `${grid()}\n\n${COUNT.approvals.join()}`,
  'a total and shares': `${beside('Paper', (v) => v.number)}\nTotal,${COUNT.approvals.join()}\nShare,63%,38%,75%,38%,25%`,
  'a total above the ballots': beside('Paper', (v) => v.number).replace(
    '\n',
    `\nTotal,${COUNT.approvals.join()}\n`,
  ),
  'an unknown word for a total above the ballots': beside('Nro', (v) => v.number).replace(
    '\n',
    `\nYhteensä,${COUNT.approvals.join()}\n`,
  ),
  'headings on every page': `${beside('Paper', (v) => v.number).replace('\n5,', `\nPaper,${heads()}\n5,`)}`,
  'a signature under crosses': `${grid('x', '0')}\n\nCounted by Zed Quinn,,,,`,
  'a signature under named voters': `${beside('Name', (v) => v.name)}\n\nExported on 3 May 2031 by Zed Quinn,,,,,`,
  'a footer under lists': `Email,Choices\n${each((v) => `${v.email},${v.names()}`)}\nGenerated by the voting service,`,
  'a count of responses at the foot': `${beside('Voter', (v) => v.email)}\nResponses:,8,,,,`,
  'numbered lines that were never used': [
    `Paper,${heads()}\n${each((v) => `${v.number},${v.marks()}`)}\n9,,,,,\n10,,,,,\n11,,,,,`,
    { unmarked: 'skip' },
  ],
};

describe.each(
  Object.entries({ MARKS, HEADINGS, FILES_AS_THEY_COME, OTHER_COLUMNS, REPEATS, LISTS, OTHER_LINES }),
)('%s', (_, samples) => {
  it.each(Object.entries(samples))('%s', (_name, sample) => expect(countOf(sample)).toEqual(COUNT));
});

it.each(
  Object.entries({
    'in French': `Candidat,Voix,%\n${perCandidate((name, votes) => `${name},${votes},${votes * 12.5}`)}`,
    'in Polish, with places': `Lp.,Kandydat,Głosy\n${perCandidate((name, votes, place) => `${place + 1},${name},${votes}`)}`,
    'with first and last names': `Nachname,Vorname,Stimmen\n${perCandidate((name, votes) => `${name.split(' ').reverse().join()},${votes}`)}`,
    'with a unit': `Option,Result\n${perCandidate((name, votes) => `${name},${votes} votes`)}`,
    'with a share in the cell': `Option,Result\n${perCandidate((name, votes) => `${name},${votes} (${votes * 12.5} %)`)}`,
    'for and against': `Candidate,For,Against,Abstain\n${perCandidate((name, votes) => `${name},${votes},${8 - votes},0`)}`,
    'yes and no in German': `Name,Ja,Nein,Enthaltung\n${perCandidate((name, votes) => `${name},${votes},${8 - votes},0`)}`,
    'in parts with their sum': `Candidate,Post,Online,Total\n${perCandidate((name, votes) => `${name},2,${votes - 2},${votes}`)}`,
    'in parts with their sum in Finnish': [
      `Ehdokas,Posti,Verkko,Yhteensä\n${perCandidate((name, votes) => `${name},2,${votes - 2},${votes}`)}`,
      { approvals: '4' },
    ],
    'yes and no with their sum': `Candidate,Yes,No,Total\n${perCandidate((name, votes, place) => `${name},${votes},${place},${votes + place}`)}`,
    'two unknown answers with their sum': [
      `Candidate,Kyllä,Ei,Total\n${perCandidate((name, votes) => `${name},${votes},${8 - votes},8`)}`,
      { approvals: '2' },
    ],
    'beside a date': `Candidate,Votes,Counted\n${perCandidate((name, votes) => `${name},${votes},2031-05-03`)}`,
    'beside an address': `Name,Email,Votes\n${perCandidate((name, votes, place) => `${name},c${place}@example.org,${votes}`)}`,
    'beside who is elected': `Candidate,Votes,Elected\n${perCandidate((name, votes) => `${name},${votes},${votes > 4 ? 'Yes' : 'No'}`)}`,
    'a summary of a survey': `Q1. Whom do you approve?\nAnswer Choices,Responses,\n${perCandidate((name, votes) => `${name},${votes * 12.5}%,${votes}`)}\n,Answered,8\n,Skipped,0`,
    'a total in Finnish': `Ehdokas,Äänet\n${perCandidate((name, votes) => `${name},${votes}`)}\nYhteensä,19`,
    'a line for each place of voting': [
      `Station,Candidate,Votes\n${perCandidate((name, votes) => `Hall,${name},2\nPost,${name},${votes - 2}`)}`,
      { repeats: 'add' },
    ],
    'beside another office': [
      `Office,Candidate,Votes\nChair,Ann Lee,7\nChair,Bo Chen,1\n${perCandidate((name, votes) => `Board,${name},${votes}`)}`,
      { repeats: 'only:Board' },
    ],
    'on one line': [`${heads()}\n${COUNT.approvals.join()}`, { across: 'totals' }],
    'a column for each voter': [
      `Candidate,${VOTERS.join()}\n${perCandidate((name, _, place) => `${name},${BALLOTS.map((ballot) => (ballot[place] ? 'x' : '')).join()}`)}`,
      { approvals: '2+3+4+5+6+7+8+9' },
    ],
    'typed with colons': perCandidate((name, votes) => `${name}: ${votes}`),
  }),
)('totals %s', (_, sample) => expect(countOf(sample).approvals).toEqual(COUNT.approvals));

const ranked = (v, places = 5) =>
  STANDING.map((_, place) => ((place + v.number) % 5) + 1).map((rank) => (rank > places ? '' : rank));

it.each(
  Object.entries({
    'a first and a second place': `${heads()}\n${each((v) => ranked(v, 2).join())}`,
    'scores up to 2': `${heads()}\n${each((v) =>
      ranked(v)
        .map((rank) => rank % 3)
        .join(),
    )}`,
    'places in words': `${heads()}\n${each((v) =>
      ranked(v)
        .map((rank) => ['Erste', 'Zweite', 'Dritte', 'Vierte', 'Fünfte'][rank - 1])
        .join(),
    )}`,
    'numbered choices': `${heads()}\n${each((v) =>
      ranked(v, 3)
        .map((rank) => rank && `Choice ${rank}`)
        .join(),
    )}`,
    stars: `${heads()}\n${each((v) =>
      ranked(v)
        .map((rank) => '★'.repeat(rank))
        .join(),
    )}`,
    'a column for each place': `Voter,1st choice,2nd choice\n${each((v) => `${v.email},${STANDING[v.number % 5]},${STANDING[(v.number + 1) % 5]}`)}`,
    'an order with signs': `Voter,Vote\n${each((v) => `${v.email},${STANDING[v.number % 5]} > ${STANDING[(v.number + 1) % 5]}`)}`,
    'scores in the cell': `Voter,Vote\n${each((v) => `${v.email},${perCandidate((name, _, place) => `${name}: ${ranked(v)[place]}`).replaceAll('\n', '; ')}`)}`,
    'a few scores in the cell': `Voter,Vote\n${each((v) => `${v.email},${v.names(';', `* (${(v.number % 3) + 1})`)}`)}`,
    'totals of points': `Candidate,Points\n${perCandidate((name, votes) => `${name},${votes * 7}`)}`,
  }),
)('refuses %s', (_, text) => expect(refusal(read('ballots', text, slate(STANDING)))).toMatch(/rank|score/i));

it('does not take every name for an approval where each has its answer in the cell', () => {
  const cell = (v) =>
    STANDING.map((name, place) => `${name}: ${v.approves[place] ? 'Yes' : 'No'}`).join('\n');
  expect(countOf(`Date,Board\n${each((v) => `${v.time},"${cell(v)}"`)}`)).toEqual(COUNT);
});

it('refuses two files that were joined with the names in another order', () => {
  const text = `${grid()}\n${STANDING.toReversed().join()}\n1,1,0,0,0`;
  expect(read('ballots', text, slate(STANDING)).error).toMatch(/^Line 10: .*another candidate/);
});
