import { type AddressInfo, isIPv6 } from 'node:net';
import { Injectable } from '@nestjs/common';
import { HttpAdapterHost } from '@nestjs/core';
import type { FastifyAdapter } from '@nestjs/platform-fastify';
import { Settings } from '../../common/config/settings.js';

/** The URL at which people reach this server. It never comes from a Host header, which a client can forge. */
@Injectable()
export class Site {
  constructor(
    private readonly settings: Settings,
    private readonly host: HttpAdapterHost<FastifyAdapter>,
  ) {}

  get url(): string {
    const { publicUrl, host, port } = this.settings;
    if (publicUrl) return publicUrl;
    const listening = this.host.httpAdapter.getHttpServer().address() as AddressInfo | null;
    return `http://${isIPv6(host) ? `[${host}]` : host}:${listening?.port ?? port}`;
  }
}
