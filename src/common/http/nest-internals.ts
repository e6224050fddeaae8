// Everything that leans on what Nest does not document. Its spec fails when an upgrade moves any of it.
import type { NestInterceptor, Type } from '@nestjs/common';
import { INTERCEPTORS_METADATA } from '@nestjs/common/constants.js';
import type { FastifyAdapter } from '@nestjs/platform-fastify';

/** As UseInterceptors, but around the method's other interceptors, wherever it stands among the decorators. */
export function UseOutermost(interceptor: Type<NestInterceptor>): MethodDecorator {
  return (_target, _name, { value }) => {
    const inner = (Reflect.getMetadata(INTERCEPTORS_METADATA, value as object) ?? []) as unknown[];
    Reflect.defineMetadata(INTERCEPTORS_METADATA, [interceptor, ...inner], value as object);
  };
}

/** Nest would replace the server's error handler when the app starts. */
export function keepErrorHandler(adapter: FastifyAdapter): void {
  adapter.setErrorHandler = () => adapter.getInstance();
}
