import { type INestApplication, Injectable } from '@nestjs/common';
import { DocumentBuilder, type OpenAPIObject, SwaggerModule } from '@nestjs/swagger';
import { version } from '../common/config/assets.js';
import { ProblemDto } from '../common/mapping/problem.dto.js';

/** The OpenAPI document, built when it is first asked for. */
@Injectable()
export class ApiDescription {
  private app!: INestApplication;
  private built?: OpenAPIObject;

  describe(app: INestApplication): void {
    this.app = app;
  }

  get document(): OpenAPIObject {
    return (this.built ??= SwaggerModule.createDocument(
      this.app,
      new DocumentBuilder()
        .setTitle('Tickbox')
        .setDescription(
          'A todo API. On a local server, a request without credentials acts as the local user.',
        )
        .setVersion(version())
        .addBearerAuth()
        .build(),
      {
        extraModels: [ProblemDto],
        operationIdFactory: (controller, method) =>
          `${controller.replace(/Controller$/, '').replace(/^./, (first) => first.toLowerCase())}_${method}`,
      },
    ));
  }
}
