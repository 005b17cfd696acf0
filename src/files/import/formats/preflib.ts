import { times } from '@/base/arrays';
import { cleanName } from '@/engine/names';
import { quoted } from '@/base/text';
import { COUNTED, EMPTY, HEADING } from '@/files/import/ledger';
import { option, type Inquiry } from '@/files/import/questions';
import { readTick } from '@/files/import/readers/headings';
import { faultAt } from '@/files/import/tables/table';
import { Alternatives } from './alternatives';
import type { TextFormat } from './format';

const GROUP = /\{[\d\s,]*\}|\d+/g;
const MOST_CATEGORIES = 20;

/** Which of the categories, counted from 0, are approvals. */
function approvingCategories(names: string[], inquiry: Inquiry): (category: number) => boolean {
  if (names.length <= 1) return (category) => category === 0;
  const saysYes = names.map((name) => readTick(name) === true);
  const areAllPlain = names.every((name) => readTick(name) !== undefined || /not|dis/i.test(name));
  if (areAllPlain && saysYes.filter(Boolean).length === 1) return (category) => saysYes[category] === true;
  const options = names.map((_, last) => option(String(last + 1), names.slice(0, last + 1).join(', ')));
  const count = inquiry.insist(
    'categories',
    'Which categories are approvals?',
    options,
    names.length === 2 ? '1' : null,
    { suggestion: '1' },
  );
  return (category) => category < Number(count);
}

/** PrefLib's categorical format: `# KEY: value` lines, then `copies: {approved},{others}`. A lone alternative has no braces. */
export const prefLib: TextFormat = {
  name: 'PrefLib',
  recognise: (start) => /^\s*#\s*(DATA TYPE|ALTERNATIVE NAME \d+|NUMBER ALTERNATIVES)\s*:/im.test(start),
  read(text, finder, { inquiry, ledger }) {
    const alternatives = new Alternatives(finder);
    const facts = new Map<string, string>();
    const categories: string[] = [];
    const unnamedCategories = () =>
      times(
        Math.min(MOST_CATEGORIES, Number(facts.get('NUMBER CATEGORIES'))),
        (index) => `category ${index + 1}`,
      );
    let approves: ((category: number) => boolean) | undefined;
    ledger.enterAll(text.lines(), (row) => {
      const line = row.cells[0]!;
      if (line === '') return EMPTY;
      if (line.startsWith('#')) {
        const [, key = '', number = '', value = ''] =
          /^#\s*([A-Z][A-Z ]*[A-Z])\s*(\d*)\s*:(.*)$/i.exec(line) ?? [];
        const fact = key.toUpperCase();
        if (fact === 'DATA TYPE' && cleanName(value).toLowerCase() !== 'cat')
          throw faultAt(
            row,
            `The data type is ${quoted(cleanName(value))}. Rankings are not approvals: use a .cat file.`,
          );
        if (fact === 'CATEGORY NAME') categories.push(cleanName(value));
        if (fact === 'ALTERNATIVE NAME') alternatives.define(String(Number(number)), cleanName(value), row);
        facts.set(fact, value.trim());
        return HEADING;
      }
      approves ??= approvingCategories(categories.length > 0 ? categories : unnamedCategories(), inquiry);
      const [, count, list = ''] = /^(\d+)\s*:(.*)$/.exec(line) ?? [];
      const groups = list.match(GROUP) ?? [];
      if (!count || /[^\s,]/.test(list.replace(GROUP, '')) || groups.length < Math.max(1, categories.length))
        throw faultAt(row, `${quoted(line)} is not a whole ballot. Write it like 3: {1,2},{3}.`);
      const approved = groups.flatMap((group, category) =>
        approves!(category) ? (group.match(/\d+/g) ?? []) : [],
      );
      alternatives.addBallots(count, approved, row);
      return COUNTED;
    });
    return alternatives.finish(facts.get('NUMBER VOTERS'));
  },
};
