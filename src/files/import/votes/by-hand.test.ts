// Made-up sheets as tellers keep them by hand, and made-up surveys.
import { describe, expect, it } from 'vitest';
import { times } from '@/base/arrays';
import { countBatch } from '@/plan/votes/batches';
import { reconcile } from '@/plan/votes/reconciliation';
import { COUNT, countOf, each, heads, perCandidate, STANDING } from '@/files/import/testing/election';
import { imported, read, refusal, slate, votesOf } from '@/files/import/testing/reading';
import { negates } from './words';

const PLAN = slate(STANDING);
const reading = (text, answers = {}) => read('ballots', text, PLAN, answers);
const counted = (text, answers = {}) => votesOf(imported('ballots', text, PLAN, answers));
const doubtsOf = (text) => reading(text).questions.flatMap(({ key, isDoubt }) => (isDoubt ? [key] : []));

const named = (yes = 'x', label = (v) => v.name) =>
  `Voter,${heads()}\n${each((v) => `${label(v)},${v.marks(yes, '')}`)}`;
const noted = (note = () => '') =>
  `No,${heads()},Anm.\n${each((v) => `${v.number},${v.marks('1', '')},${note(v)}`)}`;
const COUNTS = COUNT.approvals.join();
const long = (yes, no, voter = (v) => v.name) =>
  `Voter,Candidate,Vote\n${each((v) => perCandidate((name, _, place) => `${voter(v, place)},${name},${v.approves[place] ? yes : no}`))}`;

describe('asks nothing of', () =>
  it.each(
    Object.entries({
      'ticks written OK over their counts': `${named('OK')}\nAnzahl,${COUNTS}`,
      'counts of yes, maybe and no': `${named()}\nCount,${COUNT.approvals.map((yes) => `${yes}:0:${8 - yes}`).join()}`,
      'counts, shares, places and a word': `${named()}\nYht.,${COUNTS}\n%,63%,38%,75%,38%,25%\nSija,2,3,1,3,5\n,,,,,\nKommentit,,,,,`,
      'a motion that one voter is against': `${heads()},Adopt the budget?\n${each((v) => `${v.marks()},${v.number === 2 ? 'No' : 'Yes'}`)}`,
      'the turnout': `${named()}\nTurnout,80%,,,,`,
      'a total for each box': `${named().replace('\nSam', '\nTotal hall,1,1,2,0,0\nSam')}\nTotal post,4,2,4,3,2`,
      'support, neutral and oppose': `${heads()}\n${each((v) => v.marks('Support', v.number % 2 ? 'Oppose' : 'Neutral'))}`,
      'n/a beside x': `${heads()}\n${each((v) => v.marks('x', 'n/a'))}`,
      'family names first in a question': `Time,${STANDING.map((name) => `"Board [${name.split(' ').reverse().join(', ')}]"`).join()}\n${each((v) => `${v.time},${v.marks()}`)}`,
      'a numbered question for each': `Timestamp,${STANDING.map((name, place) => `Q${place + 1}. Should ${name} be elected?`).join()}\n${each((v) => `${v.time},${v.marks('Yes', 'No')}`)}`,
      'comments on each candidate': `Time,Choices,${heads('Comments on *')}\n${each((v) => `${v.time},${v.names()},${v.number === 1 ? 'Fine,Good,,,' : ',,,,'}`)}`,
      'a line for each voter and candidate': long('Yes', 'No'),
      'the same under “Name”': long('Yes', 'No').replace('Candidate', 'Name'),
      'the same in ones and zeros': long('1', '0'),
      'the same with each voter named once': long('x', '', (v, place) => (place === 0 ? v.name : '')),
      'the same sorted by candidate': `Candidate,Voter,Vote\n${perCandidate((name, _, place) => each((v) => `${name},${v.email},${v.approves[place] ? 'For' : 'Against'}`))}`,
      'members with a weight and a list': `Member,Weight,Approved\n${each((v) => `${v.name},1,${v.names()}`)}`,
      'members with votes and a list': `Name,Weight,Votes\n${each((v) => `${v.name},1,${v.names()}`)}`,
      'those approved beside those opposed': `Time,Whom do you oppose?,Whom do you support?\n${each((v) => `${v.time},${STANDING.filter((_, place) => !v.approves[place]).join(';')},${v.names()}`)}`,
    }),
  )('%s', (_, text) => expect([countOf(text), doubtsOf(text)]).toEqual([COUNT, []])));

