import { LONGEST_RUN } from '@/files/import/workbooks/xml';

const ESCAPED_CHARACTER = /_x([\da-f]{4})_/gi;

/** Gathers a cell's or a shared string's text, without formulas and phonetic guides. */
export class TextCollector {
  private text = '';
  private isInside = false;
  private isPhonetic = false;

  mark(tag: string, isOpening: boolean): void {
    if (tag === 't' || tag === 'v') this.isInside = isOpening;
    else if (tag === 'rPh') this.isPhonetic = isOpening;
  }

  add(more: string): void {
    if (this.isInside && !this.isPhonetic && this.text.length < LONGEST_RUN) this.text += more;
  }

  take(): string {
    const { text } = this;
    this.text = '';
    if (text.length >= LONGEST_RUN || !text.includes('_x')) return text;
    return text.replace(ESCAPED_CHARACTER, (_, code: string) => String.fromCharCode(parseInt(code, 16)));
  }
}
