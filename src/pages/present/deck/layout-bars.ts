import { times } from '@/base/arrays';
import { LINE_HEIGHT, textHeight, textWidth } from './measure';
import { TYPE, type Box, type Shape } from './page';
import { barText, type BarsPicture } from './slide';

const GUTTER = 48;
const HEADING_GAP = 8;
const GROUP_GAP = 4;
const LABEL_GAP = 12;
const TALLEST_GROUP = 104;

type Panel = BarsPicture['panels'][number];

/** One chart's measures at a given width. They are the same on all its pages, so that its bars can be compared. */
function measuresAt({ panels, series, unit }: BarsPicture, width: number, height: number) {
  const groups = panels.flatMap((panel) => panel.groups);
  const widestLabel = Math.max(...groups.map(({ label }) => textWidth(label, TYPE.body)));
  const labelWidth = Math.min(width / 2, widestLabel + LABEL_GAP + 4);
  const texts = groups.flatMap((group) => group.values.map((value) => barText(group, value, unit)));
  const textRoom = Math.max(...texts.map((text) => textWidth(text, TYPE.body))) + LABEL_GAP;
  const headingHeight = Math.max(
    ...panels.map(({ heading }) => (heading ? textHeight(heading, TYPE.body, width) + HEADING_GAP : 0)),
  );
  // The groups of a chart are equally tall, as they are in PowerPoint, so the longest label sets the height.
  const groupHeight = (panel: Panel) =>
    Math.max(
      series.length * TYPE.body * LINE_HEIGHT,
      ...panel.groups.map(({ label }) => textHeight(label, TYPE.body, labelWidth - LABEL_GAP)),
    ) + GROUP_GAP;
  const room = height - headingHeight;
  return {
    width,
    room,
    labelWidth,
    headingHeight,
    groupHeight,
    barLength: width - labelWidth - textRoom,
    scale: Math.max(...groups.flatMap(({ values }) => values)) || 1,
    chunks: panels.flatMap((panel) => evenChunks(panel, Math.floor(room / groupHeight(panel)))),
  };
}

function evenChunks({ heading, groups }: Panel, most: number): Panel[] {
  const each = Math.ceil(groups.length / Math.ceil(groups.length / Math.max(1, most)));
  return times(Math.ceil(groups.length / each), (index) => ({
    heading,
    groups: groups.slice(index * each, (index + 1) * each),
  }));
}

/** The shapes of each page. A chart that is too tall goes on beside itself, and then on another page. */
export function layOutBars(picture: BarsPicture, box: Box): Shape[][] {
  const wide = measuresAt(picture, box.width, box.height);
  const narrow = measuresAt(picture, (box.width - GUTTER) / 2, box.height);
  const fitsNarrow = narrow.chunks.every((chunk) => narrow.groupHeight(chunk) <= narrow.room);
  const across = fitsNarrow && Math.ceil(narrow.chunks.length / 2) < wide.chunks.length ? 2 : 1;
  const { width, room, chunks, headingHeight, groupHeight, ...common } = across === 2 ? narrow : wide;
  const airy = Math.min(TALLEST_GROUP, room / Math.max(...chunks.map(({ groups }) => groups.length)));
  const shapesOf = (chunk: Panel, side: number): Shape[] => {
    const { heading, groups } = chunk;
    const x = box.x + side * (width + GUTTER);
    const height = groups.length * Math.max(airy, groupHeight(chunk));
    const bars: Shape = {
      ...common,
      kind: 'bars',
      box: { x, y: box.y + headingHeight, width, height },
      groups,
      series: picture.series,
      unit: picture.unit,
    };
    const title: Shape = {
      kind: 'text',
      box: { x, y: box.y, width, height: headingHeight },
      paragraph: { text: heading, isBold: true },
      size: TYPE.body,
    };
    return heading ? [title, bars] : [bars];
  };
  return times(Math.ceil(chunks.length / across), (page) =>
    chunks.slice(across * page, across * (page + 1)).flatMap(shapesOf),
  );
}
