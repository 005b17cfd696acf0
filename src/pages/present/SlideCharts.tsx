import { classes } from '@/ui/classes';
import { TYPE, type BarsShape, type Box } from './deck/page';
import { barText, type LinesPicture } from './deck/slide';
import styles from './Slide.module.css';

export const boxStyle = ({ x, y, width, height }: Box) => ({ left: x, top: y, width, height });

/** A stacked slide sets its text smaller. */
export const fontSizeOf = (size: number) => `calc(${size}px * var(--text-scale, 1))`;

export function Bars({ box, groups, series, unit, scale, labelWidth, barLength }: BarsShape) {
  const barHeight = series.length > 1 ? 20 : Math.min(52, (box.height / groups.length) * 0.62);
  return (
    <div
      className={styles.bars}
      style={{
        ...boxStyle(box),
        fontSize: fontSizeOf(TYPE.body),
        '--bar-height': `${barHeight}px`,
        '--bar-length': `${barLength}px`,
      }}
    >
      {groups.map((group, place) => (
        <div key={place}>
          <bdi
            className={classes(styles.label, group.highlight && styles.bold)}
            style={{ width: labelWidth, textAlign: 'left' }}
          >
            {group.label}
          </bdi>
          <div>
            {group.values.map((value, index) => (
              <div key={index} className={styles.bar}>
                <i
                  className={styles[group.highlight?.tone ?? series[index]!.tone]}
                  style={{ '--part': String(value / scale) }}
                />
                {series.length > 1 && <span className="unseen">{series[index]!.name}</span>}
                {barText(group, value, unit)}
              </div>
            ))}
          </div>
        </div>
      ))}
    </div>
  );
}

const PLOT = { left: 44, right: 250, top: 16, bottom: 36, labelHeight: 26 };

/** The values that get a grid line, and the pixel at which a point's index or value is drawn. */
function axesOf(box: Box, pointCount: number, series: LinesPicture['series']) {
  const highest = Math.max(1, ...series.flatMap(({ values }) => values));
  const step = Math.ceil(highest / 5);
  const top = Math.ceil(highest / step) * step;
  const x = (index: number) =>
    PLOT.left + 24 + (index / (pointCount - 1)) * (box.width - PLOT.left - PLOT.right - 24);
  const y = (value: number) => PLOT.top + (1 - value / top) * (box.height - PLOT.top - PLOT.bottom);
  const ticks = Array.from({ length: top / step + 1 }, (_, index) => index * step);
  return { ticks, x, y };
}

export function Lines({ box, labels, series }: LinesPicture & { box: Box }) {
  const { ticks, x, y } = axesOf(box, labels.length, series);
  const ranked = series.toSorted((a, b) => b.values.at(-1)! - a.values.at(-1)!);
  // Each label stands by the end of its line, unless it would overlap another or leave the plot.
  const lowest = (rank: number) => y(0) - (ranked.length - 1 - rank) * PLOT.labelHeight;
  const labelY = (rank: number): number =>
    Math.max(
      Math.min(lowest(rank), y(ranked[rank]!.values.at(-1)!)),
      rank === 0 ? 0 : labelY(rank - 1) + PLOT.labelHeight,
    );
  const description = series
    .map(({ name, values }) => `${name}: from ${values[0]!.toFixed(1)} to ${values.at(-1)!.toFixed(1)}`)
    .join('. ');
  return (
    <svg
      style={boxStyle(box)}
      viewBox={`0 0 ${box.width} ${box.height}`}
      fontSize={TYPE.body}
      fill="var(--muted)"
      role="img"
      aria-label={description}
    >
      {ticks.map((value) => (
        <g key={value}>
          <path d={`M${PLOT.left} ${y(value)}H${box.width - PLOT.right}`} stroke="var(--line)" />
          <text x={PLOT.left - 8} y={y(value) + 7} textAnchor="end">
            {value}
          </text>
        </g>
      ))}
      {labels.map((label, index) => (
        <text key={label} x={x(index)} y={box.height - 8} textAnchor="middle">
          {label}
        </text>
      ))}
      {ranked.map(({ name, tone, values, isDashed }, rank) => (
        <g key={name}>
          <polyline
            className={styles[tone]}
            points={values.map((value, index) => `${x(index)},${y(value)}`).join(' ')}
            fill="none"
            stroke="currentColor"
            strokeWidth={isDashed ? 2 : 5}
            strokeDasharray={isDashed ? '8 8' : undefined}
            strokeLinejoin="round"
          />
          <text
            x={box.width - PLOT.right + 12}
            y={labelY(rank) + 7}
            fill="var(--ink)"
            fontWeight={tone === 'ink' ? 600 : 400}
          >
            {name}: {values.at(-1)!.toFixed(1)}
          </text>
        </g>
      ))}
    </svg>
  );
}
