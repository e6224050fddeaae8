import { Injectable, type Type } from '@nestjs/common';

type Handler<Event> = (event: Event) => unknown;

/**
 * Lets an earlier feature set off a later one without importing it. Handlers are awaited in turn, inside
 * the publisher's transaction if it has one, so one that throws undoes the whole change.
 */
@Injectable()
export class Events {
  private readonly handlers = new Map<unknown, Handler<never>[]>();

  on<Event extends object>(type: Type<Event>, handler: Handler<Event>): void {
    this.handlers.set(type, [...(this.handlers.get(type) ?? []), handler]);
  }

  async publish(event: object): Promise<void> {
    for (const handler of this.handlers.get(event.constructor) ?? []) await handler(event as never);
  }
}