describe('asks once about', () =>
  it.each(
    Object.entries({
      'winners under a gap': [`${named()}\n\nVoittaja,x,,x,,`, 'foot'],
      'winners under the counts': [`${named()}\nCount,${COUNTS}\nNew Board,x,,x,,`, 'foot'],
      'winners in words': [`${named()}\nResult,elected,,elected,,`, 'foot'],
      'winners straight under the names': [`${named()}\nWinner,x,,x,,`, 'stray'],
      'winners under first names': [`${named('x', (v) => v.name.split(' ')[0])}\nWinner,x,,x,,`, 'stray'],
      'winners under numbers, without a label': [`${named('x', (v) => v.number)}\n,x,,x,,`, 'stray'],
      'incumbents over the ballots': [named().replace('\n', '\nIncumbent,,x,,x,\n'), 'stray'],
      'the name of a box among the voters': [named().replace('\nSam', '\nBox 2,,,,,\nSam'), 'stray'],
      'a remark beside a name': [named().replace('\nSam', '\nZoe Ash (guest),x,x,,,\nSam'), 'stray'],
      'a paper that is invalid for a reason': [`${noted()}\n9,1,1,1,1,1,signed so it is invalid`, 'spoilt'],
      'a note in any language': [`${noted()}\n9,1,1,1,1,1,hylätty`, 'noted-7'],
      'two lines that were never used': [`${named('x', (v) => v.number)}\n9,,,,,\n10,,,,,`, 'stray'],
      'a table of results below': [
        `Voter,Approved\n${each((v) => `${v.name},${v.names()}`)}\n\nCandidate,Votes\n${perCandidate((name, votes) => `${name},${votes}`)}`,
        'foot',
      ],
      'a rare value': [`${noted(() => 'ok then')}\n9,1,1,1,1,1,too late`, 'noted-7'],
    }),
  )('%s', (_, [text, key]) => {
    expect(doubtsOf(text)).toEqual([key]);
    expect(counted(text, { [key]: 'skip' })).toEqual(COUNT);
  }));

it('notices a note far down a long sheet, but not a voter’s comment on a form', () => {
  const lines = times(3500, (line) => `${line + 1},1,,${line % 2 || ''},,,${line === 3400 ? 'late' : ''}`);
  expect(doubtsOf(`No,${heads()},Anm.\n${lines.join('\n')}`)).toEqual(['noted-7']);
  const form = `Time,Board,Anything to add?\n${each((v) => `${v.time},${v.names()},${v.number === 2 ? 'Thanks' : ''}`)}`;
  expect(doubtsOf(form)).toEqual([]);
});

it('keeps an invalid paper as spoilt, if told to', () => {
  const plan = imported('ballots', `${noted()}\n9,VOID,,,,,`, PLAN, { spoilt: 'spoilt' });
  expect(votesOf(plan)).toEqual(COUNT);
  expect(reconcile(plan)).toMatchObject({ received: 9, spoilt: 1 });
});

it('takes an answer about totals that now add up', () => {
  const { questions } = reading(`${named()}\nTotal,${COUNTS}`, { totals: 'ignore' });
  expect(questions.find(({ key }) => key === 'totals').answer).toBe('ignore');
});

it('checks a line of counts under marks that it had to ask about', () => {
  expect(countOf([`${named('Kyllä')}\nYht.,${COUNTS}`, { marks: 'Kyllä' }])).toEqual(COUNT);
  expect(refusal(reading(`${named()}\nYht.,5,3,6,3,3`))).toContain('its numbers add up to 2');
});

