import { Args, Mutation, Resolver } from '@nestjs/graphql';
import { Access, Actor } from '../../../common/http/access.js';
import { LabelNameDto } from '../../../todos/dto/label.dto.js';
import { Label } from '../../../todos/labels/label.js';
import { ParseLabelPipe } from '../../../todos/labels/parse-label.pipe.js';
import { RelabelService } from '../../../todos/labels/relabel.service.js';
import { User } from '../../../users/user.entity.js';
import { MappedInput } from './derive.js';

@Resolver()
@Access('user')
export class LabelsResolver {
  constructor(private readonly relabel: RelabelService) {}

  @Mutation(() => Boolean, { nullable: true, description: 'Or merges it, on every todo that you may edit' })
  async renameLabel(
    @Actor() actor: User,
    @Args('name', ParseLabelPipe) name: string,
    @MappedInput('RenameLabelInput', LabelNameDto, Label) renamed: Label,
  ): Promise<true> {
    await this.relabel.rename(actor, name, renamed);
    return true;
  }

  @Mutation(() => Boolean, { nullable: true, description: 'From every todo that you may edit' })
  async deleteLabel(@Actor() actor: User, @Args('name', ParseLabelPipe) name: string): Promise<true> {
    await this.relabel.remove(actor, name);
    return true;
  }
}
