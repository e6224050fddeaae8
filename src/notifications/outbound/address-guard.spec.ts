import { describe, expect, it } from 'vitest';
import type { Settings } from '../../common/config/settings.js';
import { AddressGuard } from './address-guard.js';

/** The guard only checks addresses. These tests open no connection. */
function guardWith(outboundAllow: string[], ...addresses: string[]) {
  return new AddressGuard({ outboundAllow } as Settings, { resolve: () => Promise.resolve(addresses) });
}

describe('AddressGuard', () => {
  it.each([
    ...[
      '0.0.0.0',
      '10.1.2.3',
      '100.64.0.1',
      '127.9.9.9',
      '169.254.1.1',
      '172.16.0.1',
      '192.168.1.1',
      '198.18.0.1',
      '224.0.0.1',
      '255.255.255.255',
    ],
    ...[
      '::',
      '::1',
      '::10.0.0.1',
      '::ffff:10.0.0.1',
      '64:ff9b::a00:1',
      '2002:a00:1::',
      'fc00::1',
      'fe80::1',
      'fec0::1',
    ],
  ])('refuses %s, as a literal and behind a name', async (address) => {
    for (const host of [address, 'hook.example']) {
      await expect(guardWith([], address).resolveAllowed(host)).rejects.toThrow('is not a public address');
    }
  });

  it("keeps those of a name's addresses that are public or allowed", async () => {
    const guard = guardWith(['10.0.0.0/24', 'ntfy.lan'], '10.0.0.5', '10.0.1.5', '11.0.0.1');

    expect(await guard.resolveAllowed('hook.example')).toEqual(['10.0.0.5', '11.0.0.1']);
    expect(await guard.resolveAllowed('ntfy.lan')).toEqual(['10.0.0.5', '10.0.1.5', '11.0.0.1']);
  });
});
