import { Controller, Get } from '@nestjs/common';
import { Access, Actor } from '../../common/http/access.js';
import { Operation } from '../../common/http/operation.js';
import { MappedResponse } from '../../common/mapping/mapped-routes.js';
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
  @MappedResponse(Label, [LabelDto])
  list(@Actor() actor: User): Promise<Label[]> {
    return this.labels.list(actor);
  }
}
