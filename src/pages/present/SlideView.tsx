import { Fragment } from 'react';
import { classes } from '@/ui/classes';
import { MARK_LABELS } from '@/components/seat-map/model';
import { SeatMark } from '@/components/seat-map/SeatMarks';
import type { Page, Shape, TableShape } from './deck/page';
import type { Cell, Paragraph } from './deck/slide';
import styles from './Slide.module.css';
import { Bars, boxStyle, fontSizeOf, Lines } from './SlideCharts';

/** The last winners of a large board appear together, so that nobody waits. */
const MOST_TURNS = 10;

/** A sentence that isolates a name in it is English, even where it starts with that name. */
const Words = ({ text }: { text: string }) => (
  <bdi dir={text.includes('\u2068') ? 'ltr' : 'auto'}>{text}</bdi>
);

function ParagraphView({
  paragraph: { text, marks = [], tone = 'ink', isBold },
  className,
  turn,
}: {
  paragraph: Paragraph;
  className?: string | false;
  turn?: number;
}) {
  return (
    <p
      className={classes(styles.paragraph, styles[tone], isBold && styles.bold, className)}
      style={turn === undefined ? undefined : { '--turn': String(Math.min(MOST_TURNS, turn)) }}
    >
      {marks.map((mark, index) => (
        <SeatMark key={index} mark={mark} />
      ))}
      {text === '' ? (
        <span className="unseen">{marks.map((mark) => MARK_LABELS[mark]).join(', ')}</span>
      ) : (
        <Words text={text} />
      )}
    </p>
  );
}

function Table({ box, rows, widths, size, isGrid, inset }: TableShape) {
  const winners = rows.flatMap(({ cells }) => cells.flat()).filter(({ tone }) => tone === 'win');
  return (
    <table
      className={classes(
        styles.table,
        isGrid && styles.grid,
        inset !== null && styles.top,
        !isGrid && !rows[0]?.isHeading && styles.list,
      )}
      style={{ ...boxStyle(box), fontSize: fontSizeOf(size), '--inset': `${inset ?? 0}px` }}
    >
      <colgroup>
        {widths.map((width, column) => (
          <col key={column} style={{ width }} />
        ))}
      </colgroup>
      <tbody>
        {rows.map(({ cells, height, isHeading }, row) => (
          <tr key={row} style={{ height }}>
            {cells.map((cell, column) => {
              const content = cell.map((paragraph, index) => (
                <ParagraphView
                  key={index}
                  paragraph={paragraph}
                  turn={paragraph.tone === 'win' ? winners.indexOf(paragraph) : undefined}
                />
              ));
              return isHeading && cell[0]?.text ? (
                <th key={column} scope="col">
                  {content}
                </th>
              ) : (
                <td key={column}>{content}</td>
              );
            })}
          </tr>
        ))}
      </tbody>
    </table>
  );
}

/** The seat map for a narrow screen: each line with its total, and under it the cells that hold a seat. */
function GridList({ rows }: TableShape) {
  const headings = rows.find(({ isHeading }) => isHeading)?.cells ?? [];
  const lines = rows.filter(({ isHeading }) => !isHeading);
  const winners = lines.flatMap(({ cells }) => cells.flat()).filter(({ tone }) => tone === 'win');
  const cellView = (cell: Cell) => (
    <div>
      {cell.map((paragraph, index) => (
        <ParagraphView
          key={index}
          paragraph={paragraph}
          turn={paragraph.tone === 'win' ? winners.indexOf(paragraph) : undefined}
        />
      ))}
    </div>
  );
  return (
    <div className={styles.gridList}>
      {lines.map(({ cells }, line) => (
        <div key={line}>
          {cellView(cells[0]!)}
          {cellView(cells.at(-1)!)}
          {cells.slice(1, -1).map(
            (cell, place) =>
              cell.length > 0 && (
                <Fragment key={place}>
                  <ParagraphView paragraph={{ text: headings[place + 1]?.[0]?.text ?? '', tone: 'muted' }} />
                  {cellView(cell)}
                </Fragment>
              ),
          )}
        </div>
      ))}
    </div>
  );
}

function ShapeView({ shape, isStacked }: { shape: Shape; isStacked?: boolean }) {
  switch (shape.kind) {
    case 'text':
      return (
        <div
          className={classes(shape.isSerif && styles.serif)}
          style={{ ...boxStyle(shape.box), fontSize: fontSizeOf(shape.size) }}
        >
          <ParagraphView paragraph={shape.paragraph} className={shape.align && styles.right} />
        </div>
      );
    case 'table':
      return isStacked && shape.isGrid ? <GridList {...shape} /> : <Table {...shape} />;
    case 'bars':
      return <Bars {...shape} />;
    case 'lines':
      return <Lines {...shape} />;
    case 'logo':
      return <img className={styles.logo} style={boxStyle(shape.box)} src={shape.logo.png} alt="Logo" />;
  }
}

/** One page, at its own size unless it is given a `scale`. */
export function SlideView({
  page: { title, shapes },
  scale = 1,
  isRevealing,
  isStacked,
}: {
  page: Page;
  scale?: number;
  isRevealing?: boolean;
  isStacked?: boolean;
}) {
  return (
    <section
      className={classes(styles.slide, isRevealing && styles.revealing, isStacked && styles.stacked)}
      style={{ scale }}
      data-testid="slide"
    >
      <h1 style={{ ...boxStyle(title.box), fontSize: fontSizeOf(title.size) }}>
        <Words text={title.paragraph.text} />
      </h1>
      {shapes.map((shape, index) => (
        <ShapeView key={index} shape={shape} isStacked={isStacked} />
      ))}
    </section>
  );
}
