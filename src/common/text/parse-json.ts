import { findLineNumber } from './lines.js';

export class JsonSyntaxError extends SyntaxError {
  constructor(
    readonly line: number,
    readonly position: number,
    message: string,
  ) {
    super(message);
  }
}

/** `JSON.parse`, but its error names the line and does not quote the text. */
export function parseJsonText(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    const message = (error as SyntaxError).message;
    const position = findErrorPosition(text, message);
    const reason = message.replace(/(, (\.\.\.)?"| in JSON at position| at position).*/s, '');
    throw new JsonSyntaxError(findLineNumber(text, position), position, reason.replace(/\p{Cc}/gu, ' '));
  }
}

function findErrorPosition(text: string, message: string): number {
  if (message.startsWith('Unexpected token')) return findUnexpectedToken(text);
  return Number(/at position (\d+)/.exec(message)?.[1] ?? text.length);
}

/** V8 gives no position for this error, so search for the shortest start of the text that has it. */
function findUnexpectedToken(text: string): number {
  let [low, high] = [0, text.length];
  while (high - low > 1) {
    const middle = Math.floor((low + high) / 2);
    if (hasUnexpectedToken(text.slice(0, middle))) high = middle;
    else low = middle;
  }
  return low;
}

function hasUnexpectedToken(text: string): boolean {
  try {
    JSON.parse(text);
    return false;
  } catch (error) {
    return (error as SyntaxError).message.startsWith('Unexpected token');
  }
}
