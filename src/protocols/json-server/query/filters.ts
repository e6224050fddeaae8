import { InvalidInput } from '../../../common/http/problem.js';
import { compilePattern, isRegExp } from './pattern.js';
import { compileGetter, type Predicate, toComparable, toText } from './values.js';
import { compileColonFilter, compileWhere } from './where.js';

export interface Filter {
  name: string;
  values: string[];
}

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
  return name === '_where' || OPERATOR.test(name) || compileColonFilter(name, []) !== undefined;
}

export async function compileFilters(filters: Filter[]): Promise<Predicate[]> {
  const patterns = filters.filter(({ name }) => name.endsWith('_like')).flatMap(({ values }) => values);
  if (patterns.length > MAX_PATTERNS || patterns.filter(isRegExp).length > MAX_EXPRESSIONS) {
    throw InvalidInput.at(
      '_like',
      `may come ${MAX_PATTERNS} times in a query, and ${MAX_EXPRESSIONS} times with a regular expression`,
    );
  }
  return Promise.all(filters.map(compileFilter));
}

/** No filter of json-server 0.17 passes a record that lacks the field, or has null there. */
async function compileFilter({ name, values }: Filter): Promise<Predicate> {
  if (name === '_where') return compileWhere(values[0] ?? '');
  const colonFilter = compileColonFilter(name, values);
  if (colonFilter) return colonFilter;
  const [, path = name, operator = ''] = OPERATOR.exec(name) ?? [];
  const read = compileGetter(path);
  const passes = await compileComparison(name, operator, values);
  return (record) => {
    const value = read(record);
    return value !== undefined && value !== null && passes(value);
  };
}

async function compileComparison(name: string, operator: string, values: string[]): Promise<Predicate> {
  const inRange = RANGES[operator];
  if (inRange) return (value) => values.some((given) => inRange(toComparable(value) as string, given));
  if (operator === 'like') {
    const matchers = await Promise.all(values.map((pattern) => compilePattern(name, pattern)));
    return (value) => matchers.some((matches) => matches(toText(value)));
  }
  const given = new Set(values);
  return (value) => given.has(toText(value)) !== (operator === 'ne');
}
