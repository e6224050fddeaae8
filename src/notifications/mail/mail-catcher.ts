const MAX_MAILS = 500;

export interface CaughtMail {
  to: string;
  subject: string;
  text: string;
}

/** Where a module provides this, as the workbench does, mail is kept here and not sent. */
export class MailCatcher {
  mails: CaughtMail[] = [];

  add(mail: CaughtMail): void {
    this.mails = [...this.mails, mail].slice(-MAX_MAILS);
  }
}
