import { decodeWhole, markedEncoding } from '@/files/import/tables/decode';
import { overLimit, TABLE_LIMITS } from '@/files/import/tables/table-limits';
import { InputError } from '@/plan/model/limits';
import { readHtml } from './html';
import type { SheetGrid } from './sheet-grid';
import { readSpreadsheetXml } from './spreadsheet-xml';

const START_BYTES = 4000;

const startOf = (bytes: Uint8Array) =>
  new TextDecoder(markedEncoding(bytes) ?? 'windows-1252').decode(bytes.subarray(0, START_BYTES));

/** HTML or XML, whatever the file is called. */
export const isMarkup = (bytes: Uint8Array): boolean =>
  /^\s*(<(\?xml|!doctype|!--|(html|head|body|meta|style|table|div|h[1-6]|p|(ss:)?workbook)[\s>])|MIME-Version:)/i.test(
    startOf(bytes),
  );

/** Exports often declare UTF-8 falsely, or nothing, so a declaration counts only where the bytes are no UTF-8. */
function decoded(bytes: Uint8Array): string {
  try {
    return new TextDecoder(markedEncoding(bytes) ?? 'utf-8', { fatal: true }).decode(bytes);
  } catch {
    const declared =
      /(?:charset|encoding)\s*=\s*["']?(windows-125\d|iso-8859-(?:[2-9]|15)\b|shift_jis|gbk|gb2312|big5|euc-kr)/i;
    return decodeWhole(bytes, declared.exec(startOf(bytes))?.[1] ?? 'windows-1252');
  }
}

export function readMarkup(bytes: Uint8Array): SheetGrid[] {
  if (bytes.length > TABLE_LIMITS.xlsMegabytes * 1e6)
    throw overLimit('xlsMegabytes', 'The whole file', 'Save it as .xlsx or CSV.');
  const start = startOf(bytes);
  const advice = 'Open it in a spreadsheet and save it again as .xlsx or CSV.';
  if (/^\s*MIME-Version/i.test(start)) throw new InputError(`It is a web archive (MHTML). ${advice}`);
  if (/<(ss:)?Workbook[\s>]/.test(start)) return readSpreadsheetXml(decoded(bytes));
  if (/^\s*<\?xml/.test(start) && !/<(html|table)[\s>]/i.test(start))
    throw new InputError(`It is XML, but not Excel’s XML spreadsheet. ${advice}`);
  return readHtml(decoded(bytes));
}
