import { cellText } from '@/files/import/tables/table';
import { columnsMatching, type TableFormat } from './format';

const TIMESTAMP =
  /^(Timestamp|Zeitstempel|Horodateur|Horodatage|Marca temporal|Carimbo de data\/hora|Informazioni cronologiche|Tijdstempel|Sygnatura czasowa|Отметка времени|タイムスタンプ)$/i;

/** One line of headings that starts with the timestamp. Checkboxes share a cell; a grid is headed "Question [Row]". */
export const googleForms: TableFormat = {
  name: 'Google Forms',
  recognise([header]) {
    if (!TIMESTAMP.test(cellText(header!, 0))) return null;
    const quizColumns = columnsMatching(header!, /^(Total score|Score)$|\[(Score|Feedback)\]$/);
    return { header: header!, serviceColumns: [0, ...quizColumns] };
  },
};
