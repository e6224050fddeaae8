// Everything that leans on what AutoMapper does not document. Its spec fails when an upgrade moves any of it.
import { AUTOMAP_PROPERTIES_METADATA_KEY } from '@automapper/classes';
import type { Mapper, Mapping } from '@automapper/core';
import type { Type } from '@nestjs/common';

export interface KnownMapping {
  source: Type;
  destination: Type;
  /** The destination's members that it neither maps nor ignores. */
  uncovered: string[];
}

/** AutoMapper has no public way to list its mappings. */
export function listMappings(mapper: Mapper): KnownMapping[] {
  const bySource = Reflect.get(mapper, Symbol.for('__mappings__')) as Map<unknown, Map<unknown, Mapping>>;
  return [...bySource.values()].flatMap((byDestination) => [...byDestination.values()].map(summariseMapping));
}

function summariseMapping([identifiers, shapes, properties]: Mapping): KnownMapping {
  const [source, destination] = identifiers as [Type, Type];
  const covered = new Set(properties.map(([[member]]) => member));
  return {
    source,
    destination,
    uncovered: Object.keys(shapes[1] as object).filter((name) => !covered.has(name)),
  };
}

/** Gives one class the `@AutoMap` members of another. */
export function copyMembers(from: Type, to: Type, keeps: (name: string) => boolean): void {
  const members = (Reflect.getMetadata(AUTOMAP_PROPERTIES_METADATA_KEY, from) ?? []) as [string, unknown][];
  Reflect.defineMetadata(
    AUTOMAP_PROPERTIES_METADATA_KEY,
    members.filter(([name]) => keeps(name)),
    to,
  );
}

/**
 * Options for MapPipe and MapInterceptor. Those are cached by the source text of their classes and the JSON of their
 * options. In a bundle many classes read `class{}`, so without the names one route would get another's mapping.
 */
export function withClassNames(source: Type, destination: Type, isArray = false): { isArray: boolean } {
  // Not enumerable, so that it is not passed on to every call of the mapper.
  return Object.defineProperty({ isArray }, 'toJSON', {
    value: () => [source.name, destination.name, isArray],
  });
}
