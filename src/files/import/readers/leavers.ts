import { counted } from '@/base/text';
import { nameKey } from '@/engine/names';
import { leftOut } from '@/files/import/ledger';
import { joinedAnswer, keysInAnswer, option, optionValue } from '@/files/import/questions';
import { lineChoices } from '@/files/import/tables/line-choices';
import type { ReadingLog } from '@/files/import/tables/sheet';
import type { Row } from '@/files/import/tables/table';
import type { NewPerson } from '@/plan/edits/people-edits';
import { LIMITS } from '@/plan/model/limits';
import type { Plan } from '@/plan/model/plan';

/** The page puts these two questions together with the size of the board. */
export const LEAVING_KEY = 'leaving';
export const SEATS_KEY = 'seats';

export interface ListedPerson {
  line: Row;
  person: NewPerson;
  /** Blank where the file does not say. */
  termEnd: string;
}

const LEAVING = leftOut('leaving at this election');

/** A list of the sitting board includes those whose seats are up for election, who are no continuing members. */
export function askWhoLeaves(
  entries: readonly ListedPerson[],
  plan: Plan,
  { inquiry, ledger }: ReadingLog,
): { staying: readonly ListedPerson[]; seats?: string } {
  if (entries.length === 0) return { staying: entries };
  const valueOf = ({ person }: ListedPerson) => optionValue(person.name);
  const endingBy = (year: string) =>
    entries.filter(({ termEnd }) => termEnd !== '' && Number(termEnd) <= Number(year)).map(valueOf);
  const [earliest] = entries.flatMap(({ termEnd }) => termEnd || []).sort();
  const options = entries.map((entry) =>
    option(valueOf(entry), entry.termEnd ? `${entry.person.name} (${entry.termEnd})` : entry.person.name),
  );
  const isGuessed = plan.terms.year.trim() === '' && earliest !== undefined;
  const answer = inquiry.insist(
    LEAVING_KEY,
    'Who leaves the board at this election?',
    options,
    joinedAnswer(endingBy(plan.terms.year)),
    {
      isMultiple: true,
      suggestion: isGuessed ? joinedAnswer(endingBy(earliest)) : undefined,
    },
  );
  const keys = keysInAnswer(answer);
  const chosenLines = lineChoices(inquiry);
  const leaving = entries.filter(
    (entry) => keys.has(nameKey(valueOf(entry))) && !chosenLines.has(entry.line.line),
  );
  for (const { line } of leaving) ledger.correct(line, LEAVING);
  const staying = entries.filter((entry) => !leaving.includes(entry));
  const seats = String(leaving.length);
  if (leaving.length === 0 || leaving.length > LIMITS.seats || seats === plan.seats.trim())
    return { staying };
  const choices = [
    option('vacated', `${counted(leaving.length, 'seat')}: one for each who leaves`),
    option('plan', `As the plan has it: ${plan.seats || 'not yet said'}`),
  ];
  const fills = inquiry.insist(SEATS_KEY, 'How many seats does the election fill?', choices, 'plan');
  return fills === 'vacated' ? { staying, seats } : { staying };
}
