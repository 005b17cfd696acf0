import { expect, it } from 'vitest';
import { times } from '@/base/arrays';
import { beforeTheVote } from '@/engine/election';
import { decide } from '@/engine/result/decide';
import { checkSlate } from '@/engine/slate/check';
import { allowedBoards } from '@/engine/testing/bylaws/allowed-boards';
import { drawnElection } from '@/engine/testing/bylaws/elections';
import { patch } from '@/plan/edits/people-edits';
import { addTrialBallots } from '@/plan/edits/trial-votes';
import { exampleProject } from '@/plan/examples/example-project';
import { paperExample } from '@/plan/examples/examples';
import { checkPlan } from '@/plan/model/check';
import { countOf } from '@/plan/testing/counting';
import { planWith } from '@/plan/testing/votes';
import { ballotEffectText } from './ballot-effect';
import { caseDifference } from './cases';
import { electionRuleSentences } from './election-rules';
import { resultNotes } from './result';
import { ruleStanding } from './rule-standing';

const project = exampleProject();
const [gender, employer] = project.attributes.map(({ id }) => id);
const withRules = (plan, ...rules) => ({
  ...plan,
  rules: rules.map((rule, index) => ({
    id: `r${index}`,
    attribute: '',
    value: null,
    min: null,
    max: null,
    ...rule,
  })),
});

it('states the rules of a plan with no table, and no bound', () => {
  expect(electionRuleSentences(checkPlan(project).election, '10%')).toEqual([
    'At most 2 board members have the same employer.',
    'At least 40% of the board (4 seats) have Gender: Woman.',
    'A winner needs approval on at least 10% of the ballots that are not spoilt.',
    'If there are too few suitable candidates, a seat that nobody can take within the rules stays open.',
  ]);
});

it('states the bounds of the paper’s example, and a rule on a column', () => {
  const paper = paperExample();
  const plan = withRules(paper, { axis: 'columns', value: paper.columns[1].id, min: '1', max: '1' });
  expect(electionRuleSentences(checkPlan(plan).election, '').slice(0, 4)).toEqual([
    'Seats by region: A 3–4; B 2–3.',
    'Seats by specialty: X 2–3; Y 1–2; Z 1–2.',
    'Each pair of region and specialty also gets its share, rounded down or up.',
    'Exactly 1 board member is from specialty Y.',
  ]);
});

it('says what an open seat needs', () => {
  const { election, tally } = countOf(
    withRules(
      project,
      { attribute: gender, value: 'Woman', min: '7' },
      { attribute: employer, value: 'Harrowmere', max: '2' },
    ),
  );
  expect(resultNotes(election, tally)).toEqual([
    '1 seat stays open, because the candidates can fill no more within the rules. Whoever takes it must have Gender: Woman. The rules allow no more from Employer: Harrowmere.',
  ]);
});

it.each([
  [[{ attribute: gender, value: 'Woman', min: '7' }], 'Woman needs 1 more candidate.'],
  [[{ attribute: gender, value: 'Woman', min: '8' }], 'Woman cannot reach 8 with the 5 seats to be filled.'],
  [
    [{ attribute: gender, value: 'Man', max: '1' }],
    'Man already has 2 continuing members, more than the rule allows.',
  ],
  [
    [{ attribute: gender, value: 'Man', min: '50%', max: '50%' }],
    'On a board of 9 it asks for at least 5 and allows at most 4.',
  ],
  [
    [
      { attribute: gender, value: 'Man', min: '5' },
      { attribute: gender, max: '4' },
    ],
    'It contradicts rule 2.',
  ],
  [[{ attribute: gender, min: '5' }], 'The minimums on this add up to 10 seats, and the board has 9.'],
])('warns at a rule only where no full board keeps the rules: %#', (rules, warning) => {
  const plan = { ...withRules(project, ...rules), ifShort: 'nearest' };
  expect(ruleStanding(plan, plan.rules[0]).warnings).toEqual([warning]);
  expect(allowedBoards(checkPlan(plan).election)).toEqual([]);
});

it('shows how the board and the slate stand against a rule', () => {
  expect(project.rules.map((rule) => ruleStanding(project, rule))).toEqual([
    {
      summary:
        'It limits Northgate Systems (1 continuing and 3 standing) and Quillon Labs (1 continuing and 2 standing).',
      warnings: [],
    },
    {
      summary: 'That is at least 4 of the board’s 9 seats. It counts 2 continuing members and 4 candidates.',
      warnings: [],
    },
  ]);
});

it('tells voters truly who is certain of a seat and who cannot win', () => {
  const met = times(400, (seed) => {
    const election = drawnElection('small', `ballot ${seed}`);
    const boards = allowedBoards(beforeTheVote(election));
    const standing = [...election.candidates.keys()].filter(
      (index) => boards.length > 0 && !election.candidates[index].withdrawn,
    );
    const { certain, hopeless, open } = checkSlate(election);
    expect(certain).toEqual(
      standing.filter((index) => boards.every(({ elected }) => elected.includes(index))),
    );
    expect(hopeless).toEqual(
      standing.filter((index) => boards.every(({ elected }) => !elected.includes(index))),
    );
    return certain.length > 0 && hopeless.length > 0 && open > 0;
  });
  expect(met).toContain(true);
});

it('says what a ticked ballot would change', () => {
  const plan = paperExample();
  const before = checkPlan(plan).election;
  const effect = (copies) => {
    const after = checkPlan(addTrialBallots(new Set([plan.candidates[2].id]), copies)(plan)).election;
    return ballotEffectText(before, decide(before), decide(after), 'They');
  };
  // Clara Voss has 51 approvals and Ben Okoye 58.
  expect([6, 7, 8].map(effect)).toEqual([
    'They would change no winner.',
    'They would make a tie between Ben Okoye and Clara Voss.',
    'They would seat Clara Voss in place of Ben Okoye.',
  ]);
});

it('says how one case differs from another', () => {
  const named = (names) => names.map((name) => ({ id: name, name }));
  const table = patch({ rows: named(['North', 'South']), columns: named(['Law', 'Art']), candidates: [] })(
    planWith(),
  );
  const { membership } = checkPlan(table);
  expect(
    [
      [0, 0, 1, 1],
      [0, 1, 0, 1],
      [0, 0, 0, 2],
      [0, 2, 0, 0],
    ].map((seats) => caseDifference(membership, [1, 0, 0, 1], seats)),
  ).toEqual([
    'In Law, a seat moves from North to South.',
    'In North, a seat moves from Law to Art.',
    'A seat moves from North / Law to South / Art.',
    '2 seats move from North / Law and South / Art to North / Art (2).',
  ]);
});
