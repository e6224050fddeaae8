import { chunksOf, Pace } from '../time/pace.js';
import { InvalidInput } from './problem.js';

const MAX_PARTS = 1000;
/** In bytes: all of a one-part form but the part's content. */
const MAX_FRAME = 64 * 1024;
/** RFC 2046 allows 70 characters. */
const LONGEST_DELIMITER = 250;

export function isMultipart(bytes: Buffer, type: string): boolean {
  return /^multipart\/.*boundary=/i.test(type) && bytes.toString('latin1', 0, 2) === '--';
}

/** For a small form: Node reads it in one step. */
export async function partsOf(bytes: Buffer, type: string): Promise<FormData> {
  const parts = bytes.toString('latin1').split(delimiterOf(bytes), MAX_PARTS + 2).length - 1;
  if (parts > MAX_PARTS) throw InvalidInput.at('body', `is a form with more than ${MAX_PARTS} parts`);
  const response: { formData(): Promise<FormData> } = new Response(bytes, {
    headers: { 'content-type': type },
  });
  return response.formData().catch(() => {
    throw unreadable();
  });
}

/** The content of a form's only part, of any size. Node is given the rest of the form to check. */
export async function onlyPartOf(bytes: Buffer, type: string): Promise<Buffer> {
  const headersEnd = bytes.subarray(0, MAX_FRAME).indexOf('\r\n\r\n');
  if (headersEnd < 0) throw unreadable();
  const start = headersEnd + 4;
  const end = await find(delimiterOf(bytes), bytes, start);
  const [head, tail] = [bytes.subarray(0, start), bytes.subarray(end)];
  const parts = tail.length > MAX_FRAME ? [] : [...(await partsOf(Buffer.concat([head, tail]), type))];
  if (parts.length !== 1)
    throw InvalidInput.at('body', 'must be the file itself, or a form with that one part');
  const content = bytes.subarray(start, end);
  return /^content-transfer-encoding:\s*base64/im.test(head.toString()) ? fromBase64(content) : content;
}

/** What ends a part: a line end, and the form's first line. */
function delimiterOf(bytes: Buffer): string {
  const [firstLine] = /^--.*(?=\r\n)/.exec(bytes.toString('latin1', 0, LONGEST_DELIMITER)) ?? [];
  if (!firstLine) throw unreadable();
  return `\r\n${firstLine}`;
}

async function find(delimiter: string, bytes: Buffer, from: number): Promise<number> {
  const pace = new Pace();
  for (let at = from; at < bytes.length; at += MAX_FRAME) {
    const found = bytes.subarray(at, at + MAX_FRAME + delimiter.length).indexOf(delimiter, 0, 'latin1');
    if (found >= 0) return at + found;
    if (pace.isDue) await pace.rest();
  }
  throw unreadable();
}

async function fromBase64(encoded: Buffer): Promise<Buffer> {
  const decoded = Buffer.allocUnsafe(encoded.length);
  let [size, waiting] = [0, ''];
  for await (const chunk of chunksOf(encoded)) {
    const digits = waiting + chunk.toString('latin1').replace(/[^\w+/-]/g, '');
    const whole = digits.length - (digits.length % 4);
    size += decoded.write(digits.slice(0, whole), size, 'base64');
    waiting = digits.slice(whole);
  }
  size += decoded.write(waiting, size, 'base64');
  return decoded.subarray(0, size);
}

function unreadable(): InvalidInput {
  return InvalidInput.at('body', 'is a multipart form that cannot be read');
}
