// Debian's Thunderbird, with no window, driven through its remote control protocol, Marionette.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync, writeFileSync } from 'node:fs';
import { connect, type Socket } from 'node:net';
import { join } from 'node:path';
import { expect, onTestFinished, vi } from 'vitest';
import { scratch } from './scratch.js';

const PREFERENCES = {
  'marionette.port': 0,
  // It can then reach only addresses given as numbers, such as the test's server.
  'network.dns.disabled': true,
  // Marionette turns this off by default, and Thunderbird would then ask for the key in a dialog.
  'signon.rememberSignons': true,
  'mail.provider.suppress_dialog_on_startup': true,
  'mail.shell.checkDefaultClient': false,
  'calendar.timezone.useSystemTimezone': false,
  'calendar.timezone.local': 'Europe/Berlin',
};

/** Each message is its length in bytes, a colon, and JSON. */
async function* readMessages(socket: Socket): AsyncGenerator<any> {
  let pending = Buffer.alloc(0);
  for await (const chunk of socket) {
    pending = Buffer.concat([pending, chunk]);
    for (let start = pending.indexOf(':') + 1; start > 0; start = pending.indexOf(':') + 1) {
      const end = start + parseInt(pending.toString('latin1', 0, start), 10);
      if (pending.length < end) break;
      yield JSON.parse(pending.toString('utf8', start, end));
      pending = pending.subarray(end);
    }
  }
}

/** Returns a function that runs the body of an async function in Thunderbird. It has `cal`, `args` and a lasting `kept`. */
export async function startThunderbird() {
  const profile = scratch();
  const lines = Object.entries(PREFERENCES).map(
    ([name, value]) => `user_pref("${name}", ${JSON.stringify(value)});`,
  );
  writeFileSync(join(profile, 'user.js'), lines.join('\n'));
  const flags = [
    '--headless',
    '--no-remote',
    '--marionette',
    '--remote-allow-system-access',
    '--profile',
    profile,
  ];
  const child = spawn('thunderbird', flags, {
    env: { PATH: '/usr/bin:/bin', HOME: profile },
    stdio: 'ignore',
    detached: true,
  });
  const exited = once(child, 'exit');
  onTestFinished(async () => {
    // It starts processes of its own, in its group.
    process.kill(-child.pid!, 'SIGKILL');
    await exited;
  });

  const readPort = () => Number(readFileSync(join(profile, 'MarionetteActivePort'), 'utf8'));
  const socket = connect(
    await vi.waitUntil(() => vi.waitFor(readPort, { timeout: 100_000, interval: 200 }), 100_000),
    '127.0.0.1',
  );
  const messages = readMessages(socket);
  await messages.next();
  let id = 0;
  async function send(command: string, parameters: object) {
    const json = JSON.stringify([0, ++id, command, parameters]);
    socket.write(`${Buffer.byteLength(json)}:${json}`);
    const [, , error, result] = (await messages.next()).value;
    expect(error).toBeNull();
    return result.value;
  }
  await send('WebDriver:NewSession', { timeouts: { script: 60_000 } });
  await send('Marionette:SetContext', { value: 'chrome' });

  return (body: string, ...args: unknown[]) => {
    const script = `
      const { cal } = ChromeUtils.importESModule('resource:///modules/calendar/calUtils.sys.mjs');
      const [args, kept] = [arguments, (window.keptByTest ??= {})];
      return (async () => { ${body} })();`;
    return send('WebDriver:ExecuteScript', { script, args });
  };
}
