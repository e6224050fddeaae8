import ipaddr from 'ipaddr.js';

/**
 * Returns the part of a client's address that limits count by. For IPv6 that is the /64, since one subscriber
 * holds all of it. A port, which some proxies add, is dropped.
 */
export function getNetwork(address: string): string {
  const bare = address.replace(/^\[(.*)\](?::\d+)?$|^([\d.]+):\d+$/, '$1$2');
  if (!ipaddr.isValid(bare)) return bare;
  return ipaddr.process(bare).toByteArray().slice(0, 8).join('.');
}
