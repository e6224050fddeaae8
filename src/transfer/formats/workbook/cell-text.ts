import { tooManyError } from '../file-errors.js';

/** Excel's own limit is 32,767. */
const MAX_CELL = 1_000_000;
/** How a workbook writes a character that XML cannot hold. */
const ESCAPE = /_x([\da-f]{4})_/gi;

/** Gathers a value, or a text that may come in several runs, from the elements inside a cell or a shared string. */
export class CellText {
  private gathered = '';
  private isInside = false;
  /** Japanese text may have its pronunciation beside it. */
  private isPhonetic = false;

  open(name: string): void {
    if (name === 'rPh') this.isPhonetic = true;
    this.isInside = (name === 't' || name === 'v') && !this.isPhonetic;
  }

  text(text: string): void {
    if (this.isInside) this.gathered += text;
  }

  close(name: string): void {
    if (name === 'rPh') this.isPhonetic = false;
    this.isInside = false;
  }

  /** What has been gathered since the last call, with its line ends as a text file's would be read. */
  take(): string {
    const text = this.gathered;
    this.gathered = '';
    if (text.length > MAX_CELL) throw tooManyError('characters in one cell', MAX_CELL);
    return text
      .replace(ESCAPE, (_, code: string) => String.fromCharCode(parseInt(code, 16)))
      .replace(/\r+\n?/g, '\n');
  }
}
