import { Controller, Propfind, Req, Res, SetMetadata, UseFilters } from '@nestjs/common';
import { LazyModuleLoader } from '@nestjs/core';
import { RouteConfig } from '@nestjs/platform-fastify';
import { ApiExcludeController } from '@nestjs/swagger';
import type { FastifyReply } from 'fastify';
import { ChangesFrom } from '../../common/events/change-source.js';
import { Access, type AuthenticatedRequest, KEY_AS_PASSWORD } from '../../common/http/access.js';
import { UPLOAD } from '../../common/http/body.js';
import { CONDITIONAL } from '../../common/http/preconditions.js';
import { AnyQuery } from '../../common/mapping/undeclared-query.guard.js';
import type { User } from '../../users/user.entity.js';
import { DavExceptionFilter } from './http/dav-exception.filter.js';
import { EVERY_METHOD } from './http/methods.js';
import { collectionHref, MOUNT } from './http/paths.js';
import type { DavDispatcher } from './requests/dav-dispatcher.js';

@Controller()
@ChangesFrom('caldav')
@AnyQuery()
@ApiExcludeController()
export class CaldavController {
  private dispatcher?: Promise<DavDispatcher>;

  constructor(private readonly loader: LazyModuleLoader) {}

  @Propfind()
  @Access('public')
  fromRoot(@Res() reply: FastifyReply): void {
    void reply.redirect(collectionHref(), 301);
  }

  @Propfind('.well-known/caldav')
  @RouteConfig({ [EVERY_METHOD]: true })
  @Access('public')
  wellKnown(@Res() reply: FastifyReply): void {
    void reply.redirect(collectionHref(), 301);
  }

  /** Read keys come through, since PROPFIND and REPORT only read. The dispatcher refuses their writes. */
  @Propfind([MOUNT, `${MOUNT}/*`])
  @RouteConfig({ [EVERY_METHOD]: true, [KEY_AS_PASSWORD]: true, [UPLOAD]: true })
  @Access('reader')
  @SetMetadata(CONDITIONAL, true)
  @UseFilters(DavExceptionFilter)
  async serve(@Req() request: AuthenticatedRequest<User>, @Res() reply: FastifyReply): Promise<void> {
    await (await (this.dispatcher ??= this.load())).serve(request, reply);
  }

  private async load(): Promise<DavDispatcher> {
    const { CaldavRequestsModule } = await import('./requests/requests.module.js');
    const module = await this.loader.load(() => CaldavRequestsModule, { logger: false });
    return module.get((await import('./requests/dav-dispatcher.js')).DavDispatcher);
  }
}
