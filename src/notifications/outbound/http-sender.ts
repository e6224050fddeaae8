import * as http from 'node:http';
import * as https from 'node:https';
import { isIP, type LookupFunction } from 'node:net';
import { Injectable, type OnApplicationShutdown } from '@nestjs/common';
import { SECOND } from '../../common/time/instant.js';
import { DELIVERED, type Outcome } from '../outbox/outcome.js';
import { AddressGuard, getHost } from './address-guard.js';

const TIMEOUT = 10 * SECOND;
const MAX_RESPONSE_BYTES = 64 * 1024;
const KEPT_RESPONSE_BYTES = 1024;

export interface OutgoingRequest {
  url: string;
  headers: Record<string, string | number>;
  body: string | Buffer;
  /** These mean that the receiver wants nothing more, so the outcome is `failed`. By default, 410. */
  goneStatuses?: number[];
  /** Returns a sentence to add to the error, from the answer's status and the start of its body. */
  explainRefusal?: (status: number, body: string) => string | undefined;
}

interface Answer {
  response: http.IncomingMessage;
  bodyStart: string;
}

/** Posts to a URL that a user gave. It checks the address on every try, has a deadline and follows no redirect. */
@Injectable()
export class HttpSender implements OnApplicationShutdown {
  private readonly agents = {
    http: new http.Agent({ keepAlive: true, timeout: SECOND }),
    https: new https.Agent({ keepAlive: true, timeout: SECOND }),
  };

  constructor(private readonly guard: AddressGuard) {}

  async post(outgoing: OutgoingRequest): Promise<Outcome> {
    const { goneStatuses = [410], explainRefusal } = outgoing;
    const { response, bodyStart } = await this.request(outgoing);
    const { statusCode: status = 0, headers } = response;
    if (status >= 200 && status < 300) return DELIVERED;
    const answered = `The receiver answered ${status}${status >= 300 && status < 400 ? ', and redirects are not followed' : ''}.`;
    const error = [answered, explainRefusal?.(status, bodyStart)].filter(Boolean).join(' ');
    return goneStatuses.includes(status)
      ? { status: 'failed', error }
      : { status: 'pending', error, wait: parseRetryAfter(headers['retry-after']) };
  }

  onApplicationShutdown(): void {
    for (const agent of Object.values(this.agents)) agent.destroy();
  }

  private async request({ url: text, headers, body }: OutgoingRequest): Promise<Answer> {
    const url = new URL(text);
    const addresses = (await this.guard.resolveAllowed(getHost(url))).map((address) => ({
      address,
      family: isIP(address),
    }));
    // Connect to exactly the addresses that were checked. A second DNS lookup could give different ones.
    const lookup: LookupFunction = (_name, _options, done) => done(null, addresses);
    const [client, agent] = url.protocol === 'https:' ? [https, this.agents.https] : [http, this.agents.http];
    const options = {
      method: 'POST',
      agent,
      lookup,
      autoSelectFamily: true,
      headers: { 'user-agent': 'Tickbox', ...headers },
    };

    return new Promise((resolve, reject) => {
      let received: Answer | undefined;
      const request = client.request(url, options, (response) => {
        let size = 0;
        const answer = (received = { response, bodyStart: '' });
        response
          .on('error', () => undefined)
          .on('data', (chunk: Buffer) => {
            if (size < KEPT_RESPONSE_BYTES)
              answer.bodyStart += chunk.toString('utf8', 0, KEPT_RESPONSE_BYTES - size);
            size += chunk.length;
            if (size > MAX_RESPONSE_BYTES) request.destroy();
          });
      });
      const deadline = setTimeout(
        () => request.destroy(new Error(`No answer came within ${TIMEOUT / SECOND} seconds.`)),
        TIMEOUT,
      );
      let failure = new Error('The receiver closed the connection.');
      request
        .on('error', (error) => (failure = error))
        .on('close', () => {
          clearTimeout(deadline);
          if (received) resolve(received);
          else reject(failure);
        });
      request.end(body);
    });
  }
}

/** Retry-After is a number of seconds, or a date. */
function parseRetryAfter(retryAfter = ''): number | undefined {
  const wait = /^\d+$/.test(retryAfter) ? Number(retryAfter) * SECOND : Date.parse(retryAfter) - Date.now();
  return wait > 0 ? wait : undefined;
}
