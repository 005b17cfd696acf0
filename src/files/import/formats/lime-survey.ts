import { cellText } from '@/files/import/tables/table';
import { columnsMatching, unfinishedResponses, type TableFormat } from './format';

/** A heading may be the field's code, its text in the survey's language, or both. */
const field = (names: string) => new RegExp(`^(${names})($|[.:] |\\W)`.replaceAll(' ', '[ _]'), 'i');

const SUBMITTED = field('submitdate|Date submitted|Datum Abgeschickt|Date de soumission|Fecha de envío');
const PAGE_OR_LANGUAGE = field(
  'lastpage|startlanguage|Last page|Start language|Letzte Seite|Start-Sprache|Dernière page|Langue de départ|Última página',
);
const SERVICE = field(
  'seed|Zufallsgeneratorstartwert|Tête de série|Semilla|startdate|datestamp|Date started|Date last action|ipaddr|IP address|refurl|Referrer URL|interviewtime|Total time|(Group|Question) time',
);
const TOKEN = field('token|Access code|Zugangscode|Zugangsschlüssel');

/** One line of headings, and "Question [Option]" over each option. A response that was never sent has no date. */
export const limeSurvey: TableFormat = {
  name: 'LimeSurvey',
  recognise([first]) {
    const header = first!;
    const pages = columnsMatching(header, PAGE_OR_LANGUAGE);
    if (!SUBMITTED.test(cellText(header, 1)) || pages.length === 0) return null;
    const tokens = columnsMatching(header, TOKEN);
    return {
      header,
      serviceColumns: [0, 1, ...pages, ...tokens, ...columnsMatching(header, SERVICE)],
      voterColumns: [0, ...tokens],
      // An option that the voter was never shown.
      readMark: (text) => (text === 'N/A' ? false : undefined),
      doubtfulLines: unfinishedResponses(1, /^\s*$/),
    };
  },
};
