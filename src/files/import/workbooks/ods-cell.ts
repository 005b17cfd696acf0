import { TABLE_LIMITS } from '@/files/import/tables/table-limits';
import { booleanText, dateText, daysText, NOT_CALCULATED, storedNumberText } from './cell-text';
import type { Attributes } from './xml';

const DURATION = /^P(?:(\d+)D)?T?(?:(\d+)H)?(?:(\d+)M)?(?:([\d.]+)S)?$/;

function durationText(stored: string): string {
  const match = DURATION.exec(stored);
  if (!match) return stored;
  const [days = 0, hours = 0, minutes = 0, seconds = 0] = match.slice(1).map((part) => Number(part ?? 0));
  return daysText(days + hours / 24 + minutes / 1440 + seconds / 86_400, 'date');
}

/** A spreadsheet's dates have no time zone, so the reader's own must not shift them. */
const isoDateText = (stored: string) =>
  dateText(Date.parse(/T[\d:.]+$/.test(stored) ? `${stored}Z` : stored));

/** Undefined where the cell's paragraphs hold its value. */
function valueText(attribute: Attributes): string | undefined {
  if (attribute('calcext:value-type') === 'error') return undefined;
  const convert = (name: string, toText: (stored: string) => string) => {
    const stored = attribute(name);
    return stored ? toText(stored) : undefined;
  };
  switch (attribute('office:value-type') ?? attribute('value-type') ?? '') {
    case 'float':
    case 'currency':
      return convert('value', storedNumberText);
    case 'percentage':
      return convert('value', (stored) => storedNumberText(stored, 'percent'));
    case 'boolean':
      return convert('boolean-value', booleanText);
    case 'date':
      return convert('date-value', isoDateText);
    case 'time':
      return convert('time-value', durationText);
    default:
      return attribute('string-value');
  }
}

/** Gathers the text of one cell of an .ods workbook. */
export class OdsCell {
  private readonly value: string | undefined;
  private readonly isFormula: boolean;
  private shown = '';
  private paragraphs = 0;
  private isInParagraph = false;

  constructor(attribute: Attributes) {
    this.value = valueText(attribute);
    this.isFormula = attribute('formula') !== undefined;
  }

  get isTooLong(): boolean {
    return this.shown.length > TABLE_LIMITS.cellCharacters;
  }

  open(tag: string, attribute: Attributes): void {
    if (tag === 'p' || tag === 'h') {
      this.isInParagraph = true;
      if (this.paragraphs++ > 0) this.add('\n');
    } else if (tag === 's')
      this.add(' '.repeat(Math.min(Number(attribute('c') ?? 1), TABLE_LIMITS.cellCharacters + 1)));
    else if (tag === 'tab') this.add('\t');
    else if (tag === 'line-break') this.add('\n');
  }

  add(text: string): void {
    if (this.isInParagraph) this.shown += text;
  }

  close(tag: string): void {
    if (tag === 'p' || tag === 'h') this.isInParagraph = false;
  }

  text(): string {
    return this.value ?? (this.isFormula && this.paragraphs === 0 ? NOT_CALCULATED : this.shown);
  }
}
