import {
  LONGEST,
  PLAIN_PRESENTATION,
  type Logo,
  type Presentation,
  type SlideChanges,
} from '@/plan/model/presentation';
import { layOutBars } from './layout-bars';
import { layOutPeople } from './layout-people';
import { layOutTable } from './layout-table';
import { lineCount, textHeight, textWidth } from './measure';
import { SLIDE, TYPE, type Box, type Page, type Shape, type TextShape } from './page';
import type { CoverPicture, FiguresPicture, Paragraph, Picture, Series, Slide } from './slide';

const WIDTH = SLIDE.width - 2 * SLIDE.margin;
const TOP = 34;
/** Below the footer, the page keeps a strip for its controls. */
const FOOTER = { y: 652, height: 26 };
const COVER_TITLE_Y = 270;
const GAP = 16;
const MOST_TITLE_LINES = 3;
const MOST_CAPTION_LINES = 3;
const CONTINUED = ' (continued)';

/** What stands on every page of a deck. */
interface Frame {
  presentation: Presentation;
  /** "Provisional", say. Blank where nothing need be said. */
  status: string;
}

function textAt(x: number, y: number, width: number, paragraph: Paragraph, size: number): TextShape {
  return {
    kind: 'text',
    box: { x, y, width, height: textHeight(paragraph.text, size, width) },
    paragraph,
    size,
  };
}

function logoIn(logo: Logo, x: number, y: number, most: { width: number; height: number }): Shape {
  const scale = Math.min(most.width / logo.width, most.height / logo.height);
  return { kind: 'logo', logo, box: { x, y, width: logo.width * scale, height: logo.height * scale } };
}

function layOutFigures({ figures }: FiguresPicture, box: Box): Shape[] {
  const across = Math.min(3, figures.length === 4 ? 2 : figures.length);
  const rows = Math.ceil(figures.length / across);
  const width = box.width / across;
  const height = Math.min(200, box.height / rows);
  return figures.flatMap(({ value, label }, index) => {
    const x = box.x + (index % across) * width;
    const y = box.y + (box.height - rows * height) / 2 + Math.floor(index / across) * height;
    const size = textWidth(value, TYPE.figure) <= width - GAP ? TYPE.figure : TYPE.title;
    return [
      { ...textAt(x, y, width - GAP, { text: value, isBold: true }, size), isSerif: true },
      textAt(x, y + 96, width - 2 * GAP, { text: label, tone: 'muted' }, TYPE.large),
    ];
  });
}

/** The seat map's mark that has each tone's colour. */
const LEGEND_MARKS = { win: 'won', ink: 'seated', plain: 'continuing', muted: 'continuing' } as const;

function legendOf(series: readonly Series[], y: number): Shape[] {
  let x = SLIDE.margin;
  return series.map(({ name, tone }) => {
    const width = textWidth(name, TYPE.small) + 48;
    const shape = textAt(x, y, width, { text: name, marks: [LEGEND_MARKS[tone]] }, TYPE.small);
    x += width;
    return shape;
  });
}

function layOutPicture(picture: Exclude<Picture, CoverPicture>, box: Box): Shape[][] {
  switch (picture.kind) {
    case 'table':
      return layOutTable(picture, box).map((table) => [table]);
    case 'bars': {
      if (picture.series.length === 1) return layOutBars(picture, box);
      const legend = legendOf(picture.series, box.y);
      return layOutBars(picture, { ...box, y: box.y + 36, height: box.height - 36 }).map((shapes) => [
        ...legend,
        ...shapes,
      ]);
    }
    case 'people':
      return layOutPeople(picture, box).map((table) => [table]);
    case 'lines':
      return [[{ ...picture, box }]];
    case 'figures':
      return [layOutFigures(picture, box)];
  }
}

function footerOf({ presentation: { association, logo }, status }: Frame, slide: Slide): Shape[] {
  const logoShape =
    logo && logoIn(logo, SLIDE.margin, FOOTER.y - 2, { width: 120, height: FOOTER.height + 2 });
  const x = SLIDE.margin + (logoShape ? logoShape.box.width + GAP : 0);
  const mark = [slide.status, status].filter(Boolean).join(' · ');
  const markWidth = textWidth(mark, TYPE.small) + GAP;
  const room = SLIDE.width - SLIDE.margin - markWidth - x;
  return [
    ...(logoShape ? [logoShape] : []),
    // A name too long for the footer stands on the cover alone.
    ...(association && textWidth(association, TYPE.small) <= room
      ? [textAt(x, FOOTER.y, room, { text: association, tone: 'muted' }, TYPE.small)]
      : []),
    ...(mark
      ? [
          {
            ...textAt(
              SLIDE.width - SLIDE.margin - markWidth,
              FOOTER.y,
              markWidth,
              { text: mark, isBold: true },
              TYPE.small,
            ),
            align: 'right' as const,
          },
        ]
      : []),
  ];
}

