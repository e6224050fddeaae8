import { type Dialect, Migration } from './migration.js';

export class ListsAndTodos1797811200001 extends Migration {
  protected statements({ id, no }: Dialect): string[] {
    return [
      `CREATE TABLE "lists" (
        "id" ${id},
        "ownerId" integer NOT NULL,
        "inbox" boolean NOT NULL DEFAULT (${no}),
        "name" text NOT NULL,
        "color" text,
        "archived" boolean NOT NULL DEFAULT (${no}),
        CONSTRAINT "lists_owner" FOREIGN KEY ("ownerId") REFERENCES "users" ("id") ON DELETE CASCADE
      )`,
      `CREATE INDEX "lists_by_owner" ON "lists" ("ownerId", "inbox")`,
      `CREATE TABLE "members" (
        "userId" integer NOT NULL,
        "listId" integer NOT NULL,
        "role" text NOT NULL,
        CONSTRAINT "members_user" FOREIGN KEY ("userId") REFERENCES "users" ("id") ON DELETE CASCADE,
        CONSTRAINT "members_list" FOREIGN KEY ("listId") REFERENCES "lists" ("id") ON DELETE CASCADE,
        PRIMARY KEY ("userId", "listId")
      )`,
      `CREATE INDEX "members_by_list" ON "members" ("listId", "userId")`,
      `CREATE TABLE "invitations" (
        "id" ${id},
        "userId" integer NOT NULL,
        "listId" integer NOT NULL,
        "role" text NOT NULL,
        CONSTRAINT "invitations_user" FOREIGN KEY ("userId") REFERENCES "users" ("id") ON DELETE CASCADE,
        CONSTRAINT "invitations_list" FOREIGN KEY ("listId") REFERENCES "lists" ("id") ON DELETE CASCADE
      )`,
      `CREATE UNIQUE INDEX "invitations_by_user" ON "invitations" ("userId", "listId")`,
      // The long texts come last, since SQLite reads through every column before the one it wants.
      `CREATE TABLE "todos" (
        "id" ${id},
        "listId" integer NOT NULL,
        "parentId" integer,
        "assigneeId" integer,
        "title" text NOT NULL,
        "completed" boolean NOT NULL DEFAULT (${no}),
        "order" double precision NOT NULL,
        "priority" integer NOT NULL DEFAULT (0),
        "due" text,
        "dueAscending" double precision NOT NULL,
        "dueDescending" double precision NOT NULL,
        "timeZone" text NOT NULL,
        "recurrence" text,
        "repeatFrom" text NOT NULL DEFAULT ('due'),
        "seriesStart" text,
        "occurrence" integer,
        "nextId" integer,
        "labels" text NOT NULL DEFAULT ('[]'),
        "labelKeys" text NOT NULL,
        "version" integer NOT NULL DEFAULT (1),
        "createdBy" integer NOT NULL,
        "updatedBy" integer NOT NULL,
        "createdAt" text NOT NULL,
        "updatedAt" text NOT NULL,
        "completedAt" text,
        "deletedAt" text,
        "trashedWithParent" boolean NOT NULL DEFAULT (${no}),
        "searchText" text NOT NULL,
        "notes" text NOT NULL DEFAULT (''),
        CONSTRAINT "todos_list" FOREIGN KEY ("listId") REFERENCES "lists" ("id") ON DELETE CASCADE
      )`,
      `CREATE INDEX "todos_by_order" ON "todos" ("listId", "deletedAt", "order", "id", "completed", "dueAscending")`,
      ...['dueAscending', 'dueDescending', 'priority', 'createdAt', 'updatedAt'].map(
        (key) =>
          `CREATE INDEX "todos_by_${key}" ON "todos" ("listId", "deletedAt", "${key}", "id", "completed")`,
      ),
      `CREATE INDEX "todos_by_parent" ON "todos" ("parentId")`,
      `CREATE TABLE "comments" (
        "id" ${id},
        "todoId" integer NOT NULL,
        "authorId" integer NOT NULL,
        "createdAt" text NOT NULL,
        "updatedAt" text NOT NULL,
        "body" text NOT NULL,
        CONSTRAINT "comments_todo" FOREIGN KEY ("todoId") REFERENCES "todos" ("id") ON DELETE CASCADE
      )`,
      `CREATE INDEX "comments_by_todo" ON "comments" ("todoId")`,
      `CREATE INDEX "comments_by_author" ON "comments" ("authorId")`,
    ];
  }
}
