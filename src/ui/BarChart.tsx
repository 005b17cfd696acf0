import { useRef } from 'react';
import styles from './BarChart.module.css';
import { downloadChart } from './chart-file';
import { useWidth } from './use-width';

/** Colours for a downloaded chart; in the page the style sheet overrides them. */
const TONES = { plain: '#a9aeb6', win: '#0a6b52', ink: '#1f2328' };

export type Tone = keyof typeof TONES;

export interface BarGroup {
  label: string;
  bars: { value: number; text: string; tone: Tone }[];
}

interface Props {
  title: string;
  groups: readonly BarGroup[];
  legend?: readonly [Tone, string][];
  /** The value of a bar at full length; by default the largest. */
  scale?: number;
}

const [FONT, LETTER, LINE, GAP] = [13, 6.9, 17, 7];

const shortened = (text: string, room: number) =>
  text.length * LETTER > room ? `${text.slice(0, Math.floor(room / LETTER) - 1)}…` : text;

export function BarChart({ title, groups, legend = [], scale }: Props) {
  const frame = useRef<HTMLElement>(null);
  const picture = useRef<SVGSVGElement>(null);
  const width = useWidth(frame) || 480;
  const bars = groups.flatMap((group) => group.bars);
  const longest = (texts: string[]) => Math.max(0, ...texts.map(({ length }) => length)) * LETTER + 16;
  const left = Math.min(width * 0.4, longest(groups.map(({ label }) => label)));
  const span = Math.max(20, width - left - longest(bars.map(({ text }) => text)));
  const most = scale ?? (Math.max(...bars.map(({ value }) => value)) || 1);
  const top = legend.length > 0 ? 2 * LINE + 2 * GAP : LINE + GAP;
  const pitch = (groups[0]?.bars.length ?? 1) * LINE + GAP;
  const height = top + groups.length * pitch;
  const description = groups
    .map((group) => `${group.label}: ${group.bars.map(({ text }) => text).join(', ')}`)
    .join('. ');
  return (
    <figure ref={frame} className={styles.chart}>
      <svg
        ref={picture}
        role="img"
        aria-label={`${title}. ${description}`}
        viewBox={`0 0 ${width} ${height}`}
        fontSize={FONT}
        fontFamily="Inter, Helvetica, Arial, sans-serif"
        fill={TONES.ink}
      >
        <text y={FONT} fontWeight={600}>
          {shortened(title, width * 1.08)}
        </text>
        {legend.map(([tone, text], index) => (
          <g key={tone} transform={`translate(${index * (longest([legend[0]![1]]) + 24)} ${LINE + GAP})`}>
            <rect width={11} height={11} rx={2} fill={TONES[tone]} className={styles[tone]} />
            <text x={16} y={10}>
              {text}
            </text>
          </g>
        ))}
        {groups.map((group, index) => (
          <g key={index} transform={`translate(0 ${top + index * pitch})`}>
            <text y={(pitch - GAP) / 2 + 4}>{shortened(group.label, left - 12)}</text>
            {group.bars.map(({ value, text, tone }, slot) => (
              <g key={slot} transform={`translate(${left} ${slot * LINE})`}>
                <rect
                  y={1.5}
                  width={Math.max(1, (value / most) * span)}
                  height={LINE - 3}
                  rx={2}
                  fill={TONES[tone]}
                  className={styles[tone]}
                />
                <text x={(value / most) * span + 6} y={FONT}>
                  {text}
                </text>
              </g>
            ))}
          </g>
        ))}
      </svg>
      <div className="row small muted screen-only" data-tools>
        Download
        {(['svg', 'png'] as const).map((format) => (
          <button
            key={format}
            type="button"
            className="link"
            aria-label={`${format.toUpperCase()} of the chart: ${title}`}
            onClick={() => void downloadChart(picture.current!, title, format)}
          >
            {format.toUpperCase()}
          </button>
        ))}
      </div>
    </figure>
  );
}
