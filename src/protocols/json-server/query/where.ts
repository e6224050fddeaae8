import { InvalidInput } from '../../../common/http/problem.js';
import { isRecord } from '../../../common/text/json.js';
import { compileGetter, type Predicate, toComparable, toText } from './values.js';

// json-server 1's filters: `effort:gt=2`, and `_where={"effort":{"gt":2}}`.

const MAX_KEYS = 100;

type Test = (value: unknown, given: unknown) => boolean;

/** With JavaScript's own conversions, as in json-server. */
function ordering(holds: (value: string, given: string) => boolean): Test {
  return (value, given) => holds(toComparable(value) as string, toComparable(given) as string);
}

function textTest(method: 'includes' | 'startsWith' | 'endsWith'): Test {
  return (value, given) =>
    typeof value === 'string' && value.toLowerCase()[method](toText(given).toLowerCase());
}

const OPERATORS = new Map<string, Test>([
  ['eq', (value, given) => value === given],
  ['ne', (value, given) => value !== given],
  ['lt', ordering((value, given) => value < given)],
  ['lte', ordering((value, given) => value <= given)],
  ['gt', ordering((value, given) => value > given)],
  ['gte', ordering((value, given) => value >= given)],
  ['in', (value, given) => [given].flat().includes(value)],
  ['contains', textTest('includes')],
  ['startsWith', textTest('startsWith')],
  ['endsWith', textTest('endsWith')],
]);

export function unknownOperatorError(name: string): InvalidInput {
  return InvalidInput.at(
    name.slice(0, 100),
    `names no field, and none of the operators ${[...OPERATORS.keys()].join(', ')}`,
  );
}

/** Undefined unless the parameter's name ends in a colon and an operator. */
export function compileColonFilter(name: string, texts: string[]): Predicate | undefined {
  const [, path = '', operator = ''] = /^(.+):(\w+)$/s.exec(name) ?? [];
  const test = OPERATORS.get(operator);
  if (!test) return undefined;
  const read = compileGetter(path);
  const wanted =
    operator === 'in' ? texts.flatMap((text) => text.split(',').map((part) => part.trim())) : texts;
  return (record) => {
    const value = read(record);
    // Text stays text beside a record's text, so that `id:eq=1` finds the id "1".
    const passes = (text: string): boolean =>
      test(value, typeof value === 'string' ? text : parseValue(text));
    return value !== undefined && (operator === 'ne' ? wanted.every(passes) : wanted.some(passes));
  };
}

function parseValue(text: string): unknown {
  if (text === 'true' || text === 'false' || text === 'null') return JSON.parse(text);
  return text.trim() !== '' && Number.isFinite(Number(text)) ? Number(text) : text;
}

export function compileWhere(json: string): Predicate {
  let where: unknown;
  try {
    where = JSON.parse(json);
  } catch {
    throw InvalidInput.at('_where', 'is not valid JSON');
  }
  if (!isRecord(where)) throw InvalidInput.at('_where', 'must be a JSON object');
  let count = 0;

  function compile(condition: unknown): Predicate {
    if (!isRecord(condition)) return (value) => value === condition;
    const tests = Object.entries(condition).map(([key, given]) => compileEntry(key, given));
    return (value) => value !== undefined && tests.every((test) => test(value));
  }

  function compileEntry(key: string, given: unknown): Predicate {
    if (++count > MAX_KEYS) throw InvalidInput.at('_where', `may have at most ${MAX_KEYS} keys`);
    if (key === 'or' || (key === 'and' && Array.isArray(given))) {
      if (!Array.isArray(given) || !given.every(isRecord))
        throw InvalidInput.at('_where', `needs an array of objects after "${key}"`);
      const branches = given.map(compile);
      return (value) => branches[key === 'or' ? 'some' : 'every']((test) => test(value));
    }
    const test = OPERATORS.get(key);
    if (test && !isRecord(given)) return (value) => test(value, given);
    const [read, passes] = [compileGetter(key), compile(given)];
    return (value) => passes(read(value));
  }

  return compile(where);
}
