import type { Mapper } from '@automapper/core';
import { InjectMapper } from '@automapper/nestjs';
import { Injectable, type OnModuleInit, type Type } from '@nestjs/common';
import { DiscoveryService } from '@nestjs/core';
import { OperatorError } from '../config/operator-error.js';
import { type KnownMapping, listMappings } from './automapper-internals.js';

const NEEDED = Symbol('needed mappings');

type Pair = [source: Type, destination: Type];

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
    const mappings = listMappings(this.mapper);
    const exists = ([from, to]: Pair): boolean =>
      mappings.some(({ source, destination }) => source === from && destination === to);
    const needed = this.discovery.getControllers().flatMap(({ metatype }) => neededBy(metatype ?? {}));
    const missing = needed.filter((pair) => !exists(pair));
    const faults = new Set([
      ...missing.map(([source, destination]) => `No profile maps ${source.name} to ${destination.name}.`),
      ...mappings.flatMap(unmappedMembers),
    ]);
    if (faults.size > 0) throw new OperatorError([...faults].join('\n'));
  }
}

function unmappedMembers({ source, destination, uncovered }: KnownMapping): string[] {
  return uncovered.map(
    (member) => `${destination.name}.${member} is neither mapped from ${source.name} nor ignored.`,
  );
}
