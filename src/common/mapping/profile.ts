import { forMember, ignore, type Mapper, type MappingConfiguration } from '@automapper/core';
import { AutomapperProfile, InjectMapper } from '@automapper/nestjs';
import { Injectable } from '@nestjs/common';

/** An AutomapperProfile with the app's mapper injected. */
@Injectable()
export abstract class Profile extends AutomapperProfile {
  constructor(@InjectMapper() mapper: Mapper) {
    super(mapper);
  }
}

/** Declares members that a mapping leaves alone on purpose. */
export function ignoring<Source extends object, Destination extends object>(
  ...members: (keyof Destination)[]
): MappingConfiguration<Source, Destination> {
  return (mapping) => {
    for (const member of members)
      forMember<Source, Destination>((destination) => destination[member], ignore())(mapping);
  };
}
