import { nameKey } from '@/engine/names';
import { listed, quoted } from '@/base/text';
import {
  BLANK,
  joinedAnswer,
  keysInAnswer,
  option,
  optionValue,
  type Inquiry,
} from '@/files/import/questions';
import { filterKey } from '@/files/import/tables/line-filters';
import { columnLabel, columnSubject, type Sheet } from '@/files/import/tables/sheet';
import { cellText, faultAt, type Row } from '@/files/import/tables/table';
import { voterReader, type LinePerCandidate } from './line-per-candidate';
import { MOST_MARKS } from './marks';
import { readStance } from './words';

/** Makes one ballot of each voter's lines. A voter who says no to everyone has cast a blank one. */
export class JoinedBallots {
  private readonly byVoter = new Map<string, { named: number[]; approved: number[]; copies: number }>();
  private readonly voterOf: (row: Row) => string;
  private readonly answers = new Map<string, string>();
  private readonly approving: ReadonlySet<string> | null;

  constructor(
    private readonly sheet: Sheet,
    private readonly columns: LinePerCandidate,
    private readonly inquiry: Inquiry,
  ) {
    const given = inquiry.given(filterKey(columns.answer));
    this.approving = given === undefined ? null : keysInAnswer(given);
    this.voterOf = voterReader(columns.voter);
  }

  /** `positions` are those of the candidate on the line, if it has one. */
  add(row: Row, positions: readonly number[], copies: number): void {
    const voter = this.voterOf(row);
    const ballot = this.byVoter.get(voter) ?? { named: [], approved: [], copies };
    this.byVoter.set(voter, ballot);
    if (positions.some((position) => ballot.named.includes(position)))
      throw faultAt(
        row,
        `This voter has an earlier line for ${quoted(cellText(row, this.columns.candidate))} too. Keep one.`,
      );
    ballot.named.push(...positions);
    if (this.approves(row)) ballot.approved.push(...positions);
  }

  /** Asks about any answer that is not known. */
  finish(): Iterable<{ approved: number[]; copies: number }> {
    const { sheet, columns, inquiry } = this;
    const answers = [...this.answers.values()];
    const stanceOf = (answer: string) => (answer === BLANK ? false : readStance(answer));
    const likely = joinedAnswer(answers.filter(stanceOf));
    const isPlain =
      answers.filter(stanceOf).length === 1 && answers.every((one) => stanceOf(one) !== undefined);
    inquiry.ask(
      filterKey(columns.answer),
      `${columnSubject(sheet, columns.answer)} says ${listed(answers.map(quoted), MOST_MARKS, 'or')}. Which of these mean approval?`,
      answers.map((answer) => option(answer)),
      isPlain ? likely : null,
      { isMultiple: true, suggestion: answers.some(stanceOf) ? likely : undefined },
    );
    inquiry.ask(
      'repeated',
      `Lines that agree under ${columnLabel(sheet, columns.voter)}`,
      [option('join', 'Make one ballot'), option('all', 'Are a ballot each')],
      'join',
    );
    return this.byVoter.values();
  }

  private approves(row: Row): boolean {
    const text = cellText(row, this.columns.answer);
    const key = nameKey(optionValue(text));
    if (!this.answers.has(key)) this.answers.set(key, optionValue(text));
    if (this.answers.size > MOST_MARKS)
      throw faultAt(
        row,
        `Under ${columnLabel(this.sheet, this.columns.answer)}, ${quoted(text)} is one of more than ${MOST_MARKS} different answers. Use yes or no.`,
      );
    return this.approving?.has(key) ?? readStance(text) === true;
  }
}
