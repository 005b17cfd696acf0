import { counted } from '@/base/text';
import type { Reading } from '@/files/import/import';
import { NO_OPTION, type Answers } from '@/files/import/questions';
import { LEAVING_KEY, SEATS_KEY } from '@/files/import/readers/leavers';
import { applyPart, type Mode, type PeoplePart } from '@/plan/edits/parts';
import { boardSizeOf } from '@/plan/model/check-rules';
import type { Plan } from '@/plan/model/plan';
import { usePlan } from '@/state/plan-store';
import styles from './Import.module.css';
import { QuestionList, SeveralOptions } from './Questions';

function boardSizeText(plan: Plan, part: PeoplePart): string {
  const sizeAfter = (mode: Mode) => boardSizeOf(applyPart(part, mode)(plan));
  const [size, sizeIfAdded] = [sizeAfter('replace'), sizeAfter('add')];
  const staying = part.people.length;
  const sentence = `The board will have ${counted(size, 'member')}: ${counted(staying, 'who stays', 'who stay')} and ${size - staying} to be elected.`;
  return sizeIfAdded === size
    ? sentence
    : `${sentence} If you add them to those in the plan, it will have ${sizeIfAdded}.`;
}

interface Props {
  reading: Reading;
  answers: Answers;
  onAnswer: (answers: Answers) => void;
}

/** A list of the whole sitting board would otherwise make the board larger by every seat that is up for election. */
export function Leavers({ reading: { questions, part }, answers, onAnswer }: Props) {
  const plan = usePlan((state) => state.plan);
  const question = questions.find(({ key }) => key === LEAVING_KEY);
  if (!question) return null;
  const chosen = answers[LEAVING_KEY] ?? question.answer;
  const choose = (answer: string) => onAnswer({ [LEAVING_KEY]: answer });
  const { suggestion } = question;
  return (
    <section className="stack tight">
      <p>
        <strong>{question.text}</strong> Tick those whose seats are up for election, even if they stand again.{' '}
        {suggestion !== undefined && (
          <button
            type="button"
            className="link"
            onClick={() => choose(chosen === suggestion ? NO_OPTION : suggestion)}
          >
            {chosen === suggestion ? 'Untick them' : 'Tick those whose terms end first'}
          </button>
        )}
      </p>
      <SeveralOptions className={styles.leavers} question={question} chosen={chosen} onChange={choose} />
      <p role="status" className="note">
        {part?.kind === 'continuing'
          ? boardSizeText(plan, part)
          : 'The size of the board follows once the rest is settled.'}
      </p>
      <QuestionList
        questions={questions.filter(({ key }) => key === SEATS_KEY)}
        answers={answers}
        onAnswer={onAnswer}
      />
    </section>
  );
}
