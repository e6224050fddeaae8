import { createECDH, randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { createServer, type IncomingHttpHeaders, type ServerResponse } from 'node:http';
import { createRequire } from 'node:module';
import type { AddressInfo } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import { type ParsedMail, simpleParser } from 'mailparser';
import { SMTPServer } from 'smtp-server';
import { expect, onTestFinished } from 'vitest';

export interface Received {
  path: string;
  headers: IncomingHttpHeaders;
  bytes: Buffer;
  text: string;
}

/** Tries until the check passes. Not `vi.waitFor`, which would move a clock that a test has set. */
export async function soon<T>(check: () => T | Promise<T>, timeout = 20_000) {
  for (const end = performance.now() + timeout; ;) {
    try {
      return await check();
    } catch (error) {
      if (performance.now() > end) throw error;
      await sleep(20);
    }
  }
}

/** Gives all that has arrived, once that is so many. */
const waitingOn =
  <T>(arrived: T[]) =>
  async (count: number) => {
    await soon(() => expect(arrived.length).toBeGreaterThanOrEqual(count));
    return arrived;
  };

/** An HTTP server on loopback that keeps what it gets. Set `answer` for anything but a 204. */
export async function startReceiver(host = '127.0.0.1') {
  const received: Received[] = [];
  const server = createServer((request, response) => {
    request.toArray().then(
      (chunks) => {
        const bytes = Buffer.concat(chunks);
        received.push({ path: request.url!, headers: request.headers, bytes, text: bytes.toString() });
        receiver.answer(response);
      },
      () => undefined,
    );
  }).listen(0, host);
  await once(server, 'listening');
  const stop = () => server.close().closeAllConnections();
  onTestFinished(stop);
  const { port } = server.address() as AddressInfo;
  const receiver = {
    port,
    url: `http://${host}:${port}/`,
    received,
    stop,
    got: waitingOn(received),
    answer: (response: ServerResponse): unknown => response.writeHead(204).end(),
  };
  return receiver;
}

/** An SMTP server on loopback. `settings` make Tickbox use it. */
export async function startMailServer() {
  const mails: (ParsedMail & { recipients: string[] })[] = [];
  const server = new SMTPServer({
    authOptional: true,
    disabledCommands: ['STARTTLS'],
    disableReverseLookup: true,
    closeTimeout: 10,
    onData: (stream, { envelope }, done) =>
      void simpleParser(stream).then((mail) => {
        const refusal = mailServer.refuse?.(mail);
        if (!refusal) mails.push({ ...mail, recipients: envelope.rcptTo.map(({ address }) => address) });
        done(refusal);
      }, done),
  });
  const listening = server.listen(0, '127.0.0.1');
  await once(listening, 'listening');
  onTestFinished(() => server.close());
  const smtpUrl = `smtp://127.0.0.1:${(listening.address() as AddressInfo).port}`;
  const got = waitingOn(mails);
  const mailServer = {
    mails,
    /** Set it to answer each mail with an error. */
    refuse: undefined as ((mail: ParsedMail) => Error) | undefined,
    got,
    settings: { smtpUrl, mailFrom: 'Tickbox <todo@example.com>' },
    /** The token in the latest link of this kind to this address, once there is one. */
    tokenFor: (email: string, purpose: string) =>
      soon(() => {
        const texts = mails.filter(({ recipients }) => recipients.includes(email)).map(({ text }) => text);
        return [...texts.join('').matchAll(new RegExp(`#${purpose}=(\\S+)`, 'g'))].at(-1)![1]!;
      }),
    /** The token in the link of the mail with this number, counted from 1. */
    tokenIn: async (number: number) => /#\w+=(\S+)/.exec((await got(number))[number - 1]!.text!)![1]!,
  };
  return mailServer;
}

/** What a browser makes for Web Push, and how it reads a message. */
export function pushSubscriber(endpoint: string) {
  const { decrypt } = createRequire(import.meta.url)('http_ece');
  const privateKey = createECDH('prime256v1');
  const keys = { p256dh: privateKey.generateKeys('base64url'), auth: randomBytes(16).toString('base64url') };
  return {
    subscription: { endpoint, expirationTime: null, keys },
    read: ({ bytes }: Received) =>
      JSON.parse(decrypt(bytes, { version: 'aes128gcm', privateKey, authSecret: keys.auth })),
  };
}
