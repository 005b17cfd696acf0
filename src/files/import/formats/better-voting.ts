import { cellText } from '@/files/import/tables/table';
import { columnsMatching, type TableFormat } from './format';

/** ballot_id and precinct, then "Race!!Candidate". The file does not name its method, so scores and ranks show only by their values. */
export const betterVoting: TableFormat = {
  name: 'BetterVoting',
  recognise([first]) {
    const header = first!;
    if (cellText(header, 0) !== 'ballot_id' || cellText(header, 1) !== 'precinct') return null;
    return {
      header,
      serviceColumns: [0, 1, ...columnsMatching(header, /(^|!!)(overvote_rank|has_duplicate_rank)$/)],
      voterColumns: [0],
    };
  },
};
