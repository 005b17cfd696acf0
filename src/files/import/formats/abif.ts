import { cleanName } from '@/engine/names';
import { quoted } from '@/base/text';
import { COUNTED, EMPTY, HEADING, NOTE } from '@/files/import/ledger';
import { faultAt, type Row } from '@/files/import/tables/table';
import { Alternatives } from './alternatives';
import type { TextFormat } from './format';

const NAME = String.raw`\[[^\]]*\]|"[^"]*"|[^\s\[\]"/=>,:#]+`;
const DEFINITION = new RegExp(String.raw`^=?\s*(${NAME})\s*:\s*(${NAME})\s*(#.*)?$`);
const CHOICE = new RegExp(String.raw`\s*(${NAME})\s*(?:/\s*(\d+))?\s*([=>,]|#.*$|$)`, 'gy');

const unwrapped = (name: string) => cleanName(name.replace(/^\[(.*)\]$|^"(.*)"$/, '$1$2'));

function choicesOf(list: string, row: Row) {
  if (/^\s*(#|$)/.test(list)) return [];
  const found = [...list.matchAll(CHOICE)];
  if (found.map(([text]) => text).join('') !== list)
    throw faultAt(row, `${quoted(list.trim())} is not a whole ballot. Write it like 3: A/1=B/1>C/0.`);
  const isRated = found.every(([, , rating]) => rating !== undefined);
  if (found.some(([, , rating]) => Number(rating) > 1))
    throw faultAt(row, 'It rates a candidate above 1. Scores are not approvals: use /1 and /0.');
  if (!isRated && found.some(([, , , joint]) => joint === '>'))
    throw faultAt(row, 'It ranks the candidates. Rankings are not approvals: rate each /1 or /0.');
  return found.map(([, name, rating]) => ({
    token: unwrapped(name!),
    isApproved: rating === undefined || Number(rating) === 1,
  }));
}

/** "=A:[Ann Lee]" names a candidate, and "17: A/1=B/1>C/0" is seventeen ballots. Someone rated 0 is listed but not approved. */
export const abif: TextFormat = {
  name: 'ABIF',
  recognise(start) {
    const lines = start
      .split('\n')
      .map((line) => line.trim())
      .filter((line) => line !== '' && !/^[#{]/.test(line));
    return /^(=\s*\S+\s*:\s*[["]|[^\s,;\t]+\s*:\s*\[.*\]$|\d+\s*:\s*([["]|[\p{L}_][^\s,;]*\s*[/=>]))/u.test(
      lines[0] ?? '',
    );
  },
  read(text, finder, { ledger }) {
    const alternatives = new Alternatives(finder);
    const isBallot = (line: string) => /^\d+\s*:/.test(line);
    for (const row of text.lines()) {
      const [, token, name] = isBallot(row.cells[0]!) ? [] : (DEFINITION.exec(row.cells[0]!) ?? []);
      if (token && name && !token.startsWith('{'))
        alternatives.define(unwrapped(token), unwrapped(name), row);
    }
    let stated: string | undefined;
    ledger.enterAll(text.lines(), (row) => {
      const line = row.cells[0]!;
      if (line === '') return EMPTY;
      if (line.startsWith('#')) return NOTE;
      if (line.startsWith('{')) stated ??= /\bballotcount"?\s*:\s*(\d+)/.exec(line)?.[1];
      if (line.startsWith('{') || (!isBallot(line) && DEFINITION.test(line))) return HEADING;
      if (!isBallot(line))
        throw faultAt(
          row,
          `${quoted(line)} is neither a candidate nor a ballot. Write a ballot like 3: A/1=B/1>C/0.`,
        );
      const choices = choicesOf(line.slice(line.indexOf(':') + 1), row);
      for (const { token } of choices) if (!alternatives.has(token)) alternatives.define(token, token, row);
      alternatives.addBallots(
        line.slice(0, line.indexOf(':')).trim(),
        choices.filter(({ isApproved }) => isApproved).map(({ token }) => token),
        row,
      );
      return COUNTED;
    });
    return alternatives.finish(stated);
  },
};
