import { getErrorMessage } from '../../../common/config/operator-error.js';
import { InvalidInput } from '../../../common/http/problem.js';

const MAX_LENGTH = 500;
const MAX_PROGRAM = 500;
/** One match cannot pause. At worst it takes its program's size times its text's length: this is some 50 ms. */
const MAX_STEPS = 600_000;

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
  if (pattern.length > MAX_LENGTH) throw tooLarge;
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
