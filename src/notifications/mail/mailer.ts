import { Socket } from 'node:net';
import { Injectable, Optional } from '@nestjs/common';
import { getErrorMessage } from '../../common/config/operator-error.js';
import { Settings } from '../../common/config/settings.js';
import { SECOND } from '../../common/time/instant.js';
import { DELIVERED, type Outcome } from '../outbox/outcome.js';
import { MailCatcher } from './mail-catcher.js';

const DEADLINE = 20 * SECOND;

export interface Mail {
  uid: string;
  to: string;
  subject: string;
  text: string;
}

/** What Nodemailer adds to an error. */
interface SmtpError {
  command?: string;
  response?: string;
  responseCode?: number;
}

/** Sends plain text through the operator's SMTP server. */
@Injectable()
export class Mailer {
  constructor(
    private readonly settings: Settings,
    @Optional() private readonly catcher?: MailCatcher,
  ) {}

  async send({ uid, to, subject, text }: Mail): Promise<Outcome> {
    if (this.catcher) {
      this.catcher.add({ to, subject, text });
      return DELIVERED;
    }
    const { smtpUrl: url, mailFrom: from } = this.settings;
    if (!url) return { status: 'pending', error: 'This server sends no mail. It needs --smtp-url.' };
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
    } catch (error) {
      return { status: 'pending', error: describeFailure(error) };
    } finally {
      clearTimeout(deadline);
    }
  }
}

/**
 * The result is logged and shown to the recipient. A server's reply can quote the password or the link that it was
 * just given, so its words are kept only when it refuses an address.
 */
function describeFailure(error: unknown): string {
  const { command = '', response, responseCode } = error as SmtpError;
  if (!response) return `The mail could not be sent: ${getErrorMessage(error)}`;
  const reply = ['MAIL FROM', 'RCPT TO'].includes(command) ? response : (responseCode ?? 'no status code');
  return `The mail server answered ${command} with ${reply}.`;
}
