import type { Case } from '@/engine/bounds';
import type { Membership } from '@/engine/membership';
import { approximate, type Fraction } from '@/base/fraction';
import { boardShares, memberShares } from '@/engine/shares';
import { BarChart, type Tone } from '@/ui/BarChart';
import { percentText } from '@/text/places';
import { inSentence } from '@/base/text';

const bar = (share: Fraction, tone: Tone) => ({ value: approximate(share), text: percentText(share), tone });

/** The whole board, continuing members included, against the membership. */
export function BoardShares({ membership, seats }: { membership: Membership; seats: Case }) {
  const members = memberShares(membership);
  const board = boardShares(membership, seats);
  const scale = Math.max(
    ...[members, board].flatMap(({ rows, columns }) => [...rows, ...columns].map(approximate)),
  );
  return (
    <div className="columns">
      {(['rows', 'columns'] as const).map((axis) => (
        <BarChart
          key={axis}
          title={`Shares by ${inSentence(axis === 'rows' ? membership.rowDimension : membership.columnDimension)}`}
          scale={scale}
          legend={[
            ['plain', 'Members'],
            ['win', 'Whole board'],
          ]}
          groups={membership[axis].map((label, index) => ({
            label,
            bars: [bar(members[axis][index]!, 'plain'), bar(board[axis][index]!, 'win')],
          }))}
        />
      ))}
    </div>
  );
}
