import { once } from 'node:events';
import { type AddressInfo, createServer, isIPv6, type Server } from 'node:net';
import type { NestFastifyApplication } from '@nestjs/platform-fastify';
import { describeLocation } from '../common/config/database-location.js';
import { getErrorCode, getErrorMessage, OperatorError } from '../common/config/operator-error.js';
import type { Settings } from '../common/config/settings.js';
import { formatAccountHint } from './account-hint.js';
import type { Terminal } from './terminal.js';

/** Imports the app late, so that --help and a bad setting answer without waiting for Nest. */
export async function loadApp(settings: Settings): Promise<NestFastifyApplication> {
  return (await import('../create-app.js')).createApp(settings);
}

/** Assembles the app, lets `start` open its ports, and closes it on SIGINT or SIGTERM. */
export async function runServer(
  create: () => Promise<NestFastifyApplication>,
  terminal: Terminal,
  start: (app: NestFastifyApplication) => Promise<void>,
): Promise<void> {
  const app = await create();
  try {
    const stopped = new Promise<void>((stop) => {
      terminal.once('SIGINT', stop);
      terminal.once('SIGTERM', stop);
    });
    await start(app);
    await stopped;
  } finally {
    await app.close();
  }
}

/** One port to listen on, and the flag that chose it. */
export class Port {
  constructor(
    private readonly host: string,
    private readonly port: number,
    private readonly flag = '--port',
  ) {}

  /** Call this before opening the database, so that a server that cannot start runs no migration. */
  async assertFree(): Promise<void> {
    const probe = createServer((socket) => socket.destroy());
    await this.open(probe, (port, host) => once(probe.listen(port, host), 'listening'));
    await once(probe.close(), 'close');
  }

  /** Starts listening, and returns the server's URL. */
  async open(server: Server, listen: (port: number, host: string) => Promise<unknown>): Promise<string> {
    const { host, port, flag } = this;
    await listen(port, host).catch((error: unknown) => {
      throw new OperatorError(
        getErrorCode(error) === 'EADDRINUSE'
          ? `Port ${port} on ${host} is already in use. Stop what is using it, or choose another with ${flag}.`
          : `Cannot listen on ${host} port ${port}: ${getErrorMessage(error)}`,
      );
    });
    return `http://${isIPv6(host) ? `[${host}]` : host}:${(server.address() as AddressInfo).port}`;
  }
}

/** Starts listening on the app's port, and returns the start banner. */
export async function listenAndDescribe(
  app: NestFastifyApplication,
  settings: Settings,
  port: Port,
  isWorkbench = false,
): Promise<string> {
  const { AuthService } = await import('../auth/auth.service.js');
  const { UsersService } = await import('../users/users.service.js');
  const { anonymous } = await app.get(AuthService).options();
  const needsAdmin = !anonymous && !(await app.get(UsersService).hasAdmin());
  const hint =
    !isWorkbench && (needsAdmin || !settings.signup) ? formatAccountHint(settings, needsAdmin) : '';
  const listening = await port.open(app.getHttpServer(), (number, host) => app.listen(number, host));
  const base = settings.publicUrl ?? listening;
  return `Tickbox is listening on ${listening}
  Web app    ${base}/
  Todos      ${base}/todos
  API docs   ${base}/docs${isWorkbench ? `\n  Workbench  ${base}/dev` : ''}
  Database   ${describeLocation(settings.database)}
  Anonymous access is ${anonymous ? 'on' : 'off'}. Sign-up is ${settings.signup ? 'on' : 'off'}.
${hint}`;
}
