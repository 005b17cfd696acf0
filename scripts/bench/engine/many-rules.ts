import { times } from '@/base/arrays';
import type { ElectionData, Rule } from '@/api/api';
import { drawing, type Drawing } from '@/engine/testing/drawing';

/** How common each value is among the candidates. */
const SHARES = {
  Gender: { Woman: 27, Man: 73 },
  Career: { Early: 22, Middle: 30, Late: 48 },
  Sector: { Government: 13, Industry: 26, Charity: 9, University: 52 },
  Language: { Spanish: 16, French: 14, English: 70 },
};

/** Most ask for more of a scarce value than the candidates' share, so they pull against each other. */
function rulesFor(seats: number): Rule[] {
  const least = (attribute: string, value: string, share: number) => ({
    attribute,
    value,
    min: Math.round(share * seats),
  });
  const most = (attribute: string, value: string, share: number) => ({
    attribute,
    value,
    max: Math.round(share * seats),
  });
  return [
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
    { attribute: 'Country', max: Math.round(0.22 * seats) },
  ];
}

function byWeight({ random }: Drawing, weights: readonly number[]): number {
  let ticket = random() * weights.reduce((a, b) => a + b);
  return Math.max(
    0,
    weights.findIndex((weight) => (ticket -= weight) < 0),
  );
}

/** A made-up election of 27 seats and 80 candidates under 11 to 13 rules. It may have no board. */
export function manyRulesElection(seed: number, seats = 27, standing = 80): ElectionData {
  const draw = drawing(`many rules ${seed}`);
  const { random, between, pick } = draw;
  const width = between(4, 5);
  const members = times(between(5, 6), (row) =>
    times(width, (column) => Math.round((1200 * (0.4 + random())) / ((row + 1) * (1 + column / 2)))),
  );
  const employers = Math.round(standing * (0.25 + random() / 4));
  const popularity = pick([130, 1400]);
  const candidates = times(standing, (index) => {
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
    { attribute: 'Employer', max: employers > 1.25 * seats ? 1 : 2 },
    ...draw.shuffled(rulesFor(seats)).slice(0, between(10, 12)),
  ];
  return { members, seats, candidates, rules, level: pick([2, 3]), balance: 'whole', ifShort: 'nearest' };
}
