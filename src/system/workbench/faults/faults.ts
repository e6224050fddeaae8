import { Injectable } from '@nestjs/common';
import { InvalidInput } from '../../../common/http/problem.js';
import { readNestedFields } from '../../../common/mapping/nested-fields.js';
import { seededRandom } from '../seeded-random.js';
import { FaultDto } from './fault.dto.js';

const MAX_FAULTS = 100;

/** What is to happen to one request. */
export type Injection = Pick<FaultDto, 'status' | 'drop'> & { delay: number };

interface Rule {
  fault: FaultDto;
  /** How many requests it has matched, and how many of them it has hit. */
  matched: number;
  hits: number;
}

/** The faults that are switched on. */
@Injectable()
export class Faults {
  private rules: Rule[] = [];

  /** Those that have not been used up, each with the times that it has left. */
  list(): FaultDto[] {
    return this.getActive().map(({ fault, hits }) => ({
      ...fault,
      times: fault.times && fault.times - hits,
    }));
  }

  replace(input: unknown): void {
    if (!Array.isArray(input) || input.length > MAX_FAULTS)
      throw InvalidInput.at('body', `must be an array of at most ${MAX_FAULTS} faults`);
    this.rules = input.map((item, index) => ({ fault: parseFault(item, `[${index}]`), matched: 0, hits: 0 }));
  }

  /** The delays of all matching faults add up. The first with a status or a drop ends the search. */
  take(method: string, path: string): Injection {
    let delay = 0;
    for (const rule of this.getActive()) {
      const { fault } = rule;
      if ((fault.method ?? method) !== method || !matchesPath(fault.path ?? '*', path)) continue;
      if (seededRandom(this.rules.indexOf(rule), rule.matched++) >= (fault.rate ?? 1)) continue;
      rule.hits++;
      delay += fault.delay ?? 0;
      if (fault.status ?? fault.drop) return { delay, status: fault.status, drop: fault.drop };
    }
    return { delay };
  }

  private getActive(): Rule[] {
    return this.rules.filter(({ fault, hits }) => hits < (fault.times ?? Infinity));
  }
}

function parseFault(input: unknown, path: string): FaultDto {
  const fault = readNestedFields(FaultDto, input, path);
  if ((fault.status ?? fault.delay ?? fault.drop) === undefined)
    throw InvalidInput.at(path, 'needs a status, a delay or a drop');
  if (fault.status && fault.drop) throw InvalidInput.at(path, 'can have a status or a drop, but not both');
  return fault;
}

/** A `*` stands for any text, slashes included. A slash at the end makes no difference, as in the routes. */
function matchesPath(pattern: string, path: string): boolean {
  const [first = '', ...parts] = pattern.replace(/(?<=.)\/$/, '').split('*');
  const text = path.replace(/(?<=.)\/$/, '');
  const last = parts.pop();
  if (last === undefined) return text === first;
  if (!text.startsWith(first)) return false;
  let end = first.length;
  for (const part of parts) {
    const start = text.indexOf(part, end);
    if (start < 0) return false;
    end = start + part.length;
  }
  return text.slice(end).endsWith(last);
}
