import { cellText, isBlank } from '@/files/import/tables/table';
import type { TableFormat } from './format';

const ANSWER = /^(Yes|No|Under reserve|Ifneedbe|Unk(n)?own|Oui|Non|Si nécessaire|Ja|Nein)$/i;

/** A blank corner, and a comma at the end of every line. The middle answer ("Under reserve") is asked about. */
export const framadate: TableFormat = {
  name: 'Framadate',
  recognise([first, second]) {
    const header = first!;
    const hasBlankEnds = header.cells.length > 2 && isBlank(header.cells[0]) && isBlank(header.cells.at(-1));
    if (!hasBlankEnds || !second || !ANSWER.test(cellText(second, 1))) return null;
    // The program's own spelling of a missing answer lacks a letter.
    return {
      header,
      serviceColumns: [0],
      voterColumns: [0],
      readMark: (text) => (/^unkn?own$/i.test(text) ? false : undefined),
    };
  },
};
