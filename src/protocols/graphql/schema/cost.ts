import {
  type DocumentNode,
  Kind,
  type OperationDefinitionNode,
  type SelectionNode,
  type SelectionSetNode,
  valueFromASTUntyped,
} from 'graphql';
import { MAX_PAGE } from '../../../common/http/paging.js';
import { Problem } from '../../../common/http/problem.js';

export const DEFAULT_PAGE = 100;
export const MAX_TOKENS = 2000;
export const MAX_COST = 100_000;
const MAX_DEPTH = 10;

/** How many items a field that has no `limit` is taken to give. */
const ASSUMED_ITEMS: Record<string, number | undefined> = { lists: 10, subtasks: 5, comments: 5 };
/** What a field costs if it takes a query of its own. Any other costs 1. */
const QUERY_COST = 1000;
const FIELD_COSTS: Record<string, number | undefined> = {
  todos: QUERY_COST,
  totalCount: QUERY_COST,
  __schema: 40_000,
  __type: 2000,
};

/** The fields whose items come from a loader. */
const LOADER_FIELDS = new Set(['items', 'lists', 'list', 'assignee', 'subtasks', 'comments']);
/** Introspection cannot pause. The usual query for a whole schema has about 220 fields. */
const MAX_INTROSPECTED = 500;

interface Measure {
  depth: number;
  cost: number;
  /** How many fields one item has, without those of the items that are loaded for it. */
  fieldCount: number;
}

/** For each name of a field in the query, the most fields that it asks of one item. */
export type FieldCounts = ReadonlyMap<string, number>;

export function tooCostlyError(detail: string): Problem {
  return new Problem(400, 'query_too_costly', detail);
}

/** Runs before validation, so it must survive any document that parses. */
export function checkQueryCost(
  document: DocumentNode,
  operation: OperationDefinitionNode,
  variables: Record<string, unknown>,
): FieldCounts {
  const fieldCounts = new Map<string, number>();
  const fragments = new Map(
    document.definitions.flatMap((node) =>
      node.kind === Kind.FRAGMENT_DEFINITION ? [[node.name.value, node]] : [],
    ),
  );
  const defaults = (operation.variableDefinitions ?? []).map(({ variable, defaultValue }) => [
    variable.name.value,
    defaultValue && valueFromASTUntyped(defaultValue),
  ]);
  const values = { ...(Object.fromEntries(defaults) as object), ...variables };
  // Each fragment is measured once, or a few that double each other would take for ever.
  const measured = new Map<string, Measure>();

  function measureSet(set: SelectionSetNode | undefined, atRoot: boolean, pageSize: number): Measure {
    const parts = (set?.selections ?? []).map((node) => measureSelection(node, atRoot, pageSize));
    return {
      depth: Math.max(0, ...parts.map(({ depth }) => depth)),
      cost: parts.reduce((sum, { cost }) => sum + cost, 0),
      fieldCount: parts.reduce((sum, { fieldCount }) => sum + fieldCount, 0),
    };
  }

  function measureSelection(node: SelectionNode, atRoot: boolean, pageSize: number): Measure {
    if (node.kind === Kind.INLINE_FRAGMENT) return measureSet(node.selectionSet, atRoot, pageSize);
    const name = node.name.value;
    if (node.kind === Kind.FRAGMENT_SPREAD) {
      const key = `${name} ${atRoot} ${pageSize}`;
      // A cycle meets this entry, and validation then refuses it.
      if (!measured.has(key))
        measured
          .set(key, { depth: 0, cost: 0, fieldCount: 0 })
          .set(key, measureSet(fragments.get(name)?.selectionSet, atRoot, pageSize));
      return measured.get(key) as Measure;
    }
    const limit = node.arguments?.find((argument) => argument.name.value === 'limit');
    const size = Math.min(
      MAX_PAGE,
      Math.max(1, Number((limit && valueFromASTUntyped(limit.value, values)) ?? DEFAULT_PAGE) || 1),
    );
    const inner = measureSet(node.selectionSet, false, size);
    const items =
      name === 'items' ? pageSize : Number(Object.hasOwn(ASSUMED_ITEMS, name) ? ASSUMED_ITEMS[name] : 1);
    const ownCost = Number(Object.hasOwn(FIELD_COSTS, name) ? FIELD_COSTS[name] : atRoot ? QUERY_COST : 1);
    fieldCounts.set(name, Math.max(inner.fieldCount, fieldCounts.get(name) ?? 0));
    const fieldCount = LOADER_FIELDS.has(name) ? 1 : 1 + inner.fieldCount;
    // Introspection is deep by nature, and graphql-js bounds it itself.
    return {
      depth: name.startsWith('__') ? 1 : inner.depth + 1,
      cost: ownCost + items * inner.cost,
      fieldCount,
    };
  }

  const { depth, cost } = measureSet(operation.selectionSet, true, 1);
  if (depth > MAX_DEPTH)
    throw new Problem(
      400,
      'query_too_deep',
      `The query is ${depth} levels deep, and the limit is ${MAX_DEPTH}.`,
    );
  if (cost > MAX_COST)
    throw tooCostlyError(
      `The query costs ${cost}, and the limit is ${MAX_COST}. Ask for fewer fields, or lower a limit.`,
    );
  if (Math.max(fieldCounts.get('__schema') ?? 0, fieldCounts.get('__type') ?? 0) > MAX_INTROSPECTED)
    throw tooCostlyError(`An introspection may have at most ${MAX_INTROSPECTED} fields.`);
  return fieldCounts;
}
