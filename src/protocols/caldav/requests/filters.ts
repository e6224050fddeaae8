// The filter of a calendar-query: RFC 4791, 9.7.
import type { Pace } from '../../../common/time/pace.js';
import { untilOf } from '../../../todos/recurrence/rule.js';
import type { Todo } from '../../../todos/todo.entity.js';
import type { Property } from '../../../transfer/formats/icalendar/content-lines.js';
import type { Vtodo } from '../../../transfer/formats/icalendar/vtodo.js';
import { Unmet } from '../http/refusal.js';
import type { WholeView } from '../objects/views.service.js';
import { parseCalendar, Part } from '../vtodo/parts.js';
import { LenientVtodo } from '../vtodo/said.js';
import { CalendarZones } from '../vtodo/zones.js';
import { childOf, childrenOf, type Element, textIn } from '../xml/elements.js';
import { isWithin, overlaps, type TimeRange } from './time-range.js';

const MAX_TESTS = 50;
const COLLATIONS = new Map<string, (text: string) => string>([
  ['i;ascii-casemap', (text) => text.replace(/[A-Z]+/g, (letters) => letters.toLowerCase())],
  ['i;unicode-casemap', (text) => text.toLowerCase().normalize()],
  ['i;octet', (text) => text],
]);

/** What a test needs beside the thing that it tests. */
interface Context {
  todo: Todo;
  read: (part: Part) => Vtodo;
  pace: Pace;
}
type Test<Subject> = (subject: Subject, context: Context) => boolean | Promise<boolean>;

export class Filter {
  /** It asks for every todo, so none need be read. */
  readonly takesAll: boolean;
  private readonly test: Test<Part>;
  private tests = 0;

  /** Days, and times with no zone, are read in `zone`. */
  constructor(
    filter: Element | undefined,
    private readonly zone: string,
  ) {
    const [root, another] = childrenOf(filter);
    if (root?.name !== 'c:comp-filter' || nameIn(root) !== 'VCALENDAR' || another)
      throw invalid('must be one comp-filter for VCALENDAR');
    this.test = this.component(root);
    this.takesAll = childrenOf(root).every(
      (child) =>
        child.name === 'c:comp-filter' && nameIn(child) === 'VTODO' && childrenOf(child).length === 0,
    );
  }

  async matches({ content: { todo, text } }: WholeView, pace: Pace): Promise<boolean> {
    if (this.takesAll) return true;
    const calendar = await parseCalendar(text);
    const zones = new CalendarZones(calendar);
    return this.test(new Part('', '', [calendar]), {
      todo,
      pace,
      read: (part) => new LenientVtodo(part, zones, this.zone),
    });
  }

  private component(filter: Element): Test<Part> {
    const name = nameIn(filter);
    return this.among(
      filter,
      (parent: Part) => parent.parts(name),
      (child) => {
        if (child.name === 'c:comp-filter') return this.component(child);
        if (child.name === 'c:prop-filter') return this.property(child);
        if (child.name !== 'c:time-range' || name === 'VALARM') throw unsupported(child);
        const range = rangeIn(child);
        return (part, { read, todo }) => name === 'VTODO' && overlaps(read(part), todo, range, this.zone);
      },
    );
  }

  private property(filter: Element): Test<Part> {
    const name = nameIn(filter).toLowerCase();
    const find = (part: Part): [Property, Part][] =>
      part.properties(name).map((property) => [property, part]);
    return this.among(filter, find, (child) => {
      if (child.name === 'c:param-filter') return this.parameter(child);
      if (child.name !== 'c:time-range') {
        const matches = textMatch(child);
        return ([{ values }]) => matches(values.join());
      }
      const range = rangeIn(child);
      return ([property, part], { read }) =>
        isWithin(read(part).moment(property, property.values[0] ?? ''), range, this.zone);
    });
  }

  private parameter(filter: Element): Test<[Property, Part]> {
    const name = nameIn(filter).toLowerCase();
    const find = ([{ parameters }]: [Property, Part]): string[] =>
      Object.hasOwn(parameters, name) ? [String(parameters[name])] : [];
    return this.among(filter, find, textMatch);
  }

  /** Holds if any of what `find` gives passes all the filter's tests or, with is-not-defined, if it gives none. */
  private among<Parent, Child>(
    filter: Element,
    find: (parent: Parent) => Child[],
    testOf: (child: Element) => Test<Child>,
  ): Test<Parent> {
    this.tests += childrenOf(filter).length;
    if (this.tests > MAX_TESTS)
      throw new Unmet('c:supported-filter', `A filter may have at most ${MAX_TESTS} tests.`);
    if (childOf(filter, 'c:is-not-defined')) return (parent) => find(parent).length === 0;
    const tests = childrenOf(filter).map(testOf);
    const passes = async (child: Child, context: Context): Promise<boolean> => {
      for (const test of tests) {
        if (context.pace.isDue) await context.pace.rest();
        if (!(await test(child, context))) return false;
      }
      return true;
    };
    return async (parent, context) => {
      for (const child of find(parent)) if (await passes(child, context)) return true;
      return false;
    };
  }
}

function textMatch(element: Element): (text: string) => boolean {
  if (element.name !== 'c:text-match') throw unsupported(element);
  const { collation = 'i;ascii-casemap', 'negate-condition': negated } = element.attributes;
  const fold = COLLATIONS.get(collation);
  if (!fold)
    throw new Unmet('c:supported-collation', `The collations are ${[...COLLATIONS.keys()].join(', ')}.`);
  if (textIn(element).length > 1000) throw invalid('has a text-match of more than 1,000 characters');
  const wanted = fold(textIn(element));
  return (text) => fold(text).includes(wanted) !== (negated === 'yes');
}

function rangeIn({ attributes: { start, end } }: Element): TimeRange {
  const [from = -Infinity, to = Infinity] = [start, end].map((text) =>
    text === undefined ? undefined : timeIn(text),
  );
  if (!(from < to) || (start ?? end) === undefined)
    throw invalid('needs a time-range in UTC, such as 20270301T090000Z, that ends after it starts');
  return { from, to };
}

function timeIn(text: string): number {
  return /^\d{8}T\d{6}Z$/.test(text) ? Date.parse(untilOf(text)) : NaN;
}

function nameIn({ attributes: { name } }: Element): string {
  if (!name) throw invalid('has a part with no name');
  return name.toUpperCase();
}

function invalid(fault: string): Unmet {
  return new Unmet('c:valid-filter', `The filter ${fault}.`);
}

function unsupported({ name }: Element): Unmet {
  return new Unmet('c:supported-filter', `The filter cannot have ${name} there.`);
}
