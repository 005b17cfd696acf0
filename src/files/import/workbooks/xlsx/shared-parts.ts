import type { Archive } from '@/files/import/workbooks/archive';
import { kindOfFormat, type NumberKind } from '@/files/import/workbooks/cell-text';
import { TextCollector } from './text-collector';

export function readSharedStrings(archive: Archive, path: string): string[] {
  const strings: string[] = [];
  if (!archive.has(path)) return strings;
  const collector = new TextCollector();
  archive.read(path, {
    open: (tag) => collector.mark(tag, true),
    text: (text) => collector.add(text),
    close: (tag) => (tag === 'si' ? strings.push(collector.take()) : collector.mark(tag, false)),
  });
  return strings;
}

/** Stands in for a format that a workbook names by number alone. 27–36 and 50–58 are East Asian dates. */
function builtInFormat(id: number): string {
  const isBetween = (first: number, last: number) => id >= first && id <= last;
  if (isBetween(9, 10)) return '0%';
  return isBetween(14, 22) || isBetween(27, 36) || isBetween(45, 47) || isBetween(50, 58) ? 'd' : '0';
}

/** The kind of number that each cell style shows. */
export function readNumberKinds(archive: Archive, path: string, startsIn1904: boolean): NumberKind[] {
  const kinds: NumberKind[] = [];
  if (!archive.has(path)) return kinds;
  const formats = new Map<number, string>();
  let isInCellStyles = false;
  archive.read(path, {
    open(tag, attribute) {
      if (tag === 'numFmt') formats.set(Number(attribute('numFmtId')), attribute('formatCode') ?? '');
      if (tag === 'cellXfs') isInCellStyles = true;
      if (tag !== 'xf' || !isInCellStyles) return;
      const id = Number(attribute('numFmtId'));
      kinds.push(kindOfFormat(formats.get(id) ?? builtInFormat(id), startsIn1904));
    },
    close(tag) {
      if (tag === 'cellXfs') isInCellStyles = false;
    },
  });
  return kinds;
}
