import { Body, Controller, Get, Post, Req, StreamableFile } from '@nestjs/common';
import { ApiOkResponse } from '@nestjs/swagger';
import { Access, Actor, type AuthenticatedRequest } from '../common/http/access.js';
import { Idempotent } from '../common/http/idempotent.js';
import { Operation } from '../common/http/operation.js';
import { Upload } from '../common/http/upload.js';
import { MappedQuery, MappedResponse } from '../common/mapping/mapped-routes.js';
import { User } from '../users/user.entity.js';
import { ExportOptionsDto, ImportOptionsDto, ImportReportDto } from './dto/transfer.dto.js';
import { ExportService } from './export/export.service.js';
import { ImportService, MAX_FILE } from './import/import.service.js';
import { ExportOptions, ImportOptions, ImportReport } from './transfer.model.js';

@Controller()
@Access('user')
export class TransferController {
  constructor(
    private readonly importer: ImportService,
    private readonly exporter: ExportService,
  ) {}

  @Post('import')
  @Operation('Import a file, all or nothing', 404)
  @Upload(MAX_FILE)
  @Idempotent()
  @MappedResponse(ImportReport, ImportReportDto)
  import(
    @Actor() actor: User,
    @Body() file: Buffer,
    @MappedQuery(ImportOptionsDto, ImportOptions) options: ImportOptions,
  ): Promise<ImportReport> {
    return this.importer.import(actor, file, options);
  }

  @Get('export')
  @Operation('Download every todo that you can see')
  @ApiOkResponse({ content: { '*/*': { schema: { type: 'string', format: 'binary' } } } })
  async export(
    @Req() { actor, readmit }: AuthenticatedRequest<User>,
    @MappedQuery(ExportOptionsDto, ExportOptions) options: ExportOptions,
  ): Promise<StreamableFile> {
    const { content, contentType, fileName } = await this.exporter.export(actor, options, readmit);
    return new StreamableFile(content, {
      type: `${contentType}; charset=utf-8`,
      disposition: `attachment; filename="${fileName}"`,
    });
  }
}
