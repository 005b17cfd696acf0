#!/usr/bin/env node
import { answerCases } from '@/api/cases';
import type { Input } from '@/api/input';
import { answerTally } from '@/api/tally';
import { version } from '../../package.json';
import { InputError } from '@/plan/model/limits';
import { readWhole } from '@/base/numbers';
import { messageOf, quoted } from '@/base/text';
import { readArguments, USAGE } from './arguments';
import { casesLines } from './cases';
import { readInputs } from './inputs';
import { serve, USUAL_PORT } from './serve';
import { tallyLines } from './tally';

const COMMANDS = {
  cases: { json: ({ election }: Input) => answerCases(election.membership).json, lines: casesLines },
  tally: { json: (input: Input) => answerTally(input).json, lines: tallyLines },
};

async function run(args: string[]): Promise<string> {
  const { flags, positionals } = readArguments(args);
  const [command, planFile, extra] = positionals;
  if (flags.help) return USAGE;
  if (flags.version) return version;
  if (command === undefined) {
    const stray = Object.keys(flags).find((name) => name !== 'port');
    if (stray) throw new InputError(`--${stray} needs a command before it: cases or tally.`);
    const port = readWhole(flags.port ?? String(USUAL_PORT), 0, 65_535);
    if (!port.ok) throw new InputError(`--port: ${port.problem}`);
    return `CAV Planner is at ${await serve(port.value)}\nPress Ctrl+C to stop it.`;
  }
  if (command !== 'cases' && command !== 'tally')
    throw new InputError(`${quoted(command)} is not a command. Use cases or tally, or --help.`);
  if (extra !== undefined) throw new InputError(`${quoted(extra)} is one file too many. Give one plan file.`);
  if (flags.port !== undefined)
    throw new InputError(`--port is for serving the page, and cannot go with ${command}.`);
  const input = await readInputs(flags, planFile, command);
  const { json, lines } = COMMANDS[command];
  return flags.json ? JSON.stringify(json(input), null, 2) : lines(input).join('\n');
}

try {
  console.log(await run(process.argv.slice(2)));
} catch (error) {
  console.error(messageOf(error));
  process.exitCode = error instanceof InputError ? 2 : 1;
}
