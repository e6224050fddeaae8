import { InvalidInput } from '../../../common/http/problem.js';
import { isExpression, matcherOf } from './pattern.js';
import { comparable, readerOf, textOf } from './values.js';

export interface Filter {
  name: string;
  values: string[];
}

export type Test = (record: unknown) => boolean;

const OPERATOR = /^(.*)_(ne|like|gte|lte|gt|lt)$/s;
const MAX_PATTERNS = 50;
const MAX_EXPRESSIONS = 3;

/** A query's text against a record's value, with JavaScript's own conversions, as in json-server. */
const RANGES: Record<string, (value: string, given: string) => boolean> = {
  gte: (value, given) => value >= given,
  lte: (value, given) => value <= given,
  gt: (value, given) => value > given,
  lt: (value, given) => value < given,
};

export function hasOperator({ name }: Filter): boolean {
  return OPERATOR.test(name);
}

export async function testsOf(filters: Filter[]): Promise<Test[]> {
  const patterns = filters.filter(({ name }) => name.endsWith('_like')).flatMap(({ values }) => values);
  if (patterns.length > MAX_PATTERNS || patterns.filter(isExpression).length > MAX_EXPRESSIONS) {
    throw InvalidInput.at(
      '_like',
      `may come ${MAX_PATTERNS} times in a query, and ${MAX_EXPRESSIONS} times with a regular expression`,
    );
  }
  return Promise.all(filters.map(testOf));
}

/** No filter passes a record that lacks the field, or has null there. */
async function testOf({ name, values }: Filter): Promise<Test> {
  const [, path = name, operator = ''] = OPERATOR.exec(name) ?? [];
  const read = readerOf(path);
  const passes = await comparisonOf(name, operator, values);
  return (record) => {
    const value = read(record);
    return value !== undefined && value !== null && passes(value);
  };
}

async function comparisonOf(name: string, operator: string, values: string[]): Promise<Test> {
  const inRange = RANGES[operator];
  if (inRange) return (value) => values.some((given) => inRange(comparable(value) as string, given));
  if (operator === 'like') {
    const matchers = await Promise.all(values.map((pattern) => matcherOf(name, pattern)));
    return (value) => matchers.some((matches) => matches(textOf(value)));
  }
  const given = new Set(values);
  return (value) => given.has(textOf(value)) !== (operator === 'ne');
}
