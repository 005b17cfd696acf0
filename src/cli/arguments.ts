import { parseArgs } from 'node:util';
import { InputError } from '@/plan/model/limits';
import { messageOf } from '@/base/text';

export const USAGE = `Plan and count board elections by constrained approval voting.

  cav-planner [--port N]
  cav-planner cases INPUTS [--balance whole|new] [--json]
  cav-planner tally INPUTS [--balance whole|new] [--if-short nearest|stop|fill]
                           [--min-support N|P%|A/B] [--level 1|2|3|none]
                           [--lot-seed TEXT] [--second-count] [--json]

Without a command it serves the page on 127.0.0.1. cases gives the targets and the numbers
of cases, and tally elects the board. Each option defaults to the plan's, or else to level 3,
new, stop and no least support. --second-count counts again by trying every board.

INPUTS is a saved plan file, or:

  --seats N [--members FILE] [--continuing FILE]
  [--candidates FILE --ballots FILE] [--rules FILE]

tally needs no --members. --ballots may be given several times, and the files add up.

Files may be CSV, TSV, xlsx, xls or ods, and ballots also BLT, ABIF, PrefLib or Pabulib. Where a file can be read in
more than one way, the error says which --answer KEY=VALUE settles it.`;

const text = { type: 'string' } as const;
const flag = { type: 'boolean' } as const;

export function readArguments(args: string[]) {
  try {
    const { values, positionals, tokens } = parseArgs({
      args,
      tokens: true,
      allowPositionals: true,
      options: {
        port: text,
        members: text,
        seats: text,
        continuing: text,
        candidates: text,
        ballots: { type: 'string', multiple: true },
        rules: text,
        level: text,
        balance: text,
        'if-short': text,
        'min-support': text,
        'lot-seed': text,
        'second-count': flag,
        answer: { type: 'string', multiple: true },
        json: flag,
        version: flag,
        help: { type: 'boolean', short: 'h' },
      },
    });
    const given = tokens.flatMap((token) =>
      token.kind === 'option' && !['answer', 'ballots'].includes(token.name) ? [token.name] : [],
    );
    const twice = given.find((name, index) => given.indexOf(name) < index);
    if (twice) throw new Error(`--${twice} is given twice`);
    return { flags: values, positionals };
  } catch (error) {
    throw new InputError(`${messageOf(error).split(/\.\s/)[0]}. Run cav-planner --help for the options.`);
  }
}

export type Flags = ReturnType<typeof readArguments>['flags'];
