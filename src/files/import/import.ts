import type { Batch } from '@/plan/votes/batches';
import { checkSize, InputError } from '@/plan/model/limits';
import type { Part } from '@/plan/edits/parts';
import type { Plan } from '@/plan/model/plan';
import { isBatchFile } from '@/plan/storage/batch-file';
import { chooseSheets } from './choose-sheets';
import type { TextFormat } from './formats/format';
import { TEXT_FORMATS } from './formats/formats';
import { guessKind } from './guess-kind';
import type { Kind } from './kinds';
import { Ledger, type Account } from './ledger';
import { linesText } from './ledger-text';
import { parsePlanFile } from '@/plan/storage/plan-file';
import { Inquiry, Unanswered, type Answers, type Question } from './questions';
import { HEADINGS } from './readers/headings';
import { readMembers } from './readers/members';
import { candidateFinder } from './readers/names';
import { readPeople } from './readers/people';
import type { Found, Reader } from './readers/reader';
import { readRules } from './readers/rules';
import { detectEncoding, textChunks } from './tables/decode';
import { delimitedTable, withLineFeeds } from './tables/delimited';
import { uncalculatedFormula } from './tables/lines';
import { firstRows, textLines, type Table } from './tables/table';
import { refuseSameFile, withFile, type FileIdentity } from './votes/batch-of-file';
import { readCarriedBatch } from './votes/carried-batch';
import { foundVotes } from './votes/found';
import { readVotes, standingIds } from './votes/votes';
import { isWorkbook, NOT_CALCULATED, openWorkbook } from './workbooks/open';

const READERS: Record<Exclude<Kind, 'ballots'>, Reader> = {
  members: readMembers,
  candidates: readPeople('candidates'),
  continuing: readPeople('continuing'),
  rules: readRules,
};

export interface Source extends FileIdentity {
  bytes: Uint8Array;
  /** Null to tell it from the file. */
  kind: Kind | null;
  answers: Answers;
}

/** How a file was read. There is a part only if nothing is wrong and nothing is left to ask. */
export interface Reading {
  kind: Kind | null;
  part: Part | null;
  summary: string;
  /** One for each table that was read. */
  accounts: Account[];
  warnings: string[];
  questions: Question[];
  error: string | null;
}

type OnProgress = (share: number) => void;

const SIGNATURE_BYTES = 16_000;

/** One attempt to read a file, which keeps what it has learnt even where it has to stop. */
class Attempt {
  private readonly inquiry: Inquiry;
  private readonly ledgers: Ledger[] = [];
  private kind: Kind | null;

  constructor(
    private readonly source: Source,
    private readonly plan: Plan,
    private readonly onProgress?: OnProgress,
  ) {
    this.inquiry = new Inquiry(source.answers);
    this.kind = source.kind;
  }

  report(read: () => Found): Reading {
    let outcome: Pick<Reading, 'part' | 'summary' | 'error'>;
    try {
      const { part, summary } = read();
      this.inquiry.stopIfOpen();
      outcome = {
        part:
          part.kind === 'votes'
            ? { ...part, batch: this.withAccount(withFile(part.batch, this.source, this.plan, this.inquiry)) }
            : part,
        summary,
        error: null,
      };
    } catch (error) {
      if (!(error instanceof InputError || error instanceof Unanswered)) throw error;
      outcome = { part: null, summary: '', error: error instanceof InputError ? error.message : null };
    }
    const { warnings, questions } = this.inquiry;
    return {
      ...outcome,
      kind: this.kind,
      accounts: this.ledgers.map(({ account }) => account),
      warnings,
      questions,
    };
  }

  /** The tellers sign for what was left out too, so the batch remembers it. */
  private withAccount(batch: Batch): Batch {
    const trimmed = this.ledgers.map(({ account }) => account).filter(({ leftOut }) => leftOut.length > 0);
    if (!batch.file || trimmed.length === 0) return batch;
    return { ...batch, file: { ...batch.file, leftOut: trimmed.map(linesText).join(' ') } };
  }

