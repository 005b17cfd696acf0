import type { Archive } from '@/files/import/workbooks/archive';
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
