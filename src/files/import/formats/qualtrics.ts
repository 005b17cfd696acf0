import { cellText, type Row } from '@/files/import/tables/table';
import { isTime } from '@/files/import/tables/values';
import { columnsMatching, unfinishedResponses, type TableFormat } from './format';

const SERVICE =
  /^(StartDate|EndDate|Status|IPAddress|Progress|Duration \(in seconds\)|Finished|RecordedDate|ResponseId|ResponseSet|Recipient(LastName|FirstName|Email)|External(Data)?Reference|Location(Latitude|Longitude|Accuracy)|DistributionChannel|UserLanguage|Q_.*|.*_DO(_.*)?)$/i;

/** As a number, the status is a sum of flags: 1 for a preview, 2 for a test and 8 for spam. */
const NOT_A_VOTER = 1 | 2 | 8;

function isPreview(row: Row, column: number): boolean {
  const status = cellText(row, column);
  return /^\d+$/.test(status)
    ? (Number(status) & NOT_A_VOTER) !== 0
    : /preview|test/i.test(status) || /spam/i.test(status);
}

const isSpam = (row: Row, column: number) => /^(8|12|40|(Imported |EX )?Spam)$/i.test(cellText(row, column));

/** Up to three lines of headings: field names, the questions' text, and (not in a workbook) `{"ImportId":…}`. */
export const qualtrics: TableFormat = {
  name: 'Qualtrics',
  recognise([first, second, third]) {
    const header = first!;
    if (columnsMatching(header, /^(StartDate|RecordedDate|ResponseId)$/i).length < 3) return null;
    const textLine = second && !second.cells.some(isTime) ? second : header;
    const last = third?.cells.some((text) => text.includes('"ImportId"')) ? third : textLine;
    const [status] = columnsMatching(header, /^Status$/);
    const flagged =
      status === undefined
        ? []
        : [
            // Qualtrics also calls a response spam for coming from the same address as another, so that is the user's to judge.
            { key: 'spam', reason: 'marked as spam', applies: (row: Row) => isSpam(row, status) },
            {
              key: 'preview',
              reason: 'a preview or a test',
              applies: (row: Row) => isPreview(row, status) && !isSpam(row, status),
              isCertain: true,
            },
          ];
    return {
      header,
      lines: { first: header.line, last: last.line },
      headings: header.cells.map((_, column) => cellText(textLine, column) || cellText(header, column)),
      serviceColumns: columnsMatching(header, SERVICE),
      voterColumns: columnsMatching(header, /^(RecipientEmail|ResponseId)$/i),
      // A question that was seen and not answered may be exported as a negative code.
      readMark: (text) => (/^-9+$/.test(text) ? false : undefined),
      doubtfulLines: [
        ...flagged,
        ...unfinishedResponses(columnsMatching(header, /^Finished$/)[0], /^(0|false)$/i),
      ],
    };
  },
};
