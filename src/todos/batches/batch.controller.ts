import { Body, Controller, Post } from '@nestjs/common';
import { ApiBody } from '@nestjs/swagger';
import { Access, Actor } from '../../common/http/access.js';
import { Idempotent } from '../../common/http/idempotent.js';
import { Operation } from '../../common/http/operation.js';
import { MappedResponse } from '../../common/mapping/mapped-routes.js';
import { User } from '../../users/user.entity.js';
import { BatchDto, BatchResultDto } from '../dto/batch.dto.js';
import { type BatchOperation, BatchResult } from './batch.js';
import { BatchPipe } from './batch.pipe.js';
import { BatchService } from './batch.service.js';

@Controller('todos/batch')
@Access('user')
export class BatchController {
  constructor(private readonly batch: BatchService) {}

  @Post()
  @Operation('Create, change and delete todos, all or nothing', 404, 412, 413, 415)
  @Idempotent()
  @ApiBody({ type: BatchDto })
  @MappedResponse(BatchResult, BatchResultDto)
  apply(@Actor() actor: User, @Body(BatchPipe) operations: BatchOperation[]): Promise<BatchResult> {
    return this.batch.apply(actor, operations);
  }
}
