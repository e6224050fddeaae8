import { Socket } from 'node:net';
import { Injectable } from '@nestjs/common';
import { Settings } from '../../common/config/settings.js';
import { SECOND } from '../../common/time/instant.js';
import { cancelled, DELIVERED, type Outcome } from '../outbox/outcome.js';

const DEADLINE = 20 * SECOND;

export interface Mail {
  uid: string;
  to: string;
  subject: string;
  text: string;
}

/** Sends plain text through the operator's SMTP server. */
@Injectable()
export class Mailer {
  constructor(private readonly settings: Settings) {}

  async send({ uid, to, subject, text }: Mail): Promise<Outcome> {
    const { smtpUrl: url, mailFrom: from } = this.settings;
    if (!url) return cancelled('Mail is off.');
    const { createTransport } = await import('nodemailer');
    // Nodemailer's timeouts apply to each step. With our own socket, one deadline can end the whole try.
    const socket = new Socket();
    const deadline = setTimeout(() => socket.destroy(new Error('The mail server took too long.')), DEADLINE);
    try {
      const transport = createTransport({ url, socket });
      await transport.sendMail({
        from,
        to: { name: '', address: to },
        subject,
        text,
        messageId: `<${uid}@tickbox>`,
        headers: { 'auto-submitted': 'auto-generated' },
      });
      return DELIVERED;
    } finally {
      clearTimeout(deadline);
    }
  }
}
