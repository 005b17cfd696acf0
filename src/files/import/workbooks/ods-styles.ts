import { cellLook, type CellLook } from './looks';
import type { Attributes } from './xml';

const otherThan = (usual: RegExp, colour = '') => (usual.test(colour) ? '' : colour);

/** The styles in an .ods workbook's content: which hide a sheet, and how each makes a cell look. */
export class OdsStyles {
  private readonly hidden = new Set<string | undefined>();
  private readonly looks = new Map<string | undefined, CellLook | undefined>();
  private style = { name: '', isStruck: false, ink: '', fill: '' };

  open(tag: string, attribute: Attributes): void {
    if (tag === 'style') this.style = { name: attribute('name') ?? '', isStruck: false, ink: '', fill: '' };
    else if (tag === 'table-properties' && attribute('display') === 'false') this.hidden.add(this.style.name);
    else if (tag === 'table-cell-properties')
      this.style.fill = otherThan(/^(transparent|#ffffff)$/i, attribute('background-color'));
    else if (tag === 'text-properties') {
      this.style.isStruck = (attribute('text-line-through-style') ?? 'none') !== 'none';
      this.style.ink = otherThan(/^#000000$/, attribute('color'));
    }
  }

  close(tag: string): void {
    const { name, isStruck, ink, fill } = this.style;
    if (tag === 'style') this.looks.set(name, cellLook(isStruck, ink, fill));
  }

  hidesSheet(name: string | undefined): boolean {
    return this.hidden.has(name);
  }

  lookOf(name: string | undefined): CellLook | undefined {
    return this.looks.get(name);
  }
}
