// Made-up workbooks, written as XML so that a test shows exactly what is stored.
import { strToU8, zipSync } from 'fflate';
import { openWorkbook } from '@/files/import/workbooks/open';

const SCHEMAS = 'http://schemas.openxmlformats.org';

export const zipped = (parts: Record<string, string>): Uint8Array =>
  zipSync(Object.fromEntries(Object.entries(parts).map(([name, text]) => [name, strToU8(text)])), {
    level: 1,
  });

export function xlsxParts(sheets: string[], settings = ''): Record<string, string> {
  const entries = sheets.map(
    (_, index) => `<sheet name="S${index + 1}" sheetId="${index + 1}" r:id="r${index}"/>`,
  );
  const links = sheets.map(
    (_, index) =>
      `<Relationship Id="r${index}" Type="${SCHEMAS}/officeDocument/2006/relationships/worksheet" Target="worksheets/sheet${index + 1}.xml"/>`,
  );
  return {
    '[Content_Types].xml': `<Types xmlns="${SCHEMAS}/package/2006/content-types"><Override PartName="/xl/workbook.xml" ContentType="application/vnd.openxmlformats-officedocument.spreadsheetml.sheet.main+xml"/></Types>`,
    'xl/workbook.xml': `<workbook xmlns="${SCHEMAS}/spreadsheetml/2006/main"><sheets>${entries.join('')}</sheets>${settings}</workbook>`,
    'xl/_rels/workbook.xml.rels': `<Relationships>${links.join('')}</Relationships>`,
    ...Object.fromEntries(
      sheets.map((xml, index) => [`xl/worksheets/sheet${index + 1}.xml`, `<worksheet>${xml}</worksheet>`]),
    ),
  };
}

export const xlsx = (sheet: string, settings = ''): Uint8Array => zipped(xlsxParts([sheet], settings));

export const textCell = (text: string): string => `<c t="inlineStr"><is><t>${text}</t></is></c>`;

export const ods = (tables: string, styles = ''): Uint8Array =>
  zipped({
    'content.xml': `<office:document-content>${styles}<office:spreadsheet>${tables}</office:spreadsheet></office:document-content>`,
  });

export const odsTable = (rows: string): string => `<table:table table:name="S1">${rows}</table:table>`;

export const odsRow = (cells: string, attributes = ''): string =>
  `<table:table-row ${attributes}>${cells}</table:table-row>`;

export const odsCell = (text: string, attributes = ''): string =>
  `<table:table-cell ${attributes}>${text && `<text:p>${text}</text:p>`}</table:table-cell>`;

export const cellsOf = async (bytes: Uint8Array): Promise<string[][]> =>
  [...(await openWorkbook(bytes))[0]!.rows()].map(({ cells }) => cells);
