import { describe, expect, it } from 'vitest';
import { readSettings } from './settings.js';

describe('readSettings', () => {
  it('prefers a flag, then TICKBOX_PORT, then PORT', () => {
    const environment = { TICKBOX_PORT: '2', PORT: '3' };
    const all = [
      readSettings({ port: 1 }, environment),
      readSettings({}, environment),
      readSettings({}, { PORT: '3' }),
      readSettings({}),
    ];
    expect(all.map(({ port }) => port)).toEqual([1, 2, 3, 3000]);
  });

  it.each([
    ['host', '[::1]', '::1'],
    ['corsOrigins', 'https://A.example:443/, app://', ['https://a.example', 'app://']],
    ['trustProxy', 'on', 1],
    ['trustProxy', '2', 2],
    ['trustProxy', '10.0.0.0/8, ::1', ['10.0.0.0/8', '::1']],
    ['logLevel', 'WARN', 'warn'],
    ['outboundAllow', 'Ntfy.lan, 10.0.0.0/8', ['ntfy.lan', '10.0.0.0/8']],
  ])('reads %s from %j', (name, text, value) => {
    expect(readSettings({ [name]: text })).toHaveProperty(name, value);
  });

  it.each([
    ['host', 'localhost:3000'],
    ['corsOrigins', 'example.com'],
    ['corsOrigins', 'https://'],
    ['publicUrl', 'todo.example'],
    ['trustProxy', '10.0.0.0/33'],
    ['logLevel', 'loud'],
    ['outboundAllow', 'ntfy.lan:80'],
    ['mailFrom', 'Tickbox'],
  ])('refuses %s %j', (name, text) => {
    expect(() => readSettings({ [name]: text })).toThrow(`, not "${text}"`);
  });

  it('lets a local server alone reach loopback, or send mail with no public URL', () => {
    const mail = { smtpUrl: 'smtp://localhost', mailFrom: 'todo@example.com' };

    expect(readSettings(mail).outboundAllow).toEqual(['127.0.0.0/8', '::1']);
    expect(readSettings({ host: '0.0.0.0' }).outboundAllow).toEqual([]);
    expect(() => readSettings({ ...mail, host: '0.0.0.0' })).toThrow('needs --public-url');
    expect(() => readSettings({ smtpUrl: mail.smtpUrl })).toThrow('needs --mail-from');
  });

  it('names the variable at fault, and does not repeat a password', () => {
    expect(() => readSettings({}, { TICKBOX_DATABASE: 'mysql://me:hunter2@db/todos' })).toThrow(
      /^TICKBOX_DATABASE must be (?!.*hunter2)/,
    );
  });
});
