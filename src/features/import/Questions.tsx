import type { Answers, Question } from '../../files/questions';
import { Fold } from '../../ui/Fold';
import { Select } from '../../ui/Select';
import { counted } from '../../words/text';
import styles from './Questions.module.css';

interface Props {
  questions: readonly Question[];
  answers: Answers;
  onAnswer: (answers: Answers) => void;
}

/** More are shown as these are answered. */
const MOST_SHOWN = 300;

function QuestionList({ questions, answers, onAnswer }: Props) {
  return questions.slice(0, MOST_SHOWN).map(({ key, text, options, answer, suggestion }) => {
    const chosen = options.some(({ value }) => value === answers[key]) ? answers[key]! : answer;
    const suggested = chosen === null && options.find(({ value }) => value === suggestion);
    return (
      <div key={key} className={styles.question}>
        <span>
          {text}{' '}
          {suggested && (
            <button
              type="button"
              className="link"
              aria-label={`Yes: ${suggested.label}`}
              onClick={() => onAnswer({ [key]: suggested.value })}
            >
              Yes
            </button>
          )}
        </span>
        <Select
          aria-label={text}
          options={options}
          value={chosen}
          aria-invalid={chosen === null}
          onChange={(value) => onAnswer({ [key]: value })}
        />
      </div>
    );
  });
}

/** What the file leaves open comes first; what was taken for granted can be corrected in the fold. */
export function Questions({ questions, answers, onAnswer }: Props) {
  const doubts = questions.filter(({ isDoubt }) => isDoubt);
  const open = doubts.filter(({ answer }) => answer === null);
  const unknownNames = open.filter(({ isUnknownName }) => isUnknownName);
  const suggested = open.filter(({ suggestion }) => suggestion !== undefined);
  const answerAll = (among: readonly Question[], value?: string) =>
    onAnswer(Object.fromEntries(among.map(({ key, suggestion }) => [key, value ?? suggestion!])));
  const openFirst =
    doubts.length > MOST_SHOWN
      ? doubts.toSorted((a, b) => Number(a.answer !== null) - Number(b.answer !== null))
      : doubts;
  return (
    <>
      {unknownNames.length > 1 && (
        <div className="row">
          <span style={{ flex: '1 1 auto' }}>
            {counted(unknownNames.length, 'name')} are not in the plan.
          </span>
          <button type="button" onClick={() => answerAll(unknownNames, 'add')}>
            Add them all
          </button>
          <button type="button" onClick={() => answerAll(unknownNames, 'ignore')}>
            Ignore them all
          </button>
        </div>
      )}
      <QuestionList questions={openFirst} answers={answers} onAnswer={onAnswer} />
      {suggested.length > 1 && (
        <div>
          <button type="button" onClick={() => answerAll(suggested)}>
            Yes to all {suggested.length} suggestions
          </button>
        </div>
      )}
      {doubts.length < questions.length && (
        <Fold title="Correct the columns" hint="and how the file is read">
          <QuestionList
            questions={questions.filter(({ isDoubt }) => !isDoubt)}
            answers={answers}
            onAnswer={onAnswer}
          />
        </Fold>
      )}
    </>
  );
}