  readText(): Found {
    const { source, plan, inquiry, onProgress } = this;
    checkSize(source.bytes.length);
    this.refuseIfCounted();
    const encoding = detectEncoding(source.bytes, inquiry);
    const start = new TextDecoder(encoding)
      .decode(source.bytes.subarray(0, SIGNATURE_BYTES), { stream: true })
      .replace(/\r\n?/g, '\n');
    const format = TEXT_FORMATS.find((one) => one.recognise(start));
    if (format || isBatchFile(start)) this.kind ??= 'ballots';
    if (this.kind === 'ballots' && isBatchFile(start))
      return readCarriedBatch([...textChunks(source.bytes, encoding)].join(''), plan, inquiry);
    if (this.kind === 'ballots' && format) return this.readFormat(format, encoding);
    if (/^\s*(\[\s*)?\{\s*"/.test(start))
      throw new InputError('It holds JSON, not a table. If it is a saved plan, open it as one.');
    return this.readTables([delimitedTable(source.bytes, encoding, inquiry, onProgress)]);
  }

  readWorkbook(workbook: readonly Table[]): Found {
    if (workbook.length === 1) this.refuseIfCounted();
    const sheets = chooseSheets(workbook, this.kind, this.plan, this.inquiry);
    try {
      const found = this.readTables(workbook.length > 1 ? sheets : [{ ...sheets[0]!, name: '' }]);
      this.inquiry.stopIfOpen();
      return found;
    } catch (error) {
      // Whatever else seems wrong with such a sheet, this is what must be mended first.
      const row = sheets
        .flatMap((sheet) => firstRows(sheet))
        .find(({ cells }) => cells.includes(NOT_CALCULATED) && !cells.some(HEADINGS.total));
      throw row ? uncalculatedFormula(row, row.cells.indexOf(NOT_CALCULATED)) : error;
    }
  }

  private refuseIfCounted(): void {
    const { source, plan } = this;
    if (this.kind === null && plan.batches.some(({ file }) => file?.digest === source.digest))
      this.kind = 'ballots';
    if (this.kind === 'ballots') refuseSameFile(source, plan);
  }

  private readFormat(format: TextFormat, encoding: string): Found {
    const {
      source: { bytes },
      plan,
      inquiry,
      onProgress,
    } = this;
    const ledger = new Ledger();
    ledger.account.format = format.name;
    this.ledgers.push(ledger);
    const text = {
      lines: () => textLines(withLineFeeds(textChunks(bytes, encoding, onProgress))),
      withSemicolons: () =>
        delimitedTable(bytes, encoding, new Inquiry({ separator: 'semicolon' }), onProgress).rows(),
    };
    const finder = candidateFinder(plan.candidates, inquiry);
    return foundVotes([format.read(text, finder, { inquiry, ledger })], finder, standingIds(plan), inquiry);
  }

  private readTables(tables: readonly Table[]): Found {
    const { plan, inquiry } = this;
    const first = tables[0]!;
    this.kind ??= tables.length > 1 ? 'ballots' : guessKind(first.name || this.source.name, first, plan);
    this.ledgers.push(...tables.map(({ name }) => new Ledger(name)));
    if (this.kind !== 'ballots')
      return READERS[this.kind](first, plan, { inquiry, ledger: this.ledgers[0]! });
    return readVotes(
      tables.map((table, index) => ({ table, ledger: this.ledgers[index]! })),
      plan,
      inquiry,
    );
  }
}

export function importText(source: Source, plan: Plan, onProgress?: OnProgress): Reading {
  const attempt = new Attempt(source, plan, onProgress);
  return attempt.report(() => attempt.readText());
}

/** A file is read again after each answer, and opening a workbook is the slow part of that. */
let lastOpened: { digest: string; workbook: Table[] } | null = null;

/** The page and the command line both read every file through this. */
export async function importFile(source: Source, plan: Plan, onProgress?: OnProgress): Promise<Reading> {
  if (lastOpened?.digest !== source.digest) lastOpened = null;
  if (!isWorkbook(source.bytes)) return importText(source, plan, onProgress);
  const attempt = new Attempt(source, plan, onProgress);
  try {
    checkSize(source.bytes.length);
    const workbook = lastOpened?.workbook ?? (await openWorkbook(source.bytes, onProgress));
    lastOpened = { digest: source.digest, workbook };
    return attempt.report(() => attempt.readWorkbook(workbook));
  } catch (error) {
    return attempt.report(() => {
      throw error;
    });
  }
}

export function readPlanFile(bytes: Uint8Array): Plan {
  checkSize(bytes.length);
  return parsePlanFile([...textChunks(bytes, detectEncoding(bytes, new Inquiry({})))].join(''));
}
