import { cleanName } from '../../engine/names';
import { BallotPacker, countBallots } from '../../plan/ballots';
import { InputError, LIMITS } from '../../plan/limits';
import { readWhole } from '../../plan/numbers';
import type { Plan } from '../../plan/plan';
import { quoted } from '../../words/text';
import { option, type Dialogue } from '../questions';
import { readTick } from '../readers/headings';
import { candidateFinder } from '../readers/names';
import type { Found } from '../readers/reader';
import { faultAt } from '../tables/table';
import { foundBallots } from './found';

export const isPrefLib = (start: string): boolean =>
  /^\s*#\s*(DATA TYPE|ALTERNATIVE NAME \d+|NUMBER ALTERNATIVES)\s*:/im.test(start);

function* linesOf(chunks: Iterable<string>): Generator<{ text: string; line: number }> {
  let [rest, line] = ['', 0];
  for (const chunk of chunks) {
    const lines = chunk.split('\n');
    lines[0] = rest + lines[0]!;
    rest = lines.pop()!;
    for (const text of lines) yield { text: text.replaceAll('\u00a0', ' ').trim(), line: ++line };
  }
}

/** Which of the categories, from the top, are approvals. */
function approvingCategories(names: string[], dialogue: Dialogue): (category: number) => boolean {
  const saysYes = names.map((name) => readTick(name) === true);
  if (
    names.length > 1 &&
    saysYes.filter(Boolean).length === 1 &&
    names.every((name) => readTick(name) !== undefined || /not|dis/i.test(name))
  ) {
    return (category) => saysYes[category] === true;
  }
  const options = names.map((_, last) => option(String(last + 1), names.slice(0, last + 1).join(', ')));
  const count =
    names.length <= 1
      ? '1'
      : dialogue.insist(
          'categories',
          'Which categories are approvals?',
          options,
          names.length === 2 ? '1' : null,
        );
  return (category) => category < Number(count);
}

/** PrefLib's categorical format: `# KEY: value` lines, then `copies: {approved},{others}`. */
export function readPrefLib(chunks: Iterable<string>, plan: Plan, dialogue: Dialogue): Found {
  const finder = candidateFinder(plan.candidates, dialogue);
  const packer = new BallotPacker();
  const positions = new Map<number, number | null>();
  const facts = new Map<string, string>();
  const categories: string[] = [];
  let approves: ((category: number) => boolean) | undefined;
  for (const row of linesOf(chunks)) {
    const [, key = '', number = '', value = ''] =
      /^#\s*([A-Z][A-Z ]*[A-Z])\s*(\d*)\s*:(.*)$/i.exec(row.text) ?? [];
    const fact = key.toUpperCase();
    if (fact === 'DATA TYPE' && cleanName(value).toLowerCase() !== 'cat')
      throw faultAt(
        row,
        `The data type is ${quoted(cleanName(value))}. Rankings are not approvals: use a .cat file.`,
      );
    if (fact === 'CATEGORY NAME') categories.push(cleanName(value));
    if (fact === 'ALTERNATIVE NAME') {
      const candidate = finder.find(cleanName(value), row.line);
      const position = candidate && packer.positionOf(candidate.id);
      if (position !== null && [...positions.values()].includes(position))
        throw faultAt(row, `${quoted(candidate!.name)} is named twice. Keep one.`);
      positions.set(Number(number), position);
    }
    facts.set(fact, value.trim());
    if (row.text === '' || row.text.startsWith('#')) continue;

    dialogue.stopIfOpen();
    approves ??= approvingCategories(
      categories.length > 0
        ? categories
        : Array.from(
            { length: Math.min(20, Number(facts.get('NUMBER CATEGORIES'))) },
            (_, index) => `category ${index + 1}`,
          ),
      dialogue,
    );
    const [, count = '', list = ''] = /^(\d+)\s*:(.*)$/.exec(row.text) ?? [];
    const groups = list.match(/\{[\d\s,]*\}|\d+/g) ?? [];
    const copies = readWhole(count, 1, LIMITS.approvals);
    if (
      typeof copies === 'string' ||
      /[^\s,]/.test(list.replace(/\{[\d\s,]*\}|\d+/g, '')) ||
      groups.length < Math.max(1, categories.length)
    ) {
      throw faultAt(row, `${quoted(row.text)} is not a whole ballot. Write it like 3: {1,2},{3}.`);
    }
    groups.forEach((group, category) => {
      for (const alternative of group.match(/\d+/g) ?? []) {
        const position = positions.get(Number(alternative));
        if (position === undefined)
          throw faultAt(row, `Alternative ${alternative} has no name. Add its ALTERNATIVE NAME line.`);
        if (position !== null && approves!(category)) packer.tick(position);
      }
    });
    packer.endRow(copies);
  }
  const pages = packer.finish();
  const [stated, { ballots }] = [facts.get('NUMBER VOTERS'), countBallots(pages)];
  if (stated && Number(stated) !== ballots)
    throw new InputError(
      `It says that it has ${stated} voters, but its lines hold ${ballots}. The file may be cut off.`,
    );
  const { part, summary } = foundBallots(pages, plan, finder, dialogue);
  return { part, summary: `${summary}.` };
}
