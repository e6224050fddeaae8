import { createMap, forMember, mapFrom, type Mapper, type MappingProfile } from '@automapper/core';
import { InjectMapper } from '@automapper/nestjs';
import { Injectable, type OnModuleInit } from '@nestjs/common';
import { FeedRegistry } from '../common/events/feed-registry.js';
import { Profile } from '../common/mapping/profile.js';
import { ChangeDto, describeSyncedTypes, FeedDto, FeedQueryDto, FeedStartDto } from './dto/feed.dto.js';
import { Feed, FeedChange, FeedQuery, FeedStart } from './feed/feed.model.js';

@Injectable()
export class SyncProfile extends Profile implements OnModuleInit {
  constructor(
    @InjectMapper() mapper: Mapper,
    private readonly registry: FeedRegistry,
  ) {
    super(mapper);
  }

  onModuleInit(): void {
    describeSyncedTypes(this.registry.getAll());
  }

  get profile(): MappingProfile {
    return (mapper) => {
      createMap(
        mapper,
        FeedChange,
        ChangeDto,
        forMember(
          (dto) => dto.op,
          mapFrom(({ entity }) => (entity ? 'upsert' : 'delete')),
        ),
        forMember(
          (dto) => dto.data,
          mapFrom(({ type, entity }) => {
            const synced = this.registry.find(type);
            return entity && synced && mapper.map<object, object>(entity, synced.entity, synced.dto);
          }),
        ),
      );
      createMap(mapper, Feed, FeedDto);
      createMap(mapper, FeedStartDto, FeedStart);
      createMap(mapper, FeedQueryDto, FeedQuery);
    };
  }
}
