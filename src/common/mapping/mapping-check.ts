import type { Mapper, Mapping } from '@automapper/core';
import { InjectMapper } from '@automapper/nestjs';
import { Injectable, type OnModuleInit, type Type } from '@nestjs/common';
import { DiscoveryService } from '@nestjs/core';
import { OperatorError } from '../config/operator-error.js';

const NEEDED = Symbol('needed mappings');

type Pair = [source: Type, destination: Type];
type Mappings = Map<unknown, Map<unknown, Mapping>>;

/** Records on a controller that one of its routes depends on this mapping. */
export function needsMapping(source: Type, destination: Type): MethodDecorator {
  return ({ constructor }) =>
    Reflect.defineMetadata(NEEDED, [...neededBy(constructor), [source, destination]], constructor);
}

function neededBy(controller: object): Pair[] {
  return (Reflect.getMetadata(NEEDED, controller) ?? []) as Pair[];
}

/** Stops the start on a fault that AutoMapper would only meet, or only log, in the middle of a request. */
@Injectable()
export class MappingCheck implements OnModuleInit {
  constructor(
    @InjectMapper() private readonly mapper: Mapper,
    private readonly discovery: DiscoveryService,
  ) {}

  /** Profiles register a microtask after they are constructed, which is well before this runs. */
  onModuleInit(): void {
    // AutoMapper has no public way to list its mappings.
    const mappings = Reflect.get(this.mapper, Symbol.for('__mappings__')) as Mappings;
    const all = [...mappings.values()].flatMap((byDestination) => [...byDestination.values()]);
    const needed = this.discovery.getControllers().flatMap(({ metatype }) => neededBy(metatype ?? {}));

    const faults = new Set([
      ...needed
        .filter(([source, destination]) => !mappings.get(source)?.has(destination))
        .map(([source, destination]) => `No profile maps ${source.name} to ${destination.name}.`),
      ...all.flatMap(unmappedMembers),
    ]);
    if (faults.size > 0) throw new OperatorError([...faults].join('\n'));
  }
}

function unmappedMembers(mapping: Mapping): string[] {
  const [identifiers, shapes, properties] = mapping;
  const [source, destination] = identifiers as Pair;
  const covered = new Set(properties.map(([[member]]) => member));
  return Object.keys(shapes[1] as object)
    .filter((member) => !covered.has(member))
    .map((member) => `${destination.name}.${member} is neither mapped from ${source.name} nor ignored.`);
}
