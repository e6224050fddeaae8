import { classes } from '@automapper/classes';
import { AutomapperModule } from '@automapper/nestjs';
import { Module } from '@nestjs/common';
import { DiscoveryModule } from '@nestjs/core';
import { MappingCheck } from './mapping-check.js';
import { PageProfile } from './page-query.js';

/**
 * AutoMapper writes `undefined` for every absent or ignored member. Dropping those makes a mapped update
 * a true Partial, which a service can spread over the stored entity.
 */
export function withoutAbsent<Destination>(_source: unknown, destination: Destination): Destination {
  const members = Object.keys(destination as object) as (keyof Destination)[];
  if (members.every((member) => destination[member] !== undefined)) return destination;
  // A copy, because an object that has had a member deleted is several times slower and larger.
  const present = new ((destination as object).constructor as new () => Destination)();
  for (const member of members) {
    if (destination[member] !== undefined) present[member] = destination[member];
  }
  return present;
}

@Module({
  imports: [
    DiscoveryModule,
    // Async, so that each app in a process gets a mapper of its own.
    AutomapperModule.forRootAsync({
      useFactory: () => ({ strategyInitializer: classes({ postMap: withoutAbsent }) }),
    }),
  ],
  providers: [MappingCheck, PageProfile],
})
export class MappingModule {}
