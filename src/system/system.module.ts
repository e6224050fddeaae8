import { Module } from '@nestjs/common';
import { ApiDescription } from './api-description.js';
import { DocsController } from './docs.controller.js';
import { HealthController } from './health.controller.js';
import { WebController } from './web.controller.js';

@Module({ controllers: [HealthController, DocsController, WebController], providers: [ApiDescription] })
export class SystemModule {}
