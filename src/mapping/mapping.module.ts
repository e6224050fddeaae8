import { classes } from '@automapper/classes';
import { AutomapperModule } from '@automapper/nestjs';
import { Module } from '@nestjs/common';
import { DiscoveryModule } from '@nestjs/core';
import { MappingCheck } from './mapping-check.js';

/**
 * AutoMapper writes `undefined` for every absent or ignored member. Dropping those makes a mapped update
 * a true Partial, which a service can spread over the stored entity.
 */
export function withoutAbsent<Destination>(_source: unknown, destination: Destination): Destination {
  for (const member in destination) {
    if (destination[member] === undefined) Reflect.deleteProperty(destination as object, member);
  }
  return destination;
}

@Module({
  imports: [
    DiscoveryModule,
    // Async, so that each app in a process gets a mapper of its own.
    AutomapperModule.forRootAsync({
      useFactory: () => ({ strategyInitializer: classes({ postMap: withoutAbsent }) }),
    }),
  ],
  providers: [MappingCheck],
})
export class MappingModule {}
