import { cellText } from '@/files/import/tables/table';
import type { TableFormat } from './format';

const TITLE_AND_DESCRIPTION = 2;

/** Participants, perhaps their addresses, then the options. A workbook has symbols, of which "❔" (maybe) is asked about. */
export const nextcloudPolls: TableFormat = {
  name: 'Nextcloud Polls',
  recognise(rows) {
    const header = rows
      .slice(0, TITLE_AND_DESCRIPTION + 1)
      .find((row) => /^(Participants|Teilnehmer|Teilnehmende|Participantes)$/.test(cellText(row, 0)));
    const answers = rows.find(({ line }) => line > (header?.line ?? Infinity));
    if (!header || !answers?.cells.some((text) => /^(yes|no|maybe|[✔❌❔]\ufe0f?)$/u.test(text))) return null;
    return {
      header,
      serviceColumns: [0],
      voterColumns: [0],
      readMark: (text) => (text.startsWith('❌') ? false : undefined),
    };
  },
};
