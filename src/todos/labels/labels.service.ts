import { Injectable } from '@nestjs/common';
import { caseless } from '../../common/text/folding.js';
import type { User } from '../../users/user.entity.js';
import type { Label } from './label.js';
import { LabelsRepository } from './labels.repository.js';

@Injectable()
export class LabelsService {
  constructor(private readonly labels: LabelsRepository) {}

  /** Counts labels without regard to case, each under the spelling that came first, sorted by name. */
  async list(actor: User): Promise<Label[]> {
    const byKey = new Map<string, Label>();
    for (const { labels, count } of await this.labels.combinations(actor)) {
      for (const name of labels) {
        const known = byKey.get(caseless(name)) ?? { name, count: 0 };
        byKey.set(caseless(name), { ...known, count: known.count + count });
      }
    }
    return [...byKey.values()].sort((a, b) => a.name.localeCompare(b.name, 'en'));
  }
}
