import { type ArgumentMetadata, Injectable, type PipeTransform } from '@nestjs/common';
import { InvalidInput } from './problem.js';

/** The largest value of an id column on every engine. */
export const MAX_ID = 2 ** 31 - 1;

export function isId(value: unknown): value is number {
  return Number.isInteger(value) && (value as number) >= 1 && (value as number) <= MAX_ID;
}

@Injectable()
export class ParseIdPipe implements PipeTransform<unknown, number> {
  transform(value: unknown, { data }: ArgumentMetadata): number {
    // The text is checked too: Number() reads "1e3", "0x10" and " 1".
    if (/^\d+$/.test(String(value)) && isId(Number(value))) return Number(value);
    throw InvalidInput.at(data ?? 'id', `must be a whole number from 1 to ${MAX_ID}`);
  }
}
