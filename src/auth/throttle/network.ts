import ipaddr from 'ipaddr.js';

/** One IPv6 subscriber holds a whole /64. Some proxies add the port, which differs with each connection. */
export function networkOf(address: string): string {
  const bare = address.replace(/^\[(.*)\](?::\d+)?$|^([\d.]+):\d+$/, '$1$2');
  if (!ipaddr.isValid(bare)) return bare;
  return ipaddr.process(bare).toByteArray().slice(0, 8).join('.');
}
