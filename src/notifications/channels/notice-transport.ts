import { Injectable } from '@nestjs/common';
import { ThrottleService } from '../../auth/throttle/throttle.service.js';
import { Mailer } from '../mail/mailer.js';
import { HttpSender, type OutgoingRequest } from '../outbound/http-sender.js';
import { Site } from '../outbound/site.js';
import type { Outcome } from '../outbox/outcome.js';
import type { Channel } from './channel.entity.js';
import type { Notice } from './notice.js';
import { PushRequestBuilder } from './push-request-builder.js';
import type { PushSubscription } from './push-subscription.js';

/** The limit for 15 minutes. Further notices wait for the next period. */
const MAILS_PER_RECIPIENT = 60;

/** Sends a notice in the way that its channel's type needs: by mail, ntfy or Web Push. */
@Injectable()
export class NoticeTransport {
  constructor(
    private readonly http: HttpSender,
    private readonly push: PushRequestBuilder,
    private readonly mailer: Mailer,
    private readonly throttle: ThrottleService,
    private readonly site: Site,
  ) {}

  async send(channel: Channel, notice: Notice, uid: string): Promise<Outcome> {
    const link = this.site.url + notice.path;
    switch (channel.type) {
      case 'ntfy':
        return this.http.post(buildNtfyRequest(channel, notice, link));
      case 'push':
        return this.http.post(await this.push.build(channel.subscription as PushSubscription, notice));
      case 'email':
        return this.sendMail(channel.user.email ?? '', notice, link, uid);
    }
  }

  private async sendMail(to: string, { heading, text }: Notice, link: string, uid: string): Promise<Outcome> {
    const wait = await this.throttle.spend(`notices to ${to}`, MAILS_PER_RECIPIENT);
    if (wait > 0) return { status: 'pending', error: 'Too much mail has gone to this address.', wait };
    return this.mailer.send({
      uid,
      to,
      subject: `${heading}: ${text}`,
      text: `${heading}:\n\n${text}\n\n${link}\n`,
    });
  }
}

function buildNtfyRequest({ url, token }: Channel, { heading, text }: Notice, link: string): OutgoingRequest {
  const headers = {
    'content-type': 'text/plain; charset=utf-8',
    // A heading can contain someone's name, which a header cannot carry as it is. ntfy decodes RFC 2047.
    title: /^[\w ]+$/.test(heading) ? heading : `=?UTF-8?B?${Buffer.from(heading).toString('base64')}?=`,
    click: link,
    ...(token && { authorization: `Bearer ${token}` }),
  };
  return { url: url ?? '', headers, body: text };
}
