// The filter of a calendar-query: RFC 4791, 9.7.
import { withPauses } from '../../../common/time/pauses.js';
import { parseUntil } from '../../../shared/recurrence-rule.js';
import type { Todo } from '../../../todos/todo.entity.js';
import type { Property } from '../../../transfer/formats/icalendar/content-lines.js';
import type { Vtodo } from '../../../transfer/formats/icalendar/vtodo.js';
import { DavPreconditionError } from '../http/dav-errors.js';
import type { RenderedObject } from '../objects/object-reader.js';
import { Component, parseCalendar } from '../vtodo/components.js';
import { LenientVtodo } from '../vtodo/parsed-object.js';
import { CalendarZones } from '../vtodo/zones.js';
import { type Element, findChild, findChildren, readText } from '../xml/elements.js';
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
  read: (component: Component) => Vtodo;
}
type Test<Subject> = (subject: Subject, context: Context) => boolean | Promise<boolean>;

export class QueryFilter {
  /** It asks for every todo, so none need be read. */
  readonly matchesAll: boolean;
  private readonly test: Test<Component>;
  private testCount = 0;

  /** Days, and times with no zone, are read in `zone`. */
  constructor(
    filter: Element | undefined,
    private readonly zone: string,
  ) {
    const [root, another] = findChildren(filter);
    if (root?.name !== 'c:comp-filter' || readName(root) !== 'VCALENDAR' || another)
      throw invalidFilterError('must be one comp-filter for VCALENDAR');
    this.test = this.compileCompFilter(root);
    this.matchesAll = findChildren(root).every(
      (child) =>
        child.name === 'c:comp-filter' && readName(child) === 'VTODO' && findChildren(child).length === 0,
    );
  }

  async matches({ content: { todo, text } }: RenderedObject): Promise<boolean> {
    if (this.matchesAll) return true;
    const calendar = await parseCalendar(text);
    const zones = new CalendarZones(calendar);
    return this.test(new Component('', '', [calendar]), {
      todo,
      read: (component) => new LenientVtodo(component, zones, this.zone),
    });
  }

  private compileCompFilter(filter: Element): Test<Component> {
    const name = readName(filter);
    return this.compileFilter(
      filter,
      (parent: Component) => parent.components(name),
      (child) => {
        if (child.name === 'c:comp-filter') return this.compileCompFilter(child);
        if (child.name === 'c:prop-filter') return this.compilePropFilter(child);
        if (child.name !== 'c:time-range' || name === 'VALARM') throw unsupportedFilterError(child);
        const range = parseTimeRange(child);
        return (component, { read, todo }) =>
          name === 'VTODO' && overlaps(read(component), todo, range, this.zone);
      },
    );
  }

  private compilePropFilter(filter: Element): Test<Component> {
    const name = readName(filter).toLowerCase();
    const find = (component: Component): [Property, Component][] =>
      component.properties(name).map((property) => [property, component]);
    return this.compileFilter(filter, find, (child) => {
      if (child.name === 'c:param-filter') return this.compileParamFilter(child);
      if (child.name !== 'c:time-range') {
        const matches = compileTextMatch(child);
        return ([{ values }]) => matches(values.join());
      }
      const range = parseTimeRange(child);
      return ([property, component], { read }) =>
        isWithin(read(component).moment(property, property.values[0] ?? ''), range, this.zone);
    });
  }

  private compileParamFilter(filter: Element): Test<[Property, Component]> {
    const name = readName(filter).toLowerCase();
    const find = ([{ parameters }]: [Property, Component]): string[] =>
      Object.hasOwn(parameters, name) ? [String(parameters[name])] : [];
    return this.compileFilter(filter, find, compileTextMatch);
  }

  /**
   * The test passes if any item from `find` passes all the filter's tests. With is-not-defined, it passes if there
   * is no item.
   */
  private compileFilter<Parent, Child>(
    filter: Element,
    find: (parent: Parent) => Child[],
    compileTest: (child: Element) => Test<Child>,
  ): Test<Parent> {
    this.testCount += findChildren(filter).length;
    if (this.testCount > MAX_TESTS)
      throw new DavPreconditionError('c:supported-filter', `A filter may have at most ${MAX_TESTS} tests.`);
    if (findChild(filter, 'c:is-not-defined')) return (parent) => find(parent).length === 0;
    const tests = findChildren(filter).map(compileTest);
    const passes = async (child: Child, context: Context): Promise<boolean> => {
      for await (const test of withPauses(tests)) {
        if (!(await test(child, context))) return false;
      }
      return true;
    };
    return async (parent, context) => {
      for await (const child of withPauses(find(parent))) if (await passes(child, context)) return true;
      return false;
    };
  }
}

function compileTextMatch(element: Element): (text: string) => boolean {
  if (element.name !== 'c:text-match') throw unsupportedFilterError(element);
  const { collation = 'i;ascii-casemap', 'negate-condition': negated } = element.attributes;
  const fold = COLLATIONS.get(collation);
  if (!fold)
    throw new DavPreconditionError(
      'c:supported-collation',
      `The collations are ${[...COLLATIONS.keys()].join(', ')}.`,
    );
  if (readText(element).length > 1000)
    throw invalidFilterError('has a text-match of more than 1,000 characters');
  const wanted = fold(readText(element));
  return (text) => fold(text).includes(wanted) !== (negated === 'yes');
}

function parseTimeRange({ attributes: { start, end } }: Element): TimeRange {
  const [from = -Infinity, to = Infinity] = [start, end].map((text) =>
    text === undefined ? undefined : parseUtcTime(text),
  );
  if (!(from < to) || (start ?? end) === undefined)
    throw invalidFilterError(
      'needs a time-range in UTC, such as 20270301T090000Z, that ends after it starts',
    );
  return { from, to };
}

function parseUtcTime(text: string): number {
  return /^\d{8}T\d{6}Z$/.test(text) ? Date.parse(parseUntil(text)) : NaN;
}

function readName({ attributes: { name } }: Element): string {
  if (!name) throw invalidFilterError('has a part with no name');
  return name.toUpperCase();
}

function invalidFilterError(fault: string): DavPreconditionError {
  return new DavPreconditionError('c:valid-filter', `The filter ${fault}.`);
}

function unsupportedFilterError({ name }: Element): DavPreconditionError {
  return new DavPreconditionError('c:supported-filter', `The filter cannot have ${name} there.`);
}
