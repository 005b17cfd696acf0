import type { Archive } from '@/files/import/workbooks/archive';
import { kindOfFormat, type NumberKind } from '@/files/import/workbooks/cell-text';
import { cellLook, type CellLook } from '@/files/import/workbooks/looks';
import { isTrue, type Attributes } from '@/files/import/workbooks/xml';

export interface CellStyle {
  kind: NumberKind;
  look: CellLook | undefined;
}

/** Stands in for a format that a workbook names by number alone. 27–36 and 50–58 are East Asian dates. */
function builtInFormat(id: number): string {
  const isBetween = (first: number, last: number) => id >= first && id <= last;
  if (isBetween(9, 10)) return '0%';
  return isBetween(14, 22) || isBetween(27, 36) || isBetween(45, 47) || isBetween(50, 58) ? 'd' : '0';
}

const BLACK = /^(rgb (..)?000000|theme 1|indexed (8|64))$/i;
const WHITE = /^(rgb (..)?ffffff|theme 0|indexed (9|65))$/i;

function colourOf(attribute: Attributes, usual: RegExp): string {
  const colour = ['rgb', 'theme', 'indexed', 'tint']
    .flatMap((name) => (attribute(name) === undefined ? [] : `${name} ${attribute(name)}`))
    .join(' ');
  return usual.test(colour) ? '' : colour;
}

const LISTS = new Set(['numFmts', 'fonts', 'fills', 'cellXfs']);

export function readCellStyles(archive: Archive, path: string, startsIn1904: boolean): CellStyle[] {
  const styles: CellStyle[] = [];
  if (!archive.has(path)) return styles;
  const formats = new Map<number, string>();
  const fonts: { isStruck: boolean; ink: string }[] = [];
  const fills: { colour: string }[] = [];
  // The same tags stand in other lists too, such as that of conditional formats.
  let list = '';

  function addStyle(attribute: Attributes): void {
    const id = Number(attribute('numFmtId'));
    const { isStruck = false, ink = '' } = fonts[Number(attribute('fontId'))] ?? {};
    styles.push({
      kind: kindOfFormat(formats.get(id) ?? builtInFormat(id), startsIn1904),
      look: cellLook(isStruck, ink, fills[Number(attribute('fillId'))]?.colour ?? ''),
    });
  }

  archive.read(path, {
    open(tag, attribute) {
      const [font, fill] = [fonts.at(-1), fills.at(-1)];
      const place = `${list}/${tag}`;
      if (LISTS.has(tag)) list = tag;
      else if (place === 'numFmts/numFmt')
        formats.set(Number(attribute('numFmtId')), attribute('formatCode') ?? '');
      else if (place === 'fonts/font') fonts.push({ isStruck: false, ink: '' });
      else if (place === 'fonts/strike' && font) font.isStruck = isTrue(attribute('val') ?? 'true');
      else if (place === 'fonts/color' && font) font.ink = colourOf(attribute, BLACK);
      else if (place === 'fills/fill') fills.push({ colour: '' });
      else if (place === 'fills/fgColor' && fill) fill.colour = colourOf(attribute, WHITE);
      else if (place === 'cellXfs/xf') addStyle(attribute);
    },
    close(tag) {
      if (tag === list) list = '';
    },
  });
  return styles;
}
