import { Controller, Get } from '@nestjs/common';
import { ApiOkResponse, ApiProperty } from '@nestjs/swagger';
import { Engine } from '../common/database/engine.js';
import { Access } from '../common/http/access.js';
import { Operation } from '../common/http/operation.js';

class HealthDto {
  @ApiProperty({ enum: ['ok'] })
  status!: 'ok';
}

@Controller('health')
@Access('public')
export class HealthController {
  constructor(private readonly engine: Engine) {}

  @Get()
  @Operation('Check that the server can reach its database')
  @ApiOkResponse({ type: HealthDto })
  async check(): Promise<HealthDto> {
    await this.engine.ping();
    return { status: 'ok' };
  }
}
