import { getErrorMessage } from '../../../common/config/operator-error.js';
import { InvalidInput } from '../../../common/http/problem.js';

const MAX_LENGTH = 500;
const MAX_PROGRAM = 500;
/** One match cannot pause. At worst it takes its program's size times its text's length: this is some 50 ms. */
const MAX_STEPS = 600_000;
/** Compiling cannot pause either, and a program's size is known only afterwards. */
const MAX_ESTIMATED_PROGRAM = 10 * MAX_PROGRAM;
/** To ignore case, RE2 visits every character of a class. These may have many thousands. */
const WIDE_CLASS = /-(?:[^\0-\u07ff]|\\(?:[^\0-\u07ff]|u|x\{))|\\p/gi;
const MAX_WIDE_CLASSES = 6;
/** A count such as `{2,5}`, with the end of the group or quotation that it may repeat. */
const COUNT = /(\)|\\E)?\{(\d+)(?:,(\d*))?\}/g;

export type Matcher = (text: string) => boolean;

export function isRegExp(pattern: string): boolean {
  return /[\\^$.*+?()[\]{}|]/.test(pattern);
}

/** A `_like` pattern, which ignores case. RE2 matches in linear time, so it has no look-around or back-references. */
export async function compilePattern(name: string, pattern: string): Promise<Matcher> {
  if (!isRegExp(pattern)) {
    const wanted = pattern.toLowerCase();
    return (text) => text.toLowerCase().includes(wanted);
  }
  const tooLarge = InvalidInput.at(name, 'is too large a regular expression');
  if (pattern.length > MAX_LENGTH || isSlowToCompile(pattern)) throw tooLarge;
  const { RE2JS } = await import('re2js');
  let expression: InstanceType<typeof RE2JS>;
  try {
    expression = RE2JS.compile(RE2JS.translateRegExp(pattern), RE2JS.CASE_INSENSITIVE);
  } catch (error) {
    throw InvalidInput.at(
      name,
      `must be a regular expression with no look-around or back-reference (${getErrorMessage(error)})`,
    );
  }
  const size = expression.programSize();
  if (size > MAX_PROGRAM) throw tooLarge;
  return (text) => {
    if (size * text.length > MAX_STEPS)
      throw InvalidInput.at(
        name,
        `is too large a regular expression for a text of ${text.length} characters`,
      );
    return expression.test(text);
  };
}

/** It ignores escapes and nesting, so it can only take a pattern for larger than RE2 will find it. */
function isSlowToCompile(pattern: string): boolean {
  let size = 0;
  let end = 0;
  for (const { 0: count, 1: group, 2: least, 3: most, index } of pattern.matchAll(COUNT)) {
    const times = Math.max(1, Number(least), Number(most ?? 0));
    size += index - end;
    size = group ? size * times : size + times;
    end = index + count.length;
  }
  return size > MAX_ESTIMATED_PROGRAM || (pattern.match(WIDE_CLASS)?.length ?? 0) > MAX_WIDE_CLASSES;
}
