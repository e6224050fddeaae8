import { Controller, Get, Param, Res, UseGuards } from '@nestjs/common';
import { ApiExcludeController } from '@nestjs/swagger';
import type { FastifyReply } from 'fastify';
import { Access } from '../../common/http/access.js';
import { AnyQuery } from '../../common/mapping/undeclared-query.guard.js';
import { getAssetType, readWebFile } from '../web-files.js';
import { WorkbenchGuard } from './workbench.guard.js';

/** The page at /dev, which is built from web/workbench/. */
@Controller('dev')
@Access('public')
@AnyQuery()
@UseGuards(WorkbenchGuard)
@ApiExcludeController()
export class PageController {
  @Get()
  page(@Res() reply: FastifyReply): void {
    void reply.type('text/html; charset=utf-8').send(readWebFile('workbench/index.html'));
  }

  @Get('assets/:file')
  asset(@Param('file') name: string, @Res() reply: FastifyReply): void {
    void reply.type(getAssetType(name)).send(readWebFile(`workbench/assets/${name}`));
  }
}
