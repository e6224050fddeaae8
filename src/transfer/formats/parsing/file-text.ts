import { Pace } from '../../../common/time/pace.js';

const PIECE_BITS = 14;
const PIECE = 1 << PIECE_BITS;
/** No reader takes a line this long. */
export const LONGEST_CONTENT = 1_000_000;

/** How many characters at a file's start tell its format. */
export const TELLING = 200_000;

export interface Line {
  line: number;
  /** Cut off at LONGEST_CONTENT. */
  content: string;
  start: number;
  end: number;
}

/**
 * A file's text, in pieces. Merely making one string of 64 MiB holds the event loop for up to half a second.
 * Whatever walks this text lets other requests in between the pieces.
 */
export class FileText {
  private constructor(
    private readonly held: string[],
    private readonly offset: number,
    readonly length: number,
    readonly pace: Pace,
  ) {}

  static async from(texts: AsyncIterable<string> | Iterable<string>, pace = new Pace()): Promise<FileText> {
    const held: string[] = [];
    let rest = '';
    for await (const text of texts) {
      for (rest += text; rest.length >= PIECE; rest = rest.slice(PIECE)) held.push(rest.slice(0, PIECE));
    }
    return new FileText([...held, rest], 0, held.length * PIECE + rest.length, pace);
  }

  /** Copies nothing. */
  part(start: number, end = this.length): FileText {
    return new FileText(this.held, this.offset + start, end - start, this.pace);
  }

  /** NaN past the end. */
  codeAt(index: number): number {
    const at = this.offset + index;
    return index < this.length ? (this.held[at >> PIECE_BITS] as string).charCodeAt(at & (PIECE - 1)) : NaN;
  }

  slice(start: number, end: number): string {
    const last = this.offset + Math.min(end, this.length);
    let text = '';
    for (let at = this.offset + Math.max(start, 0); at < last; at += PIECE - (at % PIECE)) {
      const from = at % PIECE;
      text += (this.held[at >> PIECE_BITS] as string).slice(from, from + last - at);
    }
    return text;
  }

  /** None ends in the middle of a surrogate pair. */
  async *pieces(size = PIECE): AsyncGenerator<{ piece: string; start: number }> {
    for (let start = 0; start < this.length;) {
      const splitsPair = (this.codeAt(start + size) & 0xfc00) === 0xdc00;
      const piece = this.slice(start, start + size + Number(splitsPair));
      yield { piece, start };
      start += piece.length;
      if (this.pace.isDue) await this.pace.rest();
    }
  }

  /** Where the first such character is, or else the length. */
  async search(character: RegExp): Promise<number> {
    for await (const { piece, start } of this.pieces()) {
      const found = piece.search(character);
      if (found >= 0) return start + found;
    }
    return this.length;
  }

  async trimStart(): Promise<FileText> {
    return this.part(await this.search(/\S/));
  }

  async trimEnd(): Promise<FileText> {
    for (let end = this.length; end > 0; end -= PIECE) {
      const start = Math.max(0, end - PIECE);
      const kept = this.slice(start, end).trimEnd().length;
      if (kept > 0) return this.part(0, start + kept);
      if (this.pace.isDue) await this.pace.rest();
    }
    return this.part(0, 0);
  }

  async lineAt(index: number): Promise<number> {
    let line = 1;
    for await (const { piece } of this.part(0, Math.min(index, this.length)).pieces())
      line += breaksIn(piece);
    return line;
  }

  /** The lines that are not empty, in batches that are each little work. */
  async *lines(): AsyncGenerator<Line[]> {
    let [line, start] = [1, 0];
    const lineTo = (end: number): Line => {
      const content = this.slice(start, Math.min(end, start + LONGEST_CONTENT));
      return { line, content, start, end };
    };
    for await (const { piece, start: pieceStart } of this.pieces()) {
      const batch: Line[] = [];
      for (let at = piece.indexOf('\n'); at >= 0; at = piece.indexOf('\n', at + 1)) {
        const end = pieceStart + at;
        if (end > start) batch.push(lineTo(end));
        line++;
        start = end + 1;
      }
      yield batch;
    }
    if (start < this.length) yield [lineTo(this.length)];
  }
}

export function breaksIn(text: string): number {
  let breaks = 0;
  for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) breaks++;
  return breaks;
}
