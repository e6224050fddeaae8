import { Module } from '@nestjs/common';
import { ApiDescription } from './api-description.js';
import { DocsController } from './docs.controller.js';
import { HealthController } from './health.controller.js';

@Module({ controllers: [HealthController, DocsController], providers: [ApiDescription] })
export class SystemModule {}
