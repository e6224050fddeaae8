import { isIP, isIPv6 } from 'node:net';
import { Injectable } from '@nestjs/common';
import ipaddr from 'ipaddr.js';
import { Settings } from '../../common/config/settings.js';
import { InvalidInput } from '../../common/http/problem.js';
import { NameResolver } from './name-resolver.js';

const NOT_PUBLIC = "is not a public address. The server's --outbound-allow can allow it";
const GLOBAL_IPV6 = ipaddr.parseCIDR('2000::/3');

/** Keeps a URL that a user gives from reaching the host's own network. */
@Injectable()
export class AddressGuard {
  constructor(
    private readonly settings: Settings,
    private readonly resolver: NameResolver,
  ) {}

  /**
   * Validates a URL when it is saved. Only IP addresses and localhost are checked here, since they need no DNS.
   * Every host is checked again at each try.
   */
  async assertUrlAllowed(field: string, url: string): Promise<void> {
    const host = getHost(new URL(url));
    if (!isIP(host) && !/(^|\.)localhost\.?$/.test(host)) return;
    await this.resolveAllowed(host).catch(() => {
      throw InvalidInput.at(field, NOT_PUBLIC);
    });
  }

  /** Returns the host's addresses that may be connected to. Throws if there are none. */
  async resolveAllowed(host: string): Promise<string[]> {
    const all = isIP(host) ? [host] : await this.resolver.resolve(host);
    const allowed = this.settings.outboundAllow.includes(host)
      ? all
      : all.filter((address) => this.isAllowed(address));
    if (allowed.length === 0) throw new Error(`${host} ${NOT_PUBLIC}`);
    return allowed;
  }

  private isAllowed(text: string): boolean {
    // `process` turns an IPv4-mapped IPv6 address into the IPv4 address.
    const address = ipaddr.process(text);
    if (address.range() === 'unicast' && (address.kind() === 'ipv4' || address.match(GLOBAL_IPV6)))
      return true;
    return this.settings.outboundAllow.some((entry) => {
      const cidr = isIP(entry) ? `${entry}/${isIPv6(entry) ? 128 : 32}` : entry;
      const range = ipaddr.isValidCIDR(cidr) ? ipaddr.parseCIDR(cidr) : undefined;
      return range?.[0].kind() === address.kind() && address.match(range);
    });
  }
}

export function getHost({ hostname }: URL): string {
  return hostname.replace(/^\[(.*)\]$/, '$1');
}
