import { cellText } from '@/files/import/tables/table';
import { columnsMatching, unfinishedResponses, type TableFormat } from './format';

const SERVICE = /^(#|Response Type|(Start|Stage|Submit) Date \(UTC\)|Network ID|Tags|Ending)$/;

/** "#" first and the dates last. Each option has a column, and a tick repeats its heading. The network id is no voter's. */
export const typeform: TableFormat = {
  name: 'Typeform',
  recognise([first]) {
    const header = first!;
    const [submitted] = columnsMatching(header, /^Submit Date \(UTC\)$/);
    if (cellText(header, 0) !== '#' || submitted === undefined) return null;
    const [type] = columnsMatching(header, /^Response Type$/);
    return {
      header,
      serviceColumns: columnsMatching(header, SERVICE),
      voterColumns: [0],
      doubtfulLines:
        type === undefined
          ? unfinishedResponses(submitted, /^\s*$/)
          : unfinishedResponses(type, /^(?!completed)/i),
    };
  },
};
