import { type Dialect, Migration } from './migration.js';

export class Notifications1798005165086 extends Migration {
  protected statements({ id, no, yes }: Dialect): string[] {
    return [
      `CREATE TABLE "messages" (
        "id" ${id},
        "type" text NOT NULL,
        "todoId" integer,
        "listId" integer,
        "createdAt" text NOT NULL,
        "body" text NOT NULL
      )`,
      `CREATE TABLE "deliveries" (
        "id" ${id},
        "uid" text NOT NULL,
        "messageId" integer NOT NULL,
        "kind" text NOT NULL,
        "targetId" integer NOT NULL,
        "lane" text NOT NULL,
        "status" text NOT NULL DEFAULT ('pending'),
        "tries" integer NOT NULL DEFAULT (0),
        "nextAt" text,
        "lastError" text,
        CONSTRAINT "deliveries_message" FOREIGN KEY ("messageId") REFERENCES "messages" ("id") ON DELETE CASCADE
      )`,
      `CREATE TABLE "channels" (
        "id" ${id},
        "userId" integer NOT NULL,
        "type" text NOT NULL,
        "url" text,
        "token" text,
        "subscription" text,
        "confirmed" boolean NOT NULL,
        "active" boolean NOT NULL DEFAULT (${yes}),
        "disabledReason" text,
        "createdAt" text NOT NULL,
        CONSTRAINT "channels_user" FOREIGN KEY ("userId") REFERENCES "users" ("id") ON DELETE CASCADE
      )`,
      `CREATE TABLE "sent_links" (
        "tokenHash" text NOT NULL,
        "userId" integer NOT NULL,
        "purpose" text NOT NULL,
        "expiresAt" text NOT NULL,
        CONSTRAINT "sent_links_user" FOREIGN KEY ("userId") REFERENCES "users" ("id") ON DELETE CASCADE,
        PRIMARY KEY ("tokenHash")
      )`,
      `CREATE TABLE "webhooks" (
        "id" ${id},
        "userId" integer NOT NULL,
        "url" text NOT NULL,
        "events" text NOT NULL,
        "listId" integer,
        "secret" text NOT NULL,
        "active" boolean NOT NULL DEFAULT (${yes}),
        "disabledReason" text,
        "createdAt" text NOT NULL,
        CONSTRAINT "webhooks_user" FOREIGN KEY ("userId") REFERENCES "users" ("id") ON DELETE CASCADE
      )`,
      `CREATE TABLE "reminders" (
        "id" ${id},
        "userId" integer NOT NULL,
        "todoId" integer NOT NULL,
        "at" text,
        "minutesBefore" integer,
        "fireAt" text,
        "inherited" boolean NOT NULL DEFAULT (${no}),
        CONSTRAINT "reminders_user" FOREIGN KEY ("userId") REFERENCES "users" ("id") ON DELETE CASCADE,
        CONSTRAINT "reminders_todo" FOREIGN KEY ("todoId") REFERENCES "todos" ("id") ON DELETE CASCADE
      )`,
      `CREATE INDEX "deliveries_by_message" ON "deliveries" ("messageId")`,
      `CREATE INDEX "deliveries_by_lane" ON "deliveries" ("lane", "id")`,
      `CREATE INDEX "deliveries_by_next" ON "deliveries" ("nextAt", "lane")`,
      `CREATE INDEX "channels_by_user" ON "channels" ("userId")`,
      `CREATE INDEX "sent_links_by_user" ON "sent_links" ("userId")`,
      `CREATE INDEX "webhooks_by_user" ON "webhooks" ("userId")`,
      `CREATE INDEX "reminders_by_time" ON "reminders" ("fireAt")`,
      `CREATE INDEX "reminders_by_user" ON "reminders" ("userId", "id")`,
      `CREATE INDEX "reminders_by_todo" ON "reminders" ("todoId", "userId")`,
    ];
  }
}
