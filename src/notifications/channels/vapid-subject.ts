import { isIP } from 'node:net';
import type { Settings } from '../../common/config/settings.js';
import { getHost } from '../outbound/address-guard.js';

/** For a server that has no contact to give. The claim cannot be left out, and most push services do not check it. */
export const PLACEHOLDER_SUBJECT = 'mailto:tickbox@example.com';

/**
 * Returns the contact that a push service is given for this server: an https URL or a mail address, as RFC 8292 asks.
 * Apple answers 403 BadJwtToken if its host cannot exist on the internet.
 */
export function getVapidSubject({ publicUrl, mailFrom }: Pick<Settings, 'publicUrl' | 'mailFrom'>): string {
  const site = publicUrl && isPublicName(getHost(new URL(publicUrl))) ? publicUrl : undefined;
  if (site?.startsWith('https:')) return site;
  const [, mailbox, domain = ''] = /([^\s<>@]+)@([^\s<>@]+)>?$/.exec(mailFrom ?? '') ?? [];
  if (isPublicName(domain)) return `mailto:${mailbox ?? ''}@${domain}`;
  return site?.replace('http:', 'https:') ?? PLACEHOLDER_SUBJECT;
}

function isPublicName(host: string): boolean {
  return host.includes('.') && !isIP(host) && !/\.(invalid|local|localhost)\.?$/i.test(host);
}
