import type { Mapper } from '@automapper/core';
import { InjectMapper } from '@automapper/nestjs';
import { Injectable } from '@nestjs/common';
import { Transactions } from '../../../common/database/transactions.js';
import { readBatches } from '../../../common/http/paging.js';
import { isId } from '../../../common/http/parse-id.pipe.js';
import { InvalidInput, Problem } from '../../../common/http/problem.js';
import { readFields } from '../../../common/mapping/field.js';
import { may } from '../../../lists/access/permissions.js';
import { UpdateListDto } from '../../../lists/dto/list.dto.js';
import { List } from '../../../lists/list.entity.js';
import { ListsService } from '../../../lists/lists.service.js';
import { SharingService } from '../../../lists/sharing/sharing.service.js';
import type { User } from '../../../users/user.entity.js';
import { DavPreconditionError } from '../http/dav-errors.js';
import { collectionHref } from '../http/paths.js';
import { CalendarsRepository } from '../store/calendars.repository.js';

/** In characters, for one user and calendar. */
const MAX_PROPERTIES_LENGTH = 128 * 1024;

/** A list, as one user's clients know it. */
export interface Calendar {
  list: List;
  href: string;
  /** The XML content of each property that this user's clients have set, by the property's name. */
  storedProperties: Record<string, string>;
}

/** A property to set, or with no `value` to remove. */
export interface PropertyChange {
  name: string;
  value?: { text: string; xml: string };
}

/** One property was refused, and so nothing was changed. */
export class PropertyUpdateError extends Problem {
  constructor(
    readonly property: string,
    status: number,
    detail: string,
  ) {
    super(status, 'property_refused', detail);
  }
}

const LIST_FIELDS = new Map([
  ['d:displayname', 'name'],
  ['a:calendar-color', 'color'],
]);

@Injectable()
export class CalendarsService {
  constructor(
    private readonly lists: ListsService,
    private readonly sharing: SharingService,
    private readonly rows: CalendarsRepository,
    private readonly transactions: Transactions,
    @InjectMapper() private readonly mapper: Mapper,
  ) {}

  async *findAll(actor: User): AsyncGenerator<Calendar> {
    for await (const lists of readBatches(await this.lists.page(actor, {})))
      for (const list of lists) yield await this.toCalendar(actor, list);
  }

  async find(actor: User, name: string): Promise<Calendar | undefined> {
    const row = await this.rows.findByName(actor.id, name);
    const id = row?.listId ?? Number(/^list-(\d+)_*$/.exec(name)?.[1]);
    const [list] = isId(id) ? await this.lists.findByIds(actor, [id]) : [];
    const calendar = list && (await this.toCalendar(actor, list));
    return calendar?.href === collectionHref('calendars', actor.id, name) ? calendar : undefined;
  }

  async findHomeProperties(actor: User): Promise<Calendar['storedProperties']> {
    return (await this.rows.findByList(actor.id, null))?.properties ?? {};
  }

  create(actor: User, name: string, changes: PropertyChange[]): Promise<void> {
    const draft = this.toListValues([
      { name: 'd:displayname', value: { text: name, xml: '' } },
      ...changes.filter(({ value }) => value?.text.trim()),
    ]);
    const properties = applyChanges(
      {},
      changes.filter((change) => !LIST_FIELDS.has(change.name)),
    );
    return this.transactions.run(async () => {
      if (await this.find(actor, name))
        throw new DavPreconditionError('d:resource-must-be-null', 'This calendar exists already.', 405);
      const list = await this.lists.create(actor, draft);
      await this.rows.save({ userId: actor.id, listId: list.id, name, properties });
    }, actor);
  }

  /**
   * An owner's name and color change the list. Any other property is stored for this user alone. With no list, the
   * properties are those of the user's home set.
   */
  updateProperties(actor: User, list: List | undefined, changes: PropertyChange[]): Promise<void> {
    return this.transactions.run(async () => {
      const { id = null, role = 'viewer' } = list ? await this.lists.get(actor, list.id, 'edit') : {};
      const listChanges = may(role, 'manage') ? changes.filter(({ name }) => LIST_FIELDS.has(name)) : [];
      if (id && listChanges.length > 0) await this.lists.update(actor, id, this.toListValues(listChanges));
      const row = await this.rows.findByList(actor.id, id);
      const userChanges = changes.map((change) =>
        listChanges.includes(change) ? { name: change.name } : change,
      );
      await this.rows.save({
        id: row?.id,
        userId: actor.id,
        listId: id,
        properties: applyChanges(row?.properties ?? {}, userChanges),
      });
    }, actor);
  }

  /** A user who does not own the list only leaves it. */
  remove(actor: User, { id, role }: List): Promise<void> {
    return may(role, 'manage')
      ? this.lists.remove(actor, id)
      : this.sharing.removeMember(actor, id, actor.id);
  }

  private async toCalendar(actor: User, list: List): Promise<Calendar> {
    const row = await this.rows.findByList(actor.id, list.id);
    let name = row?.name ?? `list-${list.id}`;
    // A client may have given that name to another.
    while (!row?.name && (await this.rows.findByName(actor.id, name))) name += '_';
    return {
      list,
      href: collectionHref('calendars', actor.id, name),
      storedProperties: row?.properties ?? {},
    };
  }

  private toListValues(changes: PropertyChange[]): Partial<List> {
    const values: Partial<List> = {};
    for (const { name, value } of changes) {
      const field = LIST_FIELDS.get(name);
      if (!field) continue;
      try {
        const dto = readFields(UpdateListDto, { [field]: value?.text.trim() || null });
        Object.assign(values, this.mapper.map(dto, UpdateListDto, List));
      } catch (error) {
        throw error instanceof InvalidInput ? new PropertyUpdateError(name, 409, error.message) : error;
      }
    }
    return values;
  }
}

function applyChanges(
  stored: Calendar['storedProperties'],
  changes: PropertyChange[],
): Calendar['storedProperties'] {
  const properties = new Map(Object.entries(stored));
  for (const { name, value } of changes) {
    if (value) properties.set(name, value.xml);
    else properties.delete(name);
  }
  const result = Object.fromEntries(properties);
  if (JSON.stringify(result).length <= MAX_PROPERTIES_LENGTH) return result;
  throw new PropertyUpdateError(
    changes.at(-1)?.name ?? '',
    507,
    `A calendar keeps at most ${MAX_PROPERTIES_LENGTH / 1024} KiB of properties.`,
  );
}
