import { type Dialect, Migration } from './migration.js';

export class Caldav1798007400000 extends Migration {
  protected statements({ bigId, id, no }: Dialect): string[] {
    return [
      `CREATE TABLE "dav_calendars" (
        "id" ${id},
        "userId" integer NOT NULL,
        "listId" integer,
        "name" text,
        "properties" text NOT NULL DEFAULT ('{}'),
        CONSTRAINT "dav_calendars_user" FOREIGN KEY ("userId") REFERENCES "users" ("id") ON DELETE CASCADE,
        CONSTRAINT "dav_calendars_list" FOREIGN KEY ("listId") REFERENCES "lists" ("id") ON DELETE CASCADE
      )`,
      `CREATE TABLE "dav_departures" (
        "id" ${bigId},
        "listId" integer NOT NULL,
        "todoId" integer NOT NULL,
        "name" text NOT NULL,
        "at" text NOT NULL,
        CONSTRAINT "dav_departures_list" FOREIGN KEY ("listId") REFERENCES "lists" ("id") ON DELETE CASCADE
      )`,
      `CREATE TABLE "dav_objects" (
        "todoId" integer NOT NULL,
        "name" text,
        "uid" text,
        "awaited" text,
        "version" integer NOT NULL DEFAULT (0),
        "inherited" boolean NOT NULL DEFAULT (${no}),
        "leftOut" text NOT NULL DEFAULT ('[]'),
        "done" text NOT NULL DEFAULT ('[]'),
        "alikeTags" text NOT NULL DEFAULT ('[]'),
        "baseline" text,
        "text" text,
        CONSTRAINT "dav_objects_todo" FOREIGN KEY ("todoId") REFERENCES "todos" ("id") ON DELETE CASCADE,
        PRIMARY KEY ("todoId")
      )`,
      `CREATE UNIQUE INDEX "dav_calendars_by_list" ON "dav_calendars" ("listId", "userId")`,
      `CREATE UNIQUE INDEX "dav_calendars_by_name" ON "dav_calendars" ("userId", "name")`,
      `CREATE INDEX "dav_departures_by_todo" ON "dav_departures" ("listId", "todoId")`,
      `CREATE INDEX "dav_objects_by_awaited" ON "dav_objects" ("awaited")`,
      `CREATE INDEX "dav_objects_by_uid" ON "dav_objects" ("uid")`,
      `CREATE INDEX "dav_objects_by_name" ON "dav_objects" ("name")`,
    ];
  }
}
