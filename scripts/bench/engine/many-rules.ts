import { times } from '@/base/arrays';
import type { ElectionData, Rule } from '@/api/api';
import { readInput } from '@/api/input';
import type { Election } from '@/engine/election';
import { decidingContest } from '@/engine/result/nearest';
import { bestBoard } from '@/engine/solver/solver';
import { drawing, type Drawing } from '@/engine/testing/drawing';

const SEATS = 27;
const CANDIDATES = 80;

/** How common each value is among the candidates. */
const SHARES = {
  Gender: { Woman: 27, Man: 73 },
  Career: { Early: 22, Middle: 30, Late: 48 },
  Sector: { Government: 13, Industry: 26, Charity: 9, University: 52 },
  Language: { Spanish: 16, French: 14, English: 70 },
};

const seatsOf = (share: number) => Math.round(share * SEATS);
const least = (attribute: string, value: string, share: number): Rule => ({
  attribute,
  value,
  min: seatsOf(share),
});
const most = (attribute: string, value: string, share: number): Rule => ({
  attribute,
  value,
  max: seatsOf(share),
});

/** Most ask for more of a scarce value than the candidates' share, so they pull against each other. */
const RULES = [
  least('Gender', 'Woman', 0.4),
  least('Career', 'Early', 0.25),
  least('Career', 'Middle', 0.33),
  most('Career', 'Late', 0.38),
  least('Sector', 'Government', 0.15),
  least('Sector', 'Industry', 0.3),
  least('Sector', 'Charity', 0.08),
  most('Sector', 'University', 0.48),
  least('Language', 'Spanish', 0.18),
  least('Language', 'French', 0.18),
  most('Language', 'English', 0.6),
  least('Country', 'K3', 0.1),
  least('Country', 'K5', 0.07),
  { attribute: 'Country', max: seatsOf(0.22) },
];

function byWeight({ random }: Drawing, weights: readonly number[]): number {
  let ticket = random() * weights.reduce((a, b) => a + b);
  return Math.max(
    0,
    weights.findIndex((weight) => (ticket -= weight) < 0),
  );
}

/** A made-up election under 11 to 13 rules. It may have no board. */
function drawnElection(seed: number): ElectionData {
  const draw = drawing(`many rules ${seed}`);
  const { random, between, pick } = draw;
  const width = between(4, 5);
  const members = times(between(5, 6), (row) =>
    times(width, (column) => Math.round((1200 * (0.4 + random())) / ((row + 1) * (1 + column / 2)))),
  );
  const employers = between(20, 40);
  const popularity = pick([130, 1400]);
  const candidates = times(CANDIDATES, (index) => {
    const cell = byWeight(draw, members.flat());
    const values = Object.entries(SHARES).map(([attribute, shares]): [string, string] => [
      attribute,
      Object.keys(shares)[byWeight(draw, Object.values(shares))]!,
    ]);
    return {
      name: `Candidate ${index}`,
      row: Math.floor(cell / width),
      column: cell % width,
      attributes: {
        ...Object.fromEntries(values),
        Employer: `E${Math.floor(random() ** 2 * employers)}`,
        Country: `K${Math.floor(random() ** 1.7 * 14)}`,
      },
      approvals: Math.round(popularity * Math.exp(random() + random() + random() - 1.5)),
    };
  });
  const rules = [
    { attribute: 'Employer', max: employers > 1.25 * SEATS ? 1 : 2 },
    ...draw.shuffled(RULES).slice(0, between(10, 12)),
  ];
  return {
    members,
    seats: SEATS,
    candidates,
    rules,
    level: pick([2, 3]),
    balance: 'whole',
    ifShort: 'nearest',
  };
}

/** The first of those that have a board, each under its description. */
export function manyRulesElections(count: number): [work: string, election: Election][] {
  const found: [string, Election][] = [];
  for (let seed = 0; found.length < count; seed++) {
    const { election } = readInput(drawnElection(seed));
    const contest = decidingContest(election);
    if (!bestBoard(contest)) continue;
    const { rows, columns } = election.membership;
    const size = `${rows.length}×${columns.length}, ${SEATS} seats, ${CANDIDATES} candidates`;
    found.push([
      `${size}, ${election.rules.length} rules${contest.isNearest ? ', outside its bounds' : ''}`,
      election,
    ]);
  }
  return found;
}
