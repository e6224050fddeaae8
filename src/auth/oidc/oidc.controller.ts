import { Controller, Delete, Get, Post, Res, UseFilters } from '@nestjs/common';
import type { FastifyReply } from 'fastify';
import { Access, Actor, type Credential, CurrentCredential } from '../../common/http/access.js';
import { baseUrl } from '../../common/http/base-url.js';
import { Operation } from '../../common/http/operation.js';
import { EmptyResponse, MappedQuery, MappedResponse } from '../../common/mapping/mapped-routes.js';
import { AnyQuery } from '../../common/mapping/undeclared-query.guard.js';
import { User } from '../../users/user.entity.js';
import { OidcLinkDto, OidcStartDto } from '../dto/oidc.dto.js';
import { RefreshCookie } from '../sign-ins/refresh-cookie.js';
import { FailurePageFilter } from './failure-page.filter.js';
import { IdentityLinksService } from './identity-links.service.js';
import { OidcFlowCookie } from './oidc-flow-cookie.js';
import { type OidcChecks, type OidcFlow, OidcLink, OidcStart } from './oidc-models.js';
import { OidcService } from './oidc.service.js';

@Controller('auth/oidc')
@UseFilters(FailurePageFilter)
export class OidcController {
  constructor(
    private readonly oidc: OidcService,
    private readonly links: IdentityLinksService,
    private readonly flowCookie: OidcFlowCookie,
    private readonly refreshCookie: RefreshCookie,
  ) {}

  @Get()
  @Access('public')
  @Operation('Send a browser to the OpenID Connect provider, to sign in', 404, 502)
  @EmptyResponse(302)
  async start(
    @MappedQuery(OidcStartDto, OidcStart) start: OidcStart,
    @Res({ passthrough: true }) reply: FastifyReply,
  ): Promise<void> {
    void reply.header('location', await this.startFlow(reply, start));
  }

  @Post('link')
  @Access('signed-in')
  @Operation('Begin to link your account to a sign-in at that provider', 404, 502)
  @MappedResponse(OidcLink, OidcLinkDto)
  async link(
    @Actor() actor: User,
    @CurrentCredential() { signInId = '' }: Credential,
    @MappedQuery(OidcStartDto, OidcStart) start: OidcStart,
    @Res({ passthrough: true }) reply: FastifyReply,
  ): Promise<OidcLink> {
    return { url: await this.startFlow(reply, { ...start, linkTo: { userId: actor.id, signInId } }) };
  }

  @Delete('link')
  @Access('signed-in')
  @Operation('Unlink your account from single sign-on', 409)
  @EmptyResponse()
  unlink(@Actor() actor: User): Promise<void> {
    return this.links.unlink(actor);
  }

  @Get('callback')
  @Access('public')
  @AnyQuery()
  @Operation('Take a browser back from the provider, and give it the refresh cookie', 401, 403, 409, 502)
  @EmptyResponse(302)
  async callback(@Res({ passthrough: true }) reply: FastifyReply): Promise<void> {
    const { url, headers } = reply.request;
    const flow = this.flowCookie.readAndClear(reply);
    const grant = await this.oidc.finish(
      flow,
      new URL(url, baseUrl()).search.slice(1),
      headers['user-agent'],
    );
    if (grant) this.refreshCookie.moveTokenToCookie(reply, grant);
    void reply.header('location', baseUrl() + (flow.returnTo ?? '/'));
  }

  private async startFlow(reply: FastifyReply, options: Omit<OidcFlow, keyof OidcChecks>): Promise<string> {
    const { flow, url } = await this.oidc.start(options, `${baseUrl()}/auth/oidc/callback`);
    this.flowCookie.write(reply, flow);
    return url;
  }
}
