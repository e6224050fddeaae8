import { Controller, Get } from '@nestjs/common';
import { Access, Actor } from '../../common/http/access.js';
import { Operation } from '../../common/http/operation.js';
import type { Page, PageQuery } from '../../common/http/paging.js';
import { MappedPage, Paging } from '../../common/mapping/mapped-routes.js';
import { User } from '../../users/user.entity.js';
import { LabelDto } from '../dto/label.dto.js';
import { Label } from './label.js';
import { LabelsService } from './labels.service.js';

@Controller('labels')
@Access('user')
export class LabelsController {
  constructor(private readonly labels: LabelsService) {}

  @Get()
  @Operation('List the labels in use')
  @MappedPage(Label, LabelDto)
  list(@Actor() actor: User, @Paging() query: PageQuery): Promise<Page<Label>> {
    return this.labels.list(actor, query);
  }
}
