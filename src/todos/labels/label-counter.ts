import { caseless } from '../../shared/folding.js';
import { firstSorted } from '../../common/time/sorting.js';
import type { Label } from './label.js';

/** About how much memory a counter may take, in bytes. */
const ROOM = 24 * 1024 * 1024;

let collator: Intl.Collator | undefined;

/** Alphabetical, with no ties. */
function compare(a: string, b: string): number {
  collator ??= new Intl.Collator('en');
  return collator.compare(a, b) || Number(a > b) - Number(a < b);
}

function estimateBytes(key: string): number {
  return 160 + 4 * key.length;
}

/**
 * Counts the labels that sort after `after`. If they take too much memory, it drops the later half for another
 * pass.
 */
export class LabelCounter {
  private labels = new Map<string, Label>();
  private size = 0;
  /** Labels that sort after this one have been dropped. */
  private until?: string;

  constructor(
    private readonly after?: string,
    private readonly room = ROOM,
  ) {}

  get isComplete(): boolean {
    return this.until === undefined;
  }

  add(name: string, count: number): void {
    const key = caseless(name);
    const known = this.labels.get(key);
    if (known) known.count += count;
    else if (this.covers(key)) this.keep(key, { name, count });
  }

  async makeRoom(): Promise<void> {
    if (this.size <= this.room) return;
    const kept = await this.first(Math.ceil(this.labels.size / 2));
    this.labels = new Map();
    this.size = 0;
    for (const label of kept) this.keep((this.until = caseless(label.name)), label);
  }

  async first(wanted: number): Promise<Label[]> {
    const keys = await firstSorted([...this.labels.keys()], compare, wanted);
    return keys.map((key) => this.labels.get(key) as Label);
  }

  private covers(key: string): boolean {
    if (this.after !== undefined && compare(key, caseless(this.after)) <= 0) return false;
    return this.until === undefined || compare(key, this.until) <= 0;
  }

  private keep(key: string, label: Label): void {
    this.labels.set(key, label);
    this.size += estimateBytes(key);
  }
}
