import { Controller, Delete, Get, Param, Post } from '@nestjs/common';
import { Access, Actor } from '../../common/http/access.js';
import { Operation } from '../../common/http/operation.js';
import type { Page, PageQuery } from '../../common/http/paging.js';
import { ParseIdPipe } from '../../common/http/parse-id.pipe.js';
import {
  EmptyResponse,
  MappedBody,
  MappedPage,
  MappedResponse,
  Paging,
} from '../../common/mapping/mapped-routes.js';
import { User } from '../../users/user.entity.js';
import { ApiKeyDto, CreateApiKeyDto, NewApiKeyDto } from '../dto/api-key.dto.js';
import { ApiKey } from './api-key.entity.js';
import { ApiKeysService } from './api-keys.service.js';

@Controller('api-keys')
@Access('user')
export class ApiKeysController {
  constructor(private readonly keys: ApiKeysService) {}

  @Get()
  @Operation('List your API keys')
  @MappedPage(ApiKey, ApiKeyDto)
  list(@Actor() actor: User, @Paging() query: PageQuery): Promise<Page<ApiKey>> {
    return this.keys.list(actor, query);
  }

  @Post()
  @Access('no-key')
  @Operation('Create an API key')
  @MappedResponse(ApiKey, NewApiKeyDto, 201)
  create(@Actor() actor: User, @MappedBody(CreateApiKeyDto, ApiKey) draft: Partial<ApiKey>): Promise<ApiKey> {
    return this.keys.create(actor, draft);
  }

  @Delete(':id')
  @Operation('Revoke an API key', 404)
  @EmptyResponse()
  revoke(@Actor() actor: User, @Param('id', ParseIdPipe) id: number): Promise<void> {
    return this.keys.revoke(actor, id);
  }
}
