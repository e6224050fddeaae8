import { createECDH } from 'node:crypto';
import { Injectable } from '@nestjs/common';
import { Settings } from '../../common/config/settings.js';
import { getVapidSubject } from './vapid-subject.js';
import { Installation } from '../../common/database/installation.js';
import { DAY, SECOND } from '../../common/time/instant.js';
import type { OutgoingRequest } from '../outbound/http-sender.js';
import { Site } from '../outbound/site.js';
import type { Notice } from './notice.js';
import type { PushKey, PushSubscription } from './push-subscription.js';

/** The 4096 bytes that every push service must accept, minus what the encryption adds. */
const MAX_PAYLOAD = 3993;
/** A push service answers with one of these when a subscription has ended. */
const GONE_STATUSES = [404, 410];

/** Builds Web Push requests. HttpSender sends them, so that the endpoint's address is checked. */
@Injectable()
export class PushRequestBuilder {
  constructor(
    private readonly installation: Installation,
    private readonly site: Site,
    private readonly settings: Settings,
  ) {}

  async getPublicKey(): Promise<PushKey> {
    return { publicKey: (await this.loadKeys()).publicKey };
  }

  async build(subscription: PushSubscription, { heading, text, path }: Notice): Promise<OutgoingRequest> {
    const { generateRequestDetails } = await import('web-push');
    const { url } = this.site;
    const toPayload = (body: string): string => JSON.stringify({ title: heading, body, url: url + path });
    // Shorten the text until it fits. Only a title of several hundred emoji needs this.
    const characters = Array.from(text);
    let payload = toPayload(text);
    while (Buffer.byteLength(payload) > MAX_PAYLOAD && characters.splice(-10).length > 0)
      payload = toPayload(`${characters.join('')}…`);

    const subject = getVapidSubject(this.settings);
    const vapidDetails = { subject, ...(await this.loadKeys()) };
    const { endpoint, headers, body } = generateRequestDetails(subscription, payload, {
      vapidDetails,
      TTL: DAY / SECOND,
    });
    return {
      url: endpoint,
      headers,
      body,
      goneStatuses: GONE_STATUSES,
      explainRefusal: (status, answer) => explainRefusal(status, answer, subject),
    };
  }

  /** The VAPID key pair. The private key is generated on first use and kept in the database. */
  private async loadKeys(): Promise<{ publicKey: string; privateKey: string }> {
    const privateKey = await this.installation.getOrCreateRandom('push key', 32);
    const curve = createECDH('prime256v1');
    curve.setPrivateKey(privateKey, 'base64url');
    return { privateKey, publicKey: curve.getPublicKey('base64url') };
  }
}

/** Apple answers with `{reason}`. Only that one word is repeated, since a user chooses the endpoint. */
function explainRefusal(status: number, answer: string, subject: string): string | undefined {
  const reason = /"reason"\s*:\s*"(\w{1,40})"/.exec(answer)?.[1];
  const explanation = reason && `Its reason is ${reason}.`;
  const mayBeSubject = reason ? reason === 'BadJwtToken' : status === 403;
  if (!mayBeSubject) return explanation;
  const advice = `It may not accept ${subject} as this server's contact. Set --public-url or --mail-from to a real address.`;
  return explanation ? `${explanation} ${advice}` : advice;
}