it('asks which answers approve, where each voter has a line for each candidate', () => {
  expect(countOf([long('Kyllä', 'Ei'), { 'keep-3': 'Kyllä' }])).toEqual(COUNT);
  expect(counted(long('Yes', 'No'), { 'keep-3': 'Yes', repeated: 'join' })).toEqual(COUNT);
  expect(reading(`${long('Yes', 'No')}\nPia Alt,Bo Chen,Yes`).error).toContain('earlier line for “Bo Chen”');
});

it.each([
  ['0', '1'],
  ['', '2'],
])('suggests that proxies come on top of the voter’s own vote: %j and %j', (none, held) => {
  const text = `Member,Proxies,${heads()}\n${each((v) => `${v.name},${v.number === 1 ? held : none},${v.marks()}`)}`;
  const more = Number(held);
  expect(reading(text).questions.find(({ answer }) => answer === null).suggestion).toBe('proxies');
  expect(counted(text, { 'column-2': 'proxies' })).toEqual({
    ballots: 8 + more,
    approvals: [5 + more, 3, 6 + more, 3, 2],
  });
});

it('counts proxies that are named, if told to', () => {
  const text = `Member,Proxy for,${heads()}\n${each((v) => `${v.name},${v.number === 1 ? 'Zoe Ash; Al Bee' : ''},${v.marks()}`)}`;
  expect([doubtsOf(text), counted(text)]).toEqual([['column-2'], COUNT]);
  expect(counted(text, { 'column-2': 'proxies' })).toEqual({ ballots: 10, approvals: [7, 3, 8, 3, 2] });
});

describe('a question that negates', () => {
  it.each([
    ['Which candidates do you NOT approve of?', true],
    ['Who should not be elected?', true],
    ['Cross out those you don’t want', true],
    ['Vote against (up to 3)', true],
    ['Wen lehnen Sie ab, wen wollen Sie nicht?', true],
    ['Whom do you approve? Do not tick more than 3.', false],
    ['Whom do you like least?', true],
    ['Tick at least one', false],
    ['Vote for or against each candidate', false],
    ['Tick all you like (leave blank if you do not wish to vote)', false],
    ['Board of a not-for-profit', false],
  ])('%s: %s', (question, isNegated) => expect(negates(question)).toBe(isNegated));

  it.each([
    `Time,Whom do you oppose?\n${each((v) => `${v.time},${STANDING.filter((_, place) => !v.approves[place]).join(';')}`)}`,
    `Time,${heads('Whom do you oppose? [*]')}\n${each((v) => `${v.time},${v.marks('', 'x')}`)}`,
  ])('is quoted and asked about: %#', (text) => {
    expect(refusal(reading(text))).toContain('asked “Whom do you oppose?”');
    expect(counted(text, { ticks: 'oppose' })).toEqual(COUNT);
    expect(reading(text, { ticks: 'oppose' }).summary).toContain(
      'The voters were asked: “Whom do you oppose?”',
    );
  });
});

it('asks nothing about the other questions of a survey, and once where two name the candidates', () => {
  const others = times(30, (index) => [
    `Rate service ${index}`,
    `Uses tool ${index}`,
    `What is your favourite ${index}`,
  ]).flat();
  const answers = (v) =>
    times(
      30,
      (index) =>
        `${1 + ((v.number * (index + 2)) % 5)},${(v.number + index) % 3 ? 'Yes' : 'No'},Thing ${'abcdefg'[(v.number + index) % 7]}`,
    ).join();
  const survey = (headings, cells) =>
    `Time,${others.join()},${headings}\n${each((v) => `${v.time},${answers(v)},${cells(v)}`)}`;
  for (const text of [survey('Board', (v) => v.names()), survey(heads('Board [*]'), (v) => v.marks())]) {
    expect(doubtsOf(text)).toEqual([]);
    expect(counted(text)).toEqual(COUNT);
  }
  const twice = survey('Whom have you met?,Board', (v) => `${STANDING.join(';')},${v.names()}`);
  expect(doubtsOf(twice)).toEqual(['question']);
  expect(counted(twice, { question: '93' })).toEqual(COUNT);
});

