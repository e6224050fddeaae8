import { AutoMap } from '@automapper/classes';
import type { Priority } from '../../shared/priority.js';
import type { Sort } from './todo-sort.js';

/** Which todos are meant. Every member that is set must hold. */
export class TodoFilter {
  @AutoMap(() => Boolean) completed?: boolean;
  @AutoMap(() => Number) listId?: number;
  @AutoMap(() => String) parentId?: number | 'none';
  @AutoMap(() => Number) assigneeId?: number;
  @AutoMap(() => [String]) label?: string[];
  @AutoMap(() => String) priority?: Priority;
  @AutoMap(() => String) dueFrom?: string;
  @AutoMap(() => String) dueTo?: string;
  @AutoMap(() => Boolean) overdue?: boolean;
  @AutoMap(() => Boolean) started?: boolean;
  @AutoMap(() => Boolean) archived?: boolean;
  @AutoMap(() => String) q?: string;
  /** Names of places, parted by commas. */
  @AutoMap(() => String) qIn?: string;
  @AutoMap(() => Boolean) trashed?: boolean;
}

export class TodoQuery extends TodoFilter {
  @AutoMap(() => String) sort?: Sort;
  @AutoMap(() => Number) limit?: number;
  @AutoMap(() => String) cursor?: string;
  @AutoMap(() => Boolean) count?: boolean;
}
