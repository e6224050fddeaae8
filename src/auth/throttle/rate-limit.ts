import { Injectable } from '@nestjs/common';
import type { FastifyInstance, FastifyRequest } from 'fastify';
import { LRUCache } from 'lru-cache';
import { Settings } from '../../common/config/settings.js';
import { TooMany, Unauthenticated } from '../../common/http/problem.js';
import { MINUTE } from '../../common/time/instant.js';
import { Authenticator } from '../callers/authenticator.js';
import { hashOf } from '../tokens/secrets.js';
import { networkOf } from './network.js';

/** Beyond this many, the caller who has been quiet longest is forgotten. */
const MAX_CLIENTS = 50_000;

interface RateWindow {
  endsAt: number;
  requests: number;
}

/** `--rate-limit`. It counts in this process's memory. */
@Injectable()
export class RateLimit {
  constructor(
    private readonly settings: Settings,
    private readonly authenticator: Authenticator,
  ) {}

  /**
   * A hook and not a guard, so that it covers unknown paths too, and refuses before a body is read. Call it after
   * CORS is set up: a page can then read the refusal, and its preflights are not counted.
   */
  enforceOn(server: FastifyInstance): void {
    if (this.settings.rateLimit === 0) return;
    const windows = new LRUCache<string, RateWindow>({ max: MAX_CLIENTS });
    server.addHook('preParsing', async (request) => {
      this.count(windows, await this.getClientKey(request));
    });
  }

  private count(windows: LRUCache<string, RateWindow>, clientKey: string): void {
    const { rateLimit } = this.settings;
    const at = Date.now();
    let window = windows.get(clientKey);
    if (!window || window.endsAt <= at) {
      window = { endsAt: at + MINUTE, requests: 0 };
      windows.set(clientKey, window);
    }
    window.requests += 1;
    if (window.requests > rateLimit)
      throw new TooMany('rate_limited', `The limit is ${rateLimit} requests a minute.`, window.endsAt - at);
  }

  /** The guard identifies the caller again, since a credential may end while a body is on its way. */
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
    return hashOf(networkOf(request.ip));
  }
}