describe('totals', () => {
  const lines = perCandidate((name, votes) => `${name},${votes}`).split('\n');
  const underRegions = (north, south) =>
    ['Candidate,Votes', north, ...lines.slice(0, 2), south, ...lines.slice(2)].join('\n');
  const boxes = `Box,${heads()},Blank,Ballots\nHall,2,2,2,2,2,1,3\nPost,3,1,4,1,0,0,5`;

  it.each(
    Object.entries({
      'under regions': underRegions('Coast,', 'Inland,'),
      'under regions with their sums': underRegions('Coast,8', 'Inland,11'),
      'over remarks': `Candidate,Votes\n${lines.join('\n')}\nTurnout,80%\nElected,Ann Lee\nNone of the above,1`,
      'with a share beside the count': `Candidate,Votes (%)\n${perCandidate((name, votes) => `${name},${votes} (${votes * 12.5}%)`)}`,
      'beside their shares': `Candidate,Votes (%),Votes\n${perCandidate((name, votes) => `${name},${votes * 12},${votes}`)}`,
      'of support': `Candidate,Oppose,Neutral,Support\n${perCandidate((name, votes) => `${name},${7 - votes},1,${votes}`)}`,
      'with family names first': `Candidate,Votes\n${perCandidate((name, votes) => `"${name.split(' ').reverse().join(', ')}",${votes}`)}`,
      'by box': [boxes, { across: 'totals' }],
      'by box, with their sum in any language': [`${boxes}\nYht.,${COUNTS},1,8`, { across: 'totals' }],
      'in a list for each box': [
        `Candidate,Votes\nHall,\n${perCandidate((name) => `${name},2`)}\nPost,\n${perCandidate((name, votes) => `${name},${votes - 2}`)}`,
        { repeats: 'add' },
      ],
    }),
  )('%s', (_, sample) => expect(countOf(sample).approvals).toEqual(COUNT.approvals));

  it('add up the ballots of the boxes too', () =>
    expect(countBatch(imported('ballots', boxes, PLAN, { across: 'totals' }).batches[0])).toMatchObject({
      received: 8,
      blank: 1,
    }));

  it.each(['Votes (%)', '% of ballots', 'Approval in per cent'])('under “%s” are not counted', (heading) =>
    expect(
      refusal(reading(`Candidate,${heading}\n${perCandidate((name, votes) => `${name},${votes * 12}`)}`)),
    ).toContain('percentages'),
  );

  it('are doubted where their sum or their title says that they are percentages', () => {
    const shares = `Candidate,Result\n${perCandidate((name, _, place) => `${name},${[26, 16, 32, 16, 10][place]}`)}`;
    expect(refusal(reading(`${shares}\nTotal,100%`))).toContain('percentages');
    expect(reading(shares).warnings.join()).toContain('add up to 100');
    expect(reading(`Results in %\n${shares.replace('26', '66')}`).warnings.join()).toContain(
      '“Results in %”',
    );
    expect(reading(`Turnout 64 %\n${shares.replace('26', '66')}`).warnings).toEqual([]);
  });

  it('keep a misspelt candidate whose total is the sum of their neighbours’', () =>
    expect(refusal(reading('Candidate,Votes\nKiki,5\nBo Chen,3\nEve Moss,2'))).toContain(
      'no candidate called “Kiki”',
    ));

  it('may be weighted, and then exceed the ballots', () => {
    const text = `Candidate,Votes\n${perCandidate((name, votes) => `${name},${votes * 10}`)}\nBallots cast,8`;
    expect(doubtsOf(text)).toEqual(['weighted']);
    expect(reconcile(imported('ballots', text, PLAN, { weighted: 'yes' })).faults).toEqual([]);
    expect(imported('ballots', `${text}\nTotal weight,80`, PLAN).batches[0]).toMatchObject({
      isWeighted: true,
      weight: '80',
      received: '8',
    });
  });
});