/** A cover with points starts at the top, to make room for them. */
function coverPages(
  slide: Slide,
  text: string,
  { subtitle, points }: CoverPicture,
  { presentation: { association, logo }, status }: Frame,
): Page[] {
  const mostLines = points ? 1 : MOST_TITLE_LINES;
  const size = lineCount(text, TYPE.cover, WIDTH) <= mostLines ? TYPE.cover : TYPE.title;
  const named = { text: association.slice(0, LONGEST.association), isBold: true };
  const nameHeight = association ? textHeight(named.text, TYPE.large, WIDTH) + 10 : 0;
  const logoRoom = points ? { width: 240, height: 64 } : { width: 320, height: 120 };
  const y = points ? 64 + (logo ? logoRoom.height + GAP : 0) + nameHeight : COVER_TITLE_Y;
  const title = { ...textAt(SLIDE.margin, y, WIDTH, { text, isBold: true }, size), isSerif: true };
  const below = textAt(
    SLIDE.margin,
    y + title.box.height + (points ? 0 : GAP),
    WIDTH,
    { text: [subtitle, !points && status && `${status}.`].filter(Boolean).join(' '), tone: 'muted' },
    TYPE.large,
  );
  const shapes = [
    below,
    ...(association ? [textAt(SLIDE.margin, y - nameHeight, WIDTH, named, TYPE.large)] : []),
    ...(logo ? [logoIn(logo, SLIDE.margin, 64, logoRoom)] : []),
  ];
  const page = { slideId: slide.id, title, shapes, notes: slide.notes };
  if (!points) return [page];
  const top = below.box.y + below.box.height + GAP;
  const footer = footerOf({ presentation: PLAIN_PRESENTATION, status }, slide);
  return layOutTable(points, { x: SLIDE.margin, y: top, width: WIDTH, height: FOOTER.y - 8 - top }).map(
    (table) => ({ ...page, shapes: [...shapes, table, ...footer] }),
  );
}

export const changesOf = ({ slides }: Presentation, id: string): SlideChanges =>
  Object.hasOwn(slides, id) ? slides[id]! : {};

function pagesOf(slide: Slide, frame: Frame): Page[] {
  const changes = changesOf(frame.presentation, slide.id);
  const fitsAsTitle = lineCount(slide.title + CONTINUED, TYPE.title, WIDTH) <= MOST_TITLE_LINES;
  const ownTitle = slide.isTitleFixed ? '' : changes.title?.trim().slice(0, LONGEST.title);
  const text = ownTitle || (fitsAsTitle ? slide.title : slide.topic);
  const { picture, caption = '', lead = '' } = slide;
  // A lead or a caption that long names have swollen is left to the notes.
  const showsLead = lead !== '' && lineCount(lead, TYPE.body, WIDTH) <= MOST_CAPTION_LINES;
  const showsCaption = caption !== '' && lineCount(caption, TYPE.small, WIDTH) <= MOST_CAPTION_LINES;
  const notes =
    changes.notes ?? [slide.notes, !showsLead && lead, !showsCaption && caption].filter(Boolean).join('\n');
  if (picture.kind === 'cover') return coverPages({ ...slide, notes }, text, picture, frame);
  const titleOf = (words: string) => ({
    ...textAt(SLIDE.margin, TOP, WIDTH, { text: words, isBold: true }, TYPE.title),
    isSerif: true,
  });
  const captionHeight = showsCaption ? textHeight(caption, TYPE.small, WIDTH) : 0;
  const captionY = FOOTER.y - 8 - captionHeight;
  const pictureUnder = (title: TextShape) => {
    const top = TOP + title.box.height + GAP;
    const leads = showsLead ? [textAt(SLIDE.margin, top, WIDTH, { text: lead }, TYPE.body)] : [];
    const y = top + (leads[0] ? leads[0].box.height + GAP : 0);
    const box = { x: SLIDE.margin, y, width: WIDTH, height: captionY - 8 - y };
    return layOutPicture(picture, box).map((shapes) => [...leads, ...shapes]);
  };
  const parts =
    pictureUnder(titleOf(text)).length === 1
      ? pictureUnder(titleOf(text))
      : pictureUnder(titleOf(text + CONTINUED));
  const common = [
    ...(showsCaption
      ? [textAt(SLIDE.margin, captionY, WIDTH, { text: caption, tone: 'muted' }, TYPE.small)]
      : []),
    ...footerOf(frame, slide),
  ];
  return parts.map((shapes, index) => ({
    slideId: slide.id,
    title: titleOf(index === 0 ? text : text + CONTINUED),
    shapes: [...shapes, ...common],
    notes,
  }));
}

/** The pages that are shown, with the presenter's changes. If every slide is hidden, the cover stays. */
export function layOut(slides: readonly Slide[], frame: Frame): Page[] {
  const shown = slides.filter(({ id }) => !changesOf(frame.presentation, id).isHidden);
  return (shown.length > 0 ? shown : slides.slice(0, 1)).flatMap((slide) => pagesOf(slide, frame));
}
