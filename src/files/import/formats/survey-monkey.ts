import { cellText, isBlank, type Row } from '@/files/import/tables/table';
import { columnsMatching, type TableFormat } from './format';

const SERVICE =
  /^(Respondent ?ID|Collector ?ID|Start ?Date|End ?Date|IP Address|Email Address|First ?Name|Last ?Name|Custom Data( \d+)?)$/i;

/** A question stands over the first of its columns only. Under it is each option, or the word "Response". */
function joinHeadings(questions: Row, options: Row) {
  let start = 0;
  return questions.cells.map((text, column) => {
    if (!isBlank(text)) start = column;
    const question = cellText(questions, start);
    const choice = cellText(options, column);
    const isOption = choice !== '' && !/^(Open-Ended )?Response$/.test(choice);
    return {
      heading: isOption ? `${question} [${choice}]` : cellText(questions, column),
      position: column - start + 1,
    };
  });
}

/** Two lines of headings. A tick is the option's own text, or in a numerical export its position. */
export const surveyMonkey: TableFormat = {
  name: 'SurveyMonkey',
  recognise([first, second, ...responses]) {
    const header = first!;
    if (!/^Respondent ?ID$/i.test(cellText(header, 0)) || !/^Collector ?ID$/i.test(cellText(header, 1)))
      return null;
    const columns = {
      header,
      serviceColumns: columnsMatching(header, SERVICE),
      voterColumns: columnsMatching(header, /^(Email Address|Respondent ?ID)$/i),
    };
    if (!second || !isBlank(second.cells[0])) return columns;
    const joined = joinHeadings(header, second);
    const isPosition = (text: string, column: number) => text === String(joined[column]?.position);
    // In a ranking, a column holds other numbers than its own position.
    const holdsOnlyPosition = joined.map((_, column) =>
      responses.every(({ cells }) => isBlank(cells[column]) || isPosition(cells[column]!, column)),
    );
    return {
      ...columns,
      lines: { first: header.line, last: second.line },
      headings: joined.map(({ heading }) => heading),
      readMark: (text, column) => (holdsOnlyPosition[column] && isPosition(text, column) ? true : undefined),
    };
  },
};
