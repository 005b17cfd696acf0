import { sum } from '@/base/arrays';
import { quoted } from '@/base/text';
import { byName } from '@/plan/edits/parts';
import { checkLimit, InputError } from '@/plan/model/limits';
import type { Plan } from '@/plan/model/plan';
import { allRows, SPOILT } from '@/plan/votes/ballots';
import {
  approvalsOf,
  countBatch,
  countedBatches,
  sumOfFigure,
  type BallotBatch,
  type Batch,
} from '@/plan/votes/batches';
import { inSecretOrder, wasImported } from '@/plan/votes/secret-order';
import type { Lines } from './write';

function withBallots(batch: Batch): BallotBatch {
  if (batch.kind === 'ballots') return batch;
  throw new InputError(
    `The batch ${quoted(batch.name)} holds totals, so a list of ballots would lack its votes. Export the totals, or save a batch as a file.`,
  );
}

/** A heading that is also a candidate's name would be read as that candidate. */
const freeHeading = (candidates: Plan['candidates'], choices: readonly string[]) =>
  choices.find((name) => !byName(candidates)(name)) ?? choices.at(-1)!;

export function* ballotsSheet({ candidates, batches }: Plan): Lines {
  const counted = countedBatches(batches).map(withBallots);
  const isWeighted = counted.some((batch) => batch.isWeighted);
  const hasSpoilt = counted.some((batch) => countBatch(batch).spoilt);
  if (isWeighted) checkLimit('ballotRows', sum(counted.map((batch) => countBatch(batch).received ?? 0)));
  yield [
    freeHeading(candidates, isWeighted ? ['Weight', 'Vote weight'] : ['Copies', 'Number of copies']),
    ...candidates.map(({ name }) => name),
    ...(hasSpoilt ? [freeHeading(candidates, ['Spoilt', 'Spoilt paper'])] : []),
  ];
  for (const batch of counted) {
    const { pages } = batch;
    // Under "Weight" a line is one paper, so a pile of plain papers takes a line for each.
    const isSpread = isWeighted && !batch.isWeighted;
    for (const { approved, copies } of allRows(wasImported(batch) ? inSecretOrder(pages) : pages)) {
      const line = [
        isSpread ? 1 : copies,
        ...candidates.map(({ id }) => Number(approved.has(id))),
        ...(hasSpoilt ? [Number(approved.has(SPOILT))] : []),
      ];
      for (let paper = 0; paper < (isSpread ? copies : 1); paper++) yield line;
    }
  }
}

const FIGURE_LINES = [
  ['received', 'Ballots received'],
  ['blank', 'Blank ballots'],
  ['spoilt', 'Spoilt ballots'],
  ['votes', 'Votes by weight'],
] as const;

/** Under the candidates stand the figures that every batch knows. */
export function totalsSheet({ candidates, batches }: Plan): Lines {
  const approvals = approvalsOf(batches);
  const counted = countedBatches(batches);
  const isWeighted = counted.some((batch) => batch.isWeighted);
  const figures = FIGURE_LINES.flatMap(([figure, label]) => {
    const value = sumOfFigure(batches, figure);
    const isStated = counted.length > 0 && (figure !== 'votes' || isWeighted) && !byName(candidates)(label);
    return isStated && value !== null ? [[label, value]] : [];
  });
  return [
    ['Candidate', isWeighted ? 'Weighted approvals' : 'Approvals'],
    ...candidates.map(({ id, name }) => [name, approvals.get(id) ?? 0]),
    ...figures,
  ];
}
