import { Controller, Delete, Get, Param, Patch } from '@nestjs/common';
import { Access, Actor } from '../../common/http/access.js';
import { Operation } from '../../common/http/operation.js';
import { type Page, PageQuery } from '../../common/http/paging.js';
import { EmptyResponse, MappedBody, MappedPage, Paging } from '../../common/mapping/mapped-routes.js';
import { User } from '../../users/user.entity.js';
import { LabelDto, LabelNameDto } from '../dto/label.dto.js';
import { Label } from './label.js';
import { LabelsService } from './labels.service.js';
import { ParseLabelPipe } from './parse-label.pipe.js';
import { RelabelService } from './relabel.service.js';

@Controller('labels')
@Access('user')
export class LabelsController {
  constructor(
    private readonly labels: LabelsService,
    private readonly relabel: RelabelService,
  ) {}

  @Get()
  @Operation('List the labels in use')
  @MappedPage(Label, LabelDto)
  list(@Actor() actor: User, @Paging() query: PageQuery): Promise<Page<Label>> {
    return this.labels.list(actor, query);
  }

  @Patch(':name')
  @Operation('Rename a label, or merge it with another, on every todo that you may edit')
  @EmptyResponse()
  rename(
    @Actor() actor: User,
    @Param('name', ParseLabelPipe) name: string,
    @MappedBody(LabelNameDto, Label) renamed: Label,
  ): Promise<void> {
    return this.relabel.rename(actor, name, renamed);
  }

  @Delete(':name')
  @Operation('Remove a label from every todo that you may edit')
  @EmptyResponse()
  remove(@Actor() actor: User, @Param('name', ParseLabelPipe) name: string): Promise<void> {
    return this.relabel.remove(actor, name);
  }
}
