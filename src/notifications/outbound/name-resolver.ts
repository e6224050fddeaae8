import { lookup, Resolver } from 'node:dns/promises';
import { Injectable } from '@nestjs/common';
import { getErrorCode } from '../../common/config/operator-error.js';
import { SECOND } from '../../common/time/instant.js';

@Injectable()
export class NameResolver {
  private dns?: Resolver;

  /**
   * Queries DNS directly, and uses the system's lookup only as a fallback, for the hosts file. That lookup runs on
   * one of the few threads that SQLite also needs, and blocks it for as long as a name server does not answer.
   */
  async resolve(name: string): Promise<string[]> {
    if (/(^|\.)localhost\.?$/.test(name)) return ['127.0.0.1', '::1'];
    this.dns ??= new Resolver({ timeout: 2 * SECOND, tries: 2 });
    const answers = await Promise.allSettled([this.dns.resolve4(name), this.dns.resolve6(name)]);
    const addresses = answers.flatMap((answer) => (answer.status === 'fulfilled' ? answer.value : []));
    if (addresses.length > 0) return addresses;
    if (
      answers.some((answer) => answer.status === 'rejected' && getErrorCode(answer.reason) === 'ETIMEOUT')
    ) {
      throw new Error(`${name} could not be resolved in time`);
    }
    return (await lookup(name, { all: true })).map(({ address }) => address);
  }
}
