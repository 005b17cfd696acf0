import { expect, it } from 'vitest';
import { read, slate } from '@/files/import/testing/reading';
import { decodedAnswer, isAnswerNeedless, openQuestionsText } from './questions';

const MANY = Array.from({ length: 70 }, (_, index) => `Person ${index + 1}`);
const printed = (text, plan = slate()) => openQuestionsText('ballots', read('ballots', text, plan).questions);

it('offers the candidate who has no column, however long the slate', () => {
  const headings = [...MANY.slice(0, -1), 'Kiki'];
  const text = printed(`${headings.join()}\n${headings.map(() => 1).join()}`, slate(MANY));
  expect(text).toContain('--answer "ballots.column-70=as:Person 70"');
  expect(text).toMatch(/There are \d+ more answers/);
});

it('offers every choice among a few marks', () => {
  const text = printed('Eva Ro,Eva Roth\nGood,Fair\nFine,Poor\nGood,Good\nFair,Poor');
  expect(text.match(/--answer/g)).toHaveLength(16);
  expect(text).toContain('"ballots.marks=Good|Fair|Fine"');
});

it('offers one answer for all questions of a kind', () => {
  expect(printed('Eva Rho,Diaz Ines\n1,0')).toContain('--answer "ballots.all-misspelt=suggested"');
});

it('quotes a name so that a shell leaves it alone', () => {
  const text = printed('Time,Who?\n9:00,Eva Ro;$HOME {24} 5% `x`!');
  const [, answer] = /--answer "([^"]*=ignore)"/.exec(text)!;
  expect(answer).not.toMatch(/[$%`!]/);
  expect(decodedAnswer(answer)).toBe("ballots.candidates:$home {24} 5% 'x'!=ignore");
});

it('lets pass an answer about a name that raises no question, but no other', () => {
  const { questions } = read('ballots', 'Time,Who?\n9:00,Eva Ro;Zed');
  const keys = ['candidates:1. eva ro', 'candidates:zed', 'column-9'];
  expect(keys.map((key) => isAnswerNeedless(key, questions))).toEqual([true, false, false]);
});
