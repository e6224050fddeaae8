import { type INestApplication, RequestMethod } from '@nestjs/common';
import { METHOD_METADATA, PATH_METADATA } from '@nestjs/common/constants.js';
import { DiscoveryService, MetadataScanner } from '@nestjs/core';

/** Every route that a controller declares, named like `GET /todos/:id`. */
export function routesOf(app: INestApplication) {
  return app
    .get(DiscoveryService)
    .getControllers()
    .flatMap(({ metatype }) => {
      const controller = metatype!;
      return new MetadataScanner()
        .getAllMethodNames(controller.prototype)
        .map((name) => controller.prototype[name])
        .filter((handler) => Reflect.hasMetadata(METHOD_METADATA, handler))
        .map((handler) => {
          const path = [controller, handler]
            .map((target) => [Reflect.getMetadata(PATH_METADATA, target)].flat().at(-1))
            .join('/');
          const method = RequestMethod[Reflect.getMetadata(METHOD_METADATA, handler)];
          return { name: `${method} /${path.split('/').filter(Boolean).join('/')}`, controller, handler };
        });
    });
}
