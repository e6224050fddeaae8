import { createMap, type MappingProfile } from '@automapper/core';
import { Injectable } from '@nestjs/common';
import { MAX_PAGE, PageQuery } from '../http/paging.js';
import { IntegerField, TextField } from './fields.js';
import { Profile } from './profile.js';

export class PageQueryDto {
  @IntegerField({ query: true, optional: true, min: 1, max: MAX_PAGE, description: 'By default, all' })
  limit?: number;

  @TextField({ query: true, optional: true, max: 4000, description: 'As the page before gave it' })
  cursor?: string;
}

@Injectable()
export class PageProfile extends Profile {
  get profile(): MappingProfile {
    return (mapper) => void createMap(mapper, PageQueryDto, PageQuery);
  }
}
