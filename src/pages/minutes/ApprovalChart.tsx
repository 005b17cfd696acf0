import { ranking, type Election } from '@/engine/election';
import { STATUS_LABELS } from '@/text/record';
import { BarChart } from '@/ui/BarChart';
import { cellName } from '@/text/places';
import { numberText } from '@/base/text';
import { useCountStatus } from '@/components/common/Tags';

interface Props {
  election: Election;
  elected: readonly number[];
  most: number;
}

function remarkOn(wins: boolean, hasWithdrawn: boolean | undefined): string {
  if (wins) return ' elected';
  return hasWithdrawn ? ' withdrawn' : '';
}

export function ApprovalChart({ election, elected, most }: Props) {
  const { candidates, membership } = election;
  const status = useCountStatus();
  const statusNote = status === 'closed' ? '' : ` (${STATUS_LABELS[status].toLowerCase()})`;
  const groups = ranking(election)
    .slice(0, most)
    .map((index) => {
      const { name, cell, approvals, withdrawn } = candidates[index]!;
      const wins = elected.includes(index);
      const text = numberText(approvals) + remarkOn(wins, withdrawn);
      return {
        label: `${name} (${cellName(membership, cell)})`,
        bars: [{ value: approvals, text, tone: wins ? ('win' as const) : ('plain' as const) }],
      };
    });
  return (
    <BarChart
      title={
        candidates.length > most
          ? `Approvals: the first ${most} of ${numberText(candidates.length)} candidates${statusNote}`
          : `Approvals${statusNote}`
      }
      groups={groups}
    />
  );
}
