import { Injectable, type PipeTransform } from '@nestjs/common';
import { readFields } from '../../common/mapping/field.js';
import { LabelNameDto } from '../dto/label.dto.js';

/** A label's name in a path, or as an argument. */
@Injectable()
export class ParseLabelPipe implements PipeTransform<string, string> {
  transform(name: string): string {
    return readFields(LabelNameDto, { name }).name;
  }
}
