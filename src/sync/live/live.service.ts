import type { Readable } from 'node:stream';
import type { Mapper } from '@automapper/core';
import { InjectMapper } from '@automapper/nestjs';
import { Injectable, Logger, type OnModuleDestroy, type OnModuleInit } from '@nestjs/common';
import { Authenticator } from '../../auth/callers/authenticator.js';
import { Engine } from '../../common/database/engine.js';
import { DatabaseReplaced } from '../../common/events/database-replaced.js';
import { Events } from '../../common/events/events.js';
import type { AuthenticatedRequest } from '../../common/http/access.js';
import { baseUrl, withBaseUrl } from '../../common/http/base-url.js';
import type { User } from '../../users/user.entity.js';
import { ChangeDto } from '../dto/feed.dto.js';
import { FeedChange } from '../feed/feed.model.js';
import { FeedService } from '../feed/feed.service.js';
import { LogRepository } from '../log/log.repository.js';
import { EventStream, type Frames } from './event-stream.js';

const PAGE = 200;

/** Keeps the open event streams, and wakes those whose user has new log entries. */
@Injectable()
export class LiveService implements OnModuleInit, OnModuleDestroy {
  private readonly logger = new Logger(LiveService.name);
  private readonly streams = new Map<number, Set<EventStream>>();
  /** Streams of one user that stand at the same cursor share one read. */
  private readonly reads = new Map<string, Promise<Frames>>();
  /** Each listening user's last log entry, at the last look. */
  private seen = new Map<number, number>();
  private watching = false;
  private closing = false;
  private stale = false;
  private scanning?: Promise<void>;

  constructor(
    private readonly feed: FeedService,
    private readonly log: LogRepository,
    private readonly authenticator: Authenticator,
    private readonly engine: Engine,
    private readonly events: Events,
    @InjectMapper() private readonly mapper: Mapper,
  ) {}

  onModuleInit(): void {
    this.events.on(DatabaseReplaced, () => this.endStreams());
  }

  get openStreams(): number {
    return [...this.streams.values()].reduce((sum, { size }) => sum + size, 0);
  }

  async open(request: AuthenticatedRequest<User>, since?: string, types?: string): Promise<Readable> {
    const { actor, credential } = request;
    const base = baseUrl();
    const authenticate = (): Promise<unknown> => this.authenticator.identify(request);
    const cursor = await this.feed.startAt(actor, since, types);
    // A credential that ended just before that cursor would go unnoticed.
    await authenticate();
    const read = (from: string): Promise<Frames> => this.sharedRead(actor, base, from);
    const stream = new EventStream(cursor, { read, authenticate, expiresAt: credential.expiresAt });

    const own = this.streams.get(actor.id) ?? new Set();
    this.streams.set(actor.id, own.add(stream));
    stream.output.once('close', () => own.delete(stream) && own.size === 0 && this.streams.delete(actor.id));
    if (this.closing || request.method === 'HEAD') stream.end();
    if (!this.watching) this.engine.watch(() => this.onCommit());
    this.watching = true;
    this.reads.clear();
    stream.wake();
    return stream.output;
  }

  /** Runs before the server waits for its requests, which these would hold up. */
  async onModuleDestroy(): Promise<void> {
    this.closing = true;
    this.endStreams();
    await this.scanning;
  }

  private endStreams(): void {
    for (const own of this.streams.values()) for (const stream of own) stream.end();
    this.seen.clear();
  }

  private onCommit(): void {
    if (this.streams.size === 0 || this.closing) return;
    this.stale = true;
    this.scanning ??= this.scan();
  }

  private async scan(): Promise<void> {
    try {
      while (this.stale) {
        this.stale = false;
        const marks = await this.log.findLastEntryIds([...this.streams.keys()]);
        const userIds = [...marks.keys()].filter((userId) => marks.get(userId) !== this.seen.get(userId));
        this.seen = marks;
        // A read that is under way may have begun before this commit.
        if (userIds.length > 0) this.reads.clear();
        for (const userId of userIds) for (const stream of this.streams.get(userId) ?? []) stream.wake();
      }
    } catch (error) {
      this.logger.error('Could not read the change log', error);
    }
    this.scanning = undefined;
  }

  private sharedRead(actor: User, base: string, since: string): Promise<Frames> {
    const key = `${actor.id} ${base} ${since}`;
    const read =
      this.reads.get(key) ??
      withBaseUrl(base, () => this.read(actor, since)).finally(() => this.reads.delete(key));
    this.reads.set(key, read);
    return read;
  }

  private async read(actor: User, since: string): Promise<Frames> {
    const { changes, ...rest } = await this.feed.read(actor, { since, limit: PAGE });
    const events = changes.map(
      (change) =>
        `id: ${change.cursor}\ndata: ${JSON.stringify(this.mapper.map(change, FeedChange, ChangeDto))}\n\n`,
    );
    return { ...rest, text: events.join('') };
  }
}
