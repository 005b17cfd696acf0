import { cellText } from '@/files/import/tables/table';
import { columnsMatching, type TableFormat } from './format';

const START = /^(Start time|Startzeit|Heure de début|Hora de inicio|Begintijd|Ora di inizio)$/i;
const EMAIL_COLUMN = 3;

/** ID, Start time, Completion time, Email, Name, then the questions. "Name" is the voter, who may be a candidate too. */
export const microsoftForms: TableFormat = {
  name: 'Microsoft Forms',
  recognise([first]) {
    const header = first!;
    if (
      !/^id$/i.test(cellText(header, 0)) ||
      !START.test(cellText(header, 1)) ||
      !/mail|adresse|correo/i.test(cellText(header, EMAIL_COLUMN))
    )
      return null;
    const added = columnsMatching(
      header,
      /^(Last modified time|Language|Total points|Quiz feedback|(Points|Feedback) - .*)$/i,
    );
    return { header, serviceColumns: [0, 1, 2, 3, 4, ...added], voterColumns: [EMAIL_COLUMN] };
  },
};
