import { checkPlan } from '@/plan/model/check';
import { InputError } from '@/plan/model/limits';
import type { Plan } from '@/plan/model/plan';
import { problemText } from '@/plan/model/problems';
import { casesSheet, resultSheet } from './results';
import { INPUT_SHEETS, template, type Input } from './sheets';
import { writeTable, type Format } from './write';

export interface ExportRequest {
  plan: Plan;
  subject: Input | 'result' | 'cases';
  format: Format;
  isTemplate?: boolean;
}

export async function exportTable({ plan, subject, format, isTemplate }: ExportRequest): Promise<Blob> {
  const { election, problems } = checkPlan(plan);
  const unreadable = problems.find(({ part }) => part === 'ballots');
  if (subject === 'totals' && !isTemplate && unreadable)
    throw new InputError(`Mend this first. ${problemText(unreadable)}`);
  if (subject !== 'result' && subject !== 'cases') {
    return writeTable(isTemplate ? template(subject, plan) : INPUT_SHEETS[subject](plan), format, subject);
  }

  if (!election) throw new InputError(`Mend this first. ${problemText(problems[0]!)}`);
  return writeTable(
    subject === 'result' ? resultSheet(plan, election) : casesSheet(election),
    format,
    subject,
  );
}
