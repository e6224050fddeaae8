import { Injectable } from '@nestjs/common';
import type { FastifyInstance, FastifyRequest } from 'fastify';
import { LRUCache } from 'lru-cache';
import { Settings } from '../../common/config/settings.js';
import { DatabaseReplaced } from '../../common/events/database-replaced.js';
import { Events } from '../../common/events/events.js';
import { TooMany, Unauthenticated } from '../../common/http/problem.js';
import { nowInMs } from '../../common/time/clock.js';
import { MINUTE } from '../../common/time/instant.js';
import { Authenticator } from '../callers/authenticator.js';
import { sha256 } from '../tokens/secrets.js';
import { getNetwork } from './network.js';

/** With more clients than this, the one that has been idle longest is forgotten. */
const MAX_CLIENTS = 50_000;
/** These are not counted. With the clock stopped a limit never lifts, and only they can move the clock or reset. */
const WORKBENCH_ROUTE = /^\/dev(\/|$)/;

interface RateWindow {
  endsAt: number;
  requests: number;
}

/** Enforces `--rate-limit`. Each process counts in its own memory. */
@Injectable()
export class RateLimit {
  constructor(
    private readonly settings: Settings,
    private readonly authenticator: Authenticator,
    private readonly events: Events,
  ) {}

  /**
   * Uses a Fastify hook instead of a guard, so that it covers unknown paths and runs before the body is read.
   * Call it after CORS is set up, so that a page can read the 429 and preflight requests are not counted.
   */
  enforceOn(server: FastifyInstance): void {
    if (this.settings.rateLimit === 0) return;
    const windows = new LRUCache<string, RateWindow>({ max: MAX_CLIENTS });
    this.events.on(DatabaseReplaced, () => windows.clear());
    server.addHook('preParsing', async (request) => {
      if (WORKBENCH_ROUTE.test(request.routeOptions.url ?? '')) return;
      this.count(windows, await this.getClientKey(request));
    });
  }

  private count(windows: LRUCache<string, RateWindow>, clientKey: string): void {
    const { rateLimit } = this.settings;
    const at = nowInMs();
    let window = windows.get(clientKey);
    if (!window || window.endsAt <= at) {
      window = { endsAt: at + MINUTE, requests: 0 };
      windows.set(clientKey, window);
    }
    window.requests += 1;
    if (window.requests > rateLimit)
      throw new TooMany('rate_limited', `The limit is ${rateLimit} requests a minute.`, window.endsAt - at);
  }

  /**
   * Returns the user, or else the network address. The guard authenticates again later, because a credential
   * can be revoked while the body is uploading.
   */
  private async getClientKey(request: FastifyRequest): Promise<string> {
    if (request.headers.authorization !== undefined) {
      try {
        const { actor } = await this.authenticator.identify(request);
        return `user ${actor.id}`;
      } catch (error) {
        if (!(error instanceof Unauthenticated)) throw error;
      }
    }
    // Hashed, because a forwarded address is text of any length.
    return sha256(getNetwork(request.ip));
  }
}
