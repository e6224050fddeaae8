import { Controller, Get, Header, Req, StreamableFile } from '@nestjs/common';
import { ApiHeader, ApiOkResponse } from '@nestjs/swagger';
import { Access, Actor, type AuthenticatedRequest } from '../common/http/access.js';
import { Operation } from '../common/http/operation.js';
import { MappedQuery, MappedResponse } from '../common/mapping/mapped-routes.js';
import { User } from '../users/user.entity.js';
import { FeedDto, FeedQueryDto, FeedStartDto } from './dto/feed.dto.js';
import { Feed, FeedQuery, FeedStart } from './feed/feed.model.js';
import { FeedService } from './feed/feed.service.js';
import { LiveService } from './live/live.service.js';

@Controller()
@Access('user')
export class SyncController {
  constructor(
    private readonly feed: FeedService,
    private readonly live: LiveService,
  ) {}

  @Get('changes')
  @Operation('Read what has changed; without `since`, everything', 410)
  @MappedResponse(Feed, FeedDto)
  changes(@Actor() actor: User, @MappedQuery(FeedQueryDto, FeedQuery) query: FeedQuery): Promise<Feed> {
    return this.feed.read(actor, query);
  }

  @Get('events')
  @Operation('Stream changes as server-sent events; without a cursor, from now on', 410)
  @ApiHeader({ name: 'Last-Event-ID', required: false, description: 'Wins over `since`' })
  @ApiOkResponse({ content: { 'text/event-stream': { schema: { type: 'string' } } } })
  @Header('X-Accel-Buffering', 'no')
  async events(
    @Req() request: AuthenticatedRequest<User>,
    @MappedQuery(FeedStartDto, FeedStart) { since, types }: FeedStart,
  ): Promise<StreamableFile> {
    const resumed = request.headers['last-event-id'];
    const events = await this.live.open(request, resumed ? String(resumed) : since, types);
    return new StreamableFile(events, { type: 'text/event-stream; charset=utf-8' });
  }
}
