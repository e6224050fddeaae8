import { ECDH } from 'node:crypto';
import { AutoMap } from '@automapper/classes';
import { InvalidInput } from '../../common/http/problem.js';
import { isRecord, type JsonObject } from '../../common/text/json.js';
import { validateUrl } from '../dto/url-field.js';

export interface PushSubscription {
  endpoint: string;
  keys: { p256dh: string; auth: string };
}

export class PushKey {
  @AutoMap(() => String) publicKey!: string;
}

/** Validates a browser's subscription, and returns only the fields that sending needs. */
export function readSubscription(given: unknown): PushSubscription {
  const { endpoint, keys } = isRecord(given) ? given : ({} as JsonObject);
  const { p256dh, auth } = isRecord(keys) ? keys : ({} as JsonObject);
  if (typeof endpoint !== 'string' || endpoint.length > 2000 || validateUrl(endpoint)) {
    throw InvalidInput.at('subscription', 'must have an http or https endpoint');
  }
  if (
    typeof p256dh !== 'string' ||
    typeof auth !== 'string' ||
    !isPublicKey(p256dh) ||
    Buffer.from(auth, 'base64').length < 16
  ) {
    throw InvalidInput.at('subscription', 'must have the keys p256dh and auth, as the browser gives them');
  }
  const toBase64Url = (key: string): string => Buffer.from(key, 'base64').toString('base64url');
  return { endpoint: new URL(endpoint).href, keys: { p256dh: toBase64Url(p256dh), auth: toBase64Url(auth) } };
}

function isPublicKey(text: string): boolean {
  const key = Buffer.from(text, 'base64');
  try {
    return key.length === 65 && ECDH.convertKey(key, 'prime256v1').length === 65;
  } catch {
    return false;
  }
}
