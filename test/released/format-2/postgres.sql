


SET statement_timeout = 0;
SET lock_timeout = 0;
SET idle_in_transaction_session_timeout = 0;
SET client_encoding = 'UTF8';
SET standard_conforming_strings = on;
SELECT pg_catalog.set_config('search_path', '', false);
SET check_function_bodies = false;
SET xmloption = content;
SET client_min_messages = warning;
SET row_security = off;

SET default_tablespace = '';

SET default_table_access_method = heap;


CREATE TABLE public.answer_tallies (
    "userId" integer NOT NULL,
    hour text NOT NULL,
    count integer NOT NULL,
    bytes double precision NOT NULL,
    "lastAt" text NOT NULL
);



CREATE TABLE public.answers (
    "userId" integer NOT NULL,
    key text NOT NULL,
    fingerprint text NOT NULL,
    "createdAt" text NOT NULL,
    response text NOT NULL
);



CREATE TABLE public.api_keys (
    id integer NOT NULL,
    "userId" integer NOT NULL,
    name text NOT NULL,
    scope text NOT NULL,
    "keyHash" text NOT NULL,
    "createdAt" text NOT NULL,
    "expiresAt" text,
    "lastUsedAt" text
);



CREATE SEQUENCE public.api_keys_id_seq
    AS integer
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1;



ALTER SEQUENCE public.api_keys_id_seq OWNED BY public.api_keys.id;



CREATE TABLE public.backlog (
    id integer NOT NULL,
    "userId" integer NOT NULL,
    "listId" integer,
    after integer NOT NULL
);



CREATE SEQUENCE public.backlog_id_seq
    AS integer
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1;



ALTER SEQUENCE public.backlog_id_seq OWNED BY public.backlog.id;



CREATE TABLE public.changes (
    id bigint NOT NULL,
    "userId" integer NOT NULL,
    type text NOT NULL,
    "subjectId" integer NOT NULL,
    at text NOT NULL
);



CREATE SEQUENCE public.changes_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1;



ALTER SEQUENCE public.changes_id_seq OWNED BY public.changes.id;



CREATE TABLE public.channels (
    id integer NOT NULL,
    "userId" integer NOT NULL,
    type text NOT NULL,
    url text,
    token text,
    subscription text,
    confirmed boolean NOT NULL,
    active boolean DEFAULT true NOT NULL,
    "disabledReason" text,
    "createdAt" text NOT NULL
);



CREATE SEQUENCE public.channels_id_seq
    AS integer
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1;



ALTER SEQUENCE public.channels_id_seq OWNED BY public.channels.id;



CREATE TABLE public.comments (
    id integer NOT NULL,
    "todoId" integer NOT NULL,
    "authorId" integer NOT NULL,
    "createdAt" text NOT NULL,
    "updatedAt" text NOT NULL,
    body text NOT NULL,
    version integer DEFAULT 1 NOT NULL
);



CREATE SEQUENCE public.comments_id_seq
    AS integer
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1;



ALTER SEQUENCE public.comments_id_seq OWNED BY public.comments.id;



CREATE TABLE public.dav_calendars (
    id integer NOT NULL,
    "userId" integer NOT NULL,
    "listId" integer,
    name text,
    properties text DEFAULT '{}'::text NOT NULL
);



CREATE SEQUENCE public.dav_calendars_id_seq
    AS integer
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1;



ALTER SEQUENCE public.dav_calendars_id_seq OWNED BY public.dav_calendars.id;



CREATE TABLE public.dav_departures (
    id bigint NOT NULL,
    "listId" integer NOT NULL,
    "todoId" integer NOT NULL,
    name text NOT NULL,
    at text NOT NULL
);



CREATE SEQUENCE public.dav_departures_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1;



ALTER SEQUENCE public.dav_departures_id_seq OWNED BY public.dav_departures.id;



CREATE TABLE public.dav_objects (
    "todoId" integer NOT NULL,
    name text,
    uid text,
    awaited text,
    version integer DEFAULT 0 NOT NULL,
    inherited boolean DEFAULT false NOT NULL,
    "leftOut" text DEFAULT '[]'::text NOT NULL,
    done text DEFAULT '[]'::text NOT NULL,
    "alikeTags" text DEFAULT '[]'::text NOT NULL,
    baseline text,
    text text
);



CREATE TABLE public.deliveries (
    id integer NOT NULL,
    uid text NOT NULL,
    "messageId" integer NOT NULL,
    kind text NOT NULL,
    "targetId" integer NOT NULL,
    lane text NOT NULL,
    status text DEFAULT 'pending'::text NOT NULL,
    tries integer DEFAULT 0 NOT NULL,
    "nextAt" text,
    "lastError" text
);



CREATE SEQUENCE public.deliveries_id_seq
    AS integer
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1;



ALTER SEQUENCE public.deliveries_id_seq OWNED BY public.deliveries.id;



CREATE TABLE public.floors (
    "userId" integer NOT NULL,
    entry bigint NOT NULL
);



CREATE TABLE public.identities (
    issuer text NOT NULL,
    subject text NOT NULL,
    "userId" integer NOT NULL
);



CREATE TABLE public.installation (
    name text NOT NULL,
    value text NOT NULL
);



CREATE TABLE public.invitations (
    id integer NOT NULL,
    "userId" integer,
    "listId" integer NOT NULL,
    role text NOT NULL,
    email text NOT NULL,
    "expiresAt" text NOT NULL
);



CREATE SEQUENCE public.invitations_id_seq
    AS integer
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1;



ALTER SEQUENCE public.invitations_id_seq OWNED BY public.invitations.id;



CREATE TABLE public.lists (
    id integer NOT NULL,
    "ownerId" integer NOT NULL,
    inbox boolean DEFAULT false NOT NULL,
    name text NOT NULL,
    color text,
    archived boolean DEFAULT false NOT NULL,
    version integer DEFAULT 1 NOT NULL
);



CREATE SEQUENCE public.lists_id_seq
    AS integer
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1;



ALTER SEQUENCE public.lists_id_seq OWNED BY public.lists.id;



CREATE TABLE public.members (
    "userId" integer NOT NULL,
    "listId" integer NOT NULL,
    role text NOT NULL
);



CREATE TABLE public.messages (
    id integer NOT NULL,
    type text NOT NULL,
    "todoId" integer,
    "listId" integer,
    "createdAt" text NOT NULL,
    body text NOT NULL
);



CREATE SEQUENCE public.messages_id_seq
    AS integer
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1;



ALTER SEQUENCE public.messages_id_seq OWNED BY public.messages.id;



CREATE TABLE public.migrations (
    id integer NOT NULL,
    "timestamp" bigint NOT NULL,
    name character varying NOT NULL
);



CREATE SEQUENCE public.migrations_id_seq
    AS integer
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1;



ALTER SEQUENCE public.migrations_id_seq OWNED BY public.migrations.id;



CREATE TABLE public.records (
    id integer NOT NULL,
    "userId" integer NOT NULL,
    collection text NOT NULL,
    alias text,
    "aliasIsText" boolean NOT NULL,
    rank double precision,
    "todoId" integer,
    content text,
    adopted boolean DEFAULT false NOT NULL
);



CREATE SEQUENCE public.records_id_seq
    AS integer
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1;



ALTER SEQUENCE public.records_id_seq OWNED BY public.records.id;



CREATE TABLE public.reminders (
    id integer NOT NULL,
    "userId" integer NOT NULL,
    "todoId" integer NOT NULL,
    at text,
    "minutesBefore" integer,
    "fireAt" text,
    inherited boolean DEFAULT false NOT NULL
);



CREATE SEQUENCE public.reminders_id_seq
    AS integer
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1;



ALTER SEQUENCE public.reminders_id_seq OWNED BY public.reminders.id;



CREATE TABLE public.seeds (
    "userId" integer NOT NULL,
    collections text NOT NULL,
    digests text NOT NULL
);



CREATE TABLE public.sent_links (
    "tokenHash" text NOT NULL,
    "userId" integer NOT NULL,
    purpose text NOT NULL,
    "expiresAt" text NOT NULL
);



CREATE TABLE public.sign_in_failures (
    source text NOT NULL,
    count integer NOT NULL,
    "expiresAt" text NOT NULL
);



CREATE TABLE public.sign_ins (
    id text NOT NULL,
    "userId" integer NOT NULL,
    "familyHash" text NOT NULL,
    "tokenHash" text NOT NULL,
    "rotatedAt" text NOT NULL,
    "expiresAt" text NOT NULL,
    "createdAt" text NOT NULL,
    "lastUsedAt" text NOT NULL,
    "userAgent" text
);



CREATE TABLE public.todos (
    id integer NOT NULL,
    "listId" integer NOT NULL,
    "parentId" integer,
    "assigneeId" integer,
    title text NOT NULL,
    completed boolean DEFAULT false NOT NULL,
    "order" double precision NOT NULL,
    priority integer DEFAULT 0 NOT NULL,
    due text,
    "dueAscending" double precision NOT NULL,
    "dueDescending" double precision NOT NULL,
    "timeZone" text NOT NULL,
    recurrence text,
    "repeatFrom" text DEFAULT 'due'::text NOT NULL,
    "seriesStart" text,
    occurrence integer,
    "nextId" integer,
    labels text DEFAULT '[]'::text NOT NULL,
    "labelKeys" text NOT NULL,
    version integer DEFAULT 1 NOT NULL,
    "createdBy" integer NOT NULL,
    "updatedBy" integer NOT NULL,
    "createdAt" text NOT NULL,
    "updatedAt" text NOT NULL,
    "completedAt" text,
    "deletedAt" text,
    "trashedWithParent" boolean DEFAULT false NOT NULL,
    "searchText" text NOT NULL,
    notes text DEFAULT ''::text NOT NULL,
    "importKey" text,
    extra text DEFAULT '{}'::text NOT NULL,
    start text,
    "skipMissed" boolean DEFAULT false NOT NULL,
    "seriesDue" text,
    "closedBy" integer,
    "copiedBySeries" boolean DEFAULT false NOT NULL
);



CREATE SEQUENCE public.todos_id_seq
    AS integer
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1;



ALTER SEQUENCE public.todos_id_seq OWNED BY public.todos.id;



CREATE TABLE public.users (
    id integer NOT NULL,
    local boolean DEFAULT false NOT NULL,
    email text,
    "passwordHash" text,
    name text NOT NULL,
    role text DEFAULT 'user'::text NOT NULL,
    "timeZone" text NOT NULL,
    "createdAt" text NOT NULL
);



CREATE SEQUENCE public.users_id_seq
    AS integer
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1;



ALTER SEQUENCE public.users_id_seq OWNED BY public.users.id;



CREATE TABLE public.webhooks (
    id integer NOT NULL,
    "userId" integer NOT NULL,
    url text NOT NULL,
    events text NOT NULL,
    "listId" integer,
    secret text NOT NULL,
    active boolean DEFAULT true NOT NULL,
    "disabledReason" text,
    "createdAt" text NOT NULL
);



CREATE SEQUENCE public.webhooks_id_seq
    AS integer
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1;



ALTER SEQUENCE public.webhooks_id_seq OWNED BY public.webhooks.id;



ALTER TABLE ONLY public.api_keys ALTER COLUMN id SET DEFAULT nextval('public.api_keys_id_seq'::regclass);



ALTER TABLE ONLY public.backlog ALTER COLUMN id SET DEFAULT nextval('public.backlog_id_seq'::regclass);



ALTER TABLE ONLY public.changes ALTER COLUMN id SET DEFAULT nextval('public.changes_id_seq'::regclass);



ALTER TABLE ONLY public.channels ALTER COLUMN id SET DEFAULT nextval('public.channels_id_seq'::regclass);



ALTER TABLE ONLY public.comments ALTER COLUMN id SET DEFAULT nextval('public.comments_id_seq'::regclass);



ALTER TABLE ONLY public.dav_calendars ALTER COLUMN id SET DEFAULT nextval('public.dav_calendars_id_seq'::regclass);



ALTER TABLE ONLY public.dav_departures ALTER COLUMN id SET DEFAULT nextval('public.dav_departures_id_seq'::regclass);



ALTER TABLE ONLY public.deliveries ALTER COLUMN id SET DEFAULT nextval('public.deliveries_id_seq'::regclass);



ALTER TABLE ONLY public.invitations ALTER COLUMN id SET DEFAULT nextval('public.invitations_id_seq'::regclass);



ALTER TABLE ONLY public.lists ALTER COLUMN id SET DEFAULT nextval('public.lists_id_seq'::regclass);



ALTER TABLE ONLY public.messages ALTER COLUMN id SET DEFAULT nextval('public.messages_id_seq'::regclass);



ALTER TABLE ONLY public.migrations ALTER COLUMN id SET DEFAULT nextval('public.migrations_id_seq'::regclass);



ALTER TABLE ONLY public.records ALTER COLUMN id SET DEFAULT nextval('public.records_id_seq'::regclass);



ALTER TABLE ONLY public.reminders ALTER COLUMN id SET DEFAULT nextval('public.reminders_id_seq'::regclass);



ALTER TABLE ONLY public.todos ALTER COLUMN id SET DEFAULT nextval('public.todos_id_seq'::regclass);



ALTER TABLE ONLY public.users ALTER COLUMN id SET DEFAULT nextval('public.users_id_seq'::regclass);



ALTER TABLE ONLY public.webhooks ALTER COLUMN id SET DEFAULT nextval('public.webhooks_id_seq'::regclass);



INSERT INTO public.answer_tallies VALUES (1, '2026-12-24T20', 1, 517, '2026-12-24T20:58:46.297Z');



INSERT INTO public.answers VALUES (1, 'once', 'ZOY0C-X2JkZloCMxDu8Q-MyMXyRYs4q91PXTlqtcm5A', '2026-12-24T20:58:46.297Z', '{"body":{"title":"Sent once","completed":false,"order":2,"notes":"","priority":"none","labels":[],"due":null,"start":null,"timeZone":"Europe/Berlin","recurrence":null,"repeatFrom":"due","skipMissed":false,"listId":1,"parentId":null,"assigneeId":null,"extra":{},"id":11,"version":1,"nextId":null,"seriesStart":null,"occurrence":null,"createdBy":1,"updatedBy":1,"createdAt":"2026-12-24T20:58:46.285Z","updatedAt":"2026-12-24T20:58:46.285Z","completedAt":null,"deletedAt":null,"url":"https://todo.example.com/todos/11"}}');



INSERT INTO public.api_keys VALUES (1, 1, 'Script', 'write', '6UF9rciWhEuGMycZkkC_QibjVUCBLmKYbd_q5HJrSSc', '2026-12-24T20:58:45.834Z', NULL, '2026-12-24T20:58:46.086Z');






INSERT INTO public.changes VALUES (1, 1, 'list', 1, '2026-12-24T20:58:39.715Z');
INSERT INTO public.changes VALUES (2, 2, 'list', 2, '2026-12-24T20:58:43.071Z');
INSERT INTO public.changes VALUES (3, 1, 'list', 3, '2026-12-24T20:58:44.918Z');
INSERT INTO public.changes VALUES (4, 2, 'list', 3, '2026-12-24T20:58:45.120Z');
INSERT INTO public.changes VALUES (5, 2, 'list', 4, '2026-12-24T20:58:45.165Z');
INSERT INTO public.changes VALUES (6, 1, 'todo', 1, '2026-12-24T20:58:45.297Z');
INSERT INTO public.changes VALUES (7, 2, 'todo', 1, '2026-12-24T20:58:45.297Z');
INSERT INTO public.changes VALUES (8, 1, 'todo', 2, '2026-12-24T20:58:45.316Z');
INSERT INTO public.changes VALUES (9, 2, 'todo', 2, '2026-12-24T20:58:45.316Z');
INSERT INTO public.changes VALUES (10, 1, 'todo', 3, '2026-12-24T20:58:45.406Z');
INSERT INTO public.changes VALUES (11, 1, 'todo', 4, '2026-12-24T20:58:45.406Z');
INSERT INTO public.changes VALUES (12, 1, 'todo', 2, '2026-12-24T20:58:45.406Z');
INSERT INTO public.changes VALUES (13, 1, 'todo', 1, '2026-12-24T20:58:45.406Z');
INSERT INTO public.changes VALUES (14, 2, 'todo', 3, '2026-12-24T20:58:45.406Z');
INSERT INTO public.changes VALUES (15, 2, 'todo', 4, '2026-12-24T20:58:45.406Z');
INSERT INTO public.changes VALUES (16, 2, 'todo', 2, '2026-12-24T20:58:45.406Z');
INSERT INTO public.changes VALUES (17, 2, 'todo', 1, '2026-12-24T20:58:45.406Z');
INSERT INTO public.changes VALUES (18, 1, 'todo', 5, '2026-12-24T20:58:45.436Z');
INSERT INTO public.changes VALUES (19, 2, 'todo', 5, '2026-12-24T20:58:45.436Z');
INSERT INTO public.changes VALUES (20, 1, 'comment', 1, '2026-12-24T20:58:45.456Z');
INSERT INTO public.changes VALUES (21, 2, 'comment', 1, '2026-12-24T20:58:45.456Z');
INSERT INTO public.changes VALUES (22, 1, 'todo', 6, '2026-12-24T20:58:45.479Z');
INSERT INTO public.changes VALUES (23, 2, 'todo', 6, '2026-12-24T20:58:45.479Z');
INSERT INTO public.changes VALUES (24, 1, 'todo', 7, '2026-12-24T20:58:45.544Z');
INSERT INTO public.changes VALUES (25, 2, 'todo', 7, '2026-12-24T20:58:45.544Z');
INSERT INTO public.changes VALUES (26, 1, 'todo', 7, '2026-12-24T20:58:45.673Z');
INSERT INTO public.changes VALUES (27, 1, 'todo', 6, '2026-12-24T20:58:45.673Z');
INSERT INTO public.changes VALUES (28, 2, 'todo', 7, '2026-12-24T20:58:45.673Z');
INSERT INTO public.changes VALUES (29, 2, 'todo', 6, '2026-12-24T20:58:45.673Z');
INSERT INTO public.changes VALUES (30, 1, 'list', 5, '2026-12-24T20:58:45.788Z');
INSERT INTO public.changes VALUES (31, 1, 'todo', 8, '2026-12-24T20:58:45.788Z');
INSERT INTO public.changes VALUES (32, 1, 'comment', 2, '2026-12-24T20:58:45.976Z');
INSERT INTO public.changes VALUES (33, 2, 'comment', 2, '2026-12-24T20:58:45.976Z');
INSERT INTO public.changes VALUES (34, 1, 'todo', 9, '2026-12-24T20:58:46.080Z');
INSERT INTO public.changes VALUES (35, 1, 'todo', 10, '2026-12-24T20:58:46.154Z');
INSERT INTO public.changes VALUES (36, 2, 'todo', 10, '2026-12-24T20:58:46.154Z');
INSERT INTO public.changes VALUES (37, 1, 'todo', 11, '2026-12-24T20:58:46.306Z');






INSERT INTO public.comments VALUES (1, 5, 2, '2026-12-24T20:58:45.449Z', '2026-12-24T20:58:45.449Z', 'Oat, please', 1);
INSERT INTO public.comments VALUES (2, 5, 1, '2026-12-24T20:58:45.951Z', '2026-12-24T20:58:45.951Z', 'Noted', 1);









INSERT INTO public.dav_objects VALUES (10, 'from-a-phone.ics', 'from-a-phone', NULL, 1, false, '[]', '[]', '[]', '{"uid":"from-a-phone","parentUid":null,"title":"From a phone","notes":"","completed":false,"completedAt":null,"priority":"none","labels":[],"due":null,"start":null,"timeZone":"Europe/Berlin","recurrence":null,"occurrence":null,"order":3}', 'BEGIN:VCALENDAR
VERSION:2.0
PRODID:-//Example//Phone//EN
BEGIN:VTODO
UID:from-a-phone
DTSTAMP:20260101T090000Z
SUMMARY:From a phone
X-PHONE-COLOR:teal
END:VTODO
END:VCALENDAR
');












INSERT INTO public.installation VALUES ('feed epoch', 'gX7TffTu');
INSERT INTO public.installation VALUES ('signing secret', 'YYdHQZPdQMQSAAZBV3h1BN6Iqg5_fN6UInEv3XnwTi8');



INSERT INTO public.invitations VALUES (2, 1, 4, 'viewer', 'ann@example.com', '2027-01-07T20:58:45.200Z');



INSERT INTO public.lists VALUES (1, 1, true, 'Inbox', NULL, false, 1);
INSERT INTO public.lists VALUES (2, 2, true, 'Inbox', NULL, false, 1);
INSERT INTO public.lists VALUES (3, 1, false, 'Café 牛乳', 'teal', false, 1);
INSERT INTO public.lists VALUES (4, 2, false, 'Later', NULL, true, 1);
INSERT INTO public.lists VALUES (5, 1, false, 'Errands', NULL, false, 1);



INSERT INTO public.members VALUES (1, 1, 'owner');
INSERT INTO public.members VALUES (2, 2, 'owner');
INSERT INTO public.members VALUES (1, 3, 'owner');
INSERT INTO public.members VALUES (2, 3, 'editor');
INSERT INTO public.members VALUES (2, 4, 'owner');
INSERT INTO public.members VALUES (1, 5, 'owner');






INSERT INTO public.migrations VALUES (1, 1797811200000, 'Accounts1797811200000');
INSERT INTO public.migrations VALUES (2, 1797811200001, 'ListsAndTodos1797811200001');
INSERT INTO public.migrations VALUES (3, 1797811200002, 'Sync1797811200002');
INSERT INTO public.migrations VALUES (4, 1797811200003, 'ImportKeys1797811200003');
INSERT INTO public.migrations VALUES (5, 1797897600000, 'JsonServer1797897600000');
INSERT INTO public.migrations VALUES (6, 1797897700000, 'SideBySide1797897700000');
INSERT INTO public.migrations VALUES (7, 1797911187391, 'ListAndCommentVersions1797911187391');
INSERT INTO public.migrations VALUES (8, 1797911187980, 'SentInvitations1797911187980');
INSERT INTO public.migrations VALUES (9, 1797911188543, 'SignInDetails1797911188543');
INSERT INTO public.migrations VALUES (10, 1797911189119, 'AnswerTallies1797911189119');
INSERT INTO public.migrations VALUES (11, 1797912099172, 'WalkIndexes1797912099172');
INSERT INTO public.migrations VALUES (12, 1797913000000, 'Everyday1797913000000');
INSERT INTO public.migrations VALUES (13, 1798005165086, 'Notifications1798005165086');
INSERT INTO public.migrations VALUES (14, 1798006888774, 'Identities1798006888774');
INSERT INTO public.migrations VALUES (15, 1798007400000, 'Caldav1798007400000');



INSERT INTO public.records VALUES (1, 1, '', '1', false, 1, 1, NULL, true);
INSERT INTO public.records VALUES (2, 1, '', '2', false, 2, 2, NULL, true);
INSERT INTO public.records VALUES (3, 1, '', '3', false, 3, 3, NULL, true);
INSERT INTO public.records VALUES (4, 1, '', '4', false, 4, 4, NULL, true);
INSERT INTO public.records VALUES (5, 1, '', '5', false, 5, 5, NULL, true);
INSERT INTO public.records VALUES (6, 1, '', '6', false, 6, 8, NULL, true);
INSERT INTO public.records VALUES (7, 1, '', '7', false, 7, 9, '{"names":["title","place"],"shown":{"title":"title"},"masked":{}}', false);
INSERT INTO public.records VALUES (8, 1, '', '8', false, 8, 10, NULL, true);
INSERT INTO public.records VALUES (9, 1, '', '9', false, 9, 11, NULL, true);



INSERT INTO public.reminders VALUES (1, 1, 5, '2099-01-01T09:00:00.000Z', NULL, '2099-01-01T09:00:00.000Z', false);












INSERT INTO public.sign_ins VALUES ('1f9eae32-c2ee-4dd3-abe0-18668d2e6675', 1, 'KWTpV_e8QXi-Nx1Aye7UKmg6HMJQHAMjme9tLs6u_yQ', '8N6EgSnxo9pgrJrVPbeu3zTM9D8bONm1ixXbEPJ0dt8', '2026-12-24T20:58:41.533Z', '2027-01-23T20:58:41.533Z', '2026-12-24T20:58:41.533Z', '2026-12-24T20:58:41.533Z', 'lightMyRequest');
INSERT INTO public.sign_ins VALUES ('0e01e6f1-fe30-4ede-af86-6e1975c6cc7d', 2, 'nBAj6dQfEJOn-v_PhcPaVKE_3uLRGtWAfpvx9SDr2tY', 'dpT_OLlvVJDyJpwAxQGdS9fpb3-vs4nNIk7ujRi2bVg', '2026-12-24T20:58:44.882Z', '2027-01-23T20:58:44.882Z', '2026-12-24T20:58:44.882Z', '2026-12-24T20:58:44.882Z', 'lightMyRequest');



INSERT INTO public.todos VALUES (3, 3, NULL, NULL, 'Rent', false, 1, 0, '2031-02-28T08:00:00.000Z', 1930032000000, 1930032000000, 'Europe/Berlin', 'FREQ=MONTHLY;COUNT=3', 'due', '2031-01-31T08:00:00.000Z', 2, NULL, '["Bills"]', '
bills
', 1, 1, 1, '2026-12-24T20:58:45.360Z', '2026-12-24T20:58:45.360Z', NULL, NULL, false, 'rent
', '', NULL, '{}', NULL, false, NULL, NULL, false);
INSERT INTO public.todos VALUES (4, 3, 3, 2, 'Check the meter', false, 0.30000000000000004, 0, NULL, 1e+15, -1e+15, 'Europe/Berlin', NULL, 'due', NULL, NULL, NULL, '[]', '
', 1, 1, 1, '2026-12-24T20:58:45.360Z', '2026-12-24T20:58:45.360Z', NULL, NULL, false, 'check the meter
', '', NULL, '{}', NULL, false, NULL, NULL, true);
INSERT INTO public.todos VALUES (2, 3, 1, 2, 'Check the meter', true, 0.30000000000000004, 0, NULL, 1e+15, -1e+15, 'Europe/Berlin', NULL, 'due', NULL, NULL, NULL, '[]', '
', 2, 1, 1, '2026-12-24T20:58:45.315Z', '2026-12-24T20:58:45.376Z', '2026-12-24T20:58:45.376Z', NULL, false, 'check the meter
', '', NULL, '{}', NULL, false, NULL, 1, false);
INSERT INTO public.todos VALUES (1, 3, NULL, NULL, 'Rent', true, 1, 0, '2031-01-31T08:00:00.000Z', 1927612800000, 1927612800000, 'Europe/Berlin', 'FREQ=MONTHLY;COUNT=3', 'due', '2031-01-31T08:00:00.000Z', 1, 3, '["Bills"]', '
bills
', 2, 1, 1, '2026-12-24T20:58:45.292Z', '2026-12-24T20:58:45.404Z', '2026-12-24T20:58:45.404Z', NULL, false, 'rent
', '', NULL, '{}', NULL, false, NULL, NULL, false);
INSERT INTO public.todos VALUES (5, 3, NULL, NULL, 'Ünï 🥛', false, 2, 3, '2031-01-10', 1925809199999, 1925809199999, 'Pacific/Auckland', NULL, 'due', NULL, NULL, NULL, '[]', '
', 1, 2, 2, '2026-12-24T20:58:45.434Z', '2026-12-24T20:58:45.434Z', NULL, NULL, false, 'uni 🥛
two
lines', 'Two
lines', NULL, '{}', NULL, false, NULL, NULL, false);
INSERT INTO public.todos VALUES (7, 3, 6, NULL, 'Trashed along', false, 4, 0, NULL, 1e+15, -1e+15, 'Europe/Berlin', NULL, 'due', NULL, NULL, NULL, '[]', '
', 2, 1, 1, '2026-12-24T20:58:45.535Z', '2026-12-24T20:58:45.612Z', NULL, '2026-12-24T20:58:45.598Z', true, 'trashed along
', '', NULL, '{}', NULL, false, NULL, NULL, false);
INSERT INTO public.todos VALUES (6, 3, NULL, NULL, 'Trashed', false, 3, 0, NULL, 1e+15, -1e+15, 'Europe/Berlin', NULL, 'due', NULL, NULL, NULL, '[]', '
', 2, 1, 1, '2026-12-24T20:58:45.476Z', '2026-12-24T20:58:45.636Z', NULL, '2026-12-24T20:58:45.598Z', false, 'trashed
', '', NULL, '{}', NULL, false, NULL, NULL, false);
INSERT INTO public.todos VALUES (8, 5, NULL, NULL, 'Imported', false, 1, 3, '2031-02-01', 1927713600000, 1927713600000, 'Europe/Berlin', NULL, 'due', NULL, NULL, NULL, '[]', '
', 1, 1, 1, '2026-12-24T20:58:45.781Z', '2026-12-24T20:58:45.781Z', NULL, NULL, false, 'imported
', '', 'YrWT6e31x9dDGXVWP29tFC', '{}', '2031-01-01', false, NULL, NULL, false);
INSERT INTO public.todos VALUES (9, 1, NULL, NULL, 'From an app', false, 1, 0, NULL, 1e+15, -1e+15, 'Europe/Berlin', NULL, 'due', NULL, NULL, NULL, '[]', '
', 1, 1, 1, '2026-12-24T20:58:46.077Z', '2026-12-24T20:58:46.077Z', NULL, NULL, false, 'from an app
', '', NULL, '{"place":"Its own key"}', NULL, false, NULL, NULL, false);
INSERT INTO public.todos VALUES (10, 3, NULL, NULL, 'From a phone', false, 3, 0, NULL, 1e+15, -1e+15, 'Europe/Berlin', NULL, 'due', NULL, NULL, NULL, '[]', '
', 1, 1, 1, '2026-12-24T20:58:46.147Z', '2026-12-24T20:58:46.147Z', NULL, NULL, false, 'from a phone
', '', NULL, '{}', NULL, false, NULL, NULL, false);
INSERT INTO public.todos VALUES (11, 1, NULL, NULL, 'Sent once', false, 2, 0, NULL, 1e+15, -1e+15, 'Europe/Berlin', NULL, 'due', NULL, NULL, NULL, '[]', '
', 1, 1, 1, '2026-12-24T20:58:46.285Z', '2026-12-24T20:58:46.285Z', NULL, NULL, false, 'sent once
', '', NULL, '{}', NULL, false, NULL, NULL, false);



INSERT INTO public.users VALUES (1, false, 'ann@example.com', 'scrypt$131072$8$1$NOHArVjTi4Zm33D0njv2iA$gsfMahCLTbFBFcTB3zx4Ot2xZsrucUCMl4ODTw7NIlc', 'ann', 'user', 'Europe/Berlin', '2026-12-24T20:58:39.697Z');
INSERT INTO public.users VALUES (2, false, 'bob@example.com', 'scrypt$131072$8$1$t-G_H9VMmZDvoP-2IBVkyQ$EyxO0Jczsu8YQzjfTvHc76EV6GmwQoJK7_CXX2pyRoA', 'bob', 'user', 'Pacific/Auckland', '2026-12-24T20:58:43.048Z');






SELECT pg_catalog.setval('public.api_keys_id_seq', 1, true);



SELECT pg_catalog.setval('public.backlog_id_seq', 1, true);



SELECT pg_catalog.setval('public.changes_id_seq', 37, true);



SELECT pg_catalog.setval('public.channels_id_seq', 1, false);



SELECT pg_catalog.setval('public.comments_id_seq', 2, true);



SELECT pg_catalog.setval('public.dav_calendars_id_seq', 1, false);



SELECT pg_catalog.setval('public.dav_departures_id_seq', 1, false);



SELECT pg_catalog.setval('public.deliveries_id_seq', 1, false);



SELECT pg_catalog.setval('public.invitations_id_seq', 2, true);



SELECT pg_catalog.setval('public.lists_id_seq', 5, true);



SELECT pg_catalog.setval('public.messages_id_seq', 1, false);



SELECT pg_catalog.setval('public.migrations_id_seq', 15, true);



SELECT pg_catalog.setval('public.records_id_seq', 9, true);



SELECT pg_catalog.setval('public.reminders_id_seq', 1, true);



SELECT pg_catalog.setval('public.todos_id_seq', 11, true);



SELECT pg_catalog.setval('public.users_id_seq', 2, true);



SELECT pg_catalog.setval('public.webhooks_id_seq', 1, false);



ALTER TABLE ONLY public.migrations
    ADD CONSTRAINT "PK_8c82d7f526340ab734260ea46be" PRIMARY KEY (id);



ALTER TABLE ONLY public.answer_tallies
    ADD CONSTRAINT answer_tallies_pkey PRIMARY KEY ("userId", hour);



ALTER TABLE ONLY public.answers
    ADD CONSTRAINT answers_pkey PRIMARY KEY ("userId", key);



ALTER TABLE ONLY public.api_keys
    ADD CONSTRAINT api_keys_pkey PRIMARY KEY (id);



ALTER TABLE ONLY public.backlog
    ADD CONSTRAINT backlog_pkey PRIMARY KEY (id);



ALTER TABLE ONLY public.changes
    ADD CONSTRAINT changes_pkey PRIMARY KEY (id);



ALTER TABLE ONLY public.channels
    ADD CONSTRAINT channels_pkey PRIMARY KEY (id);



ALTER TABLE ONLY public.comments
    ADD CONSTRAINT comments_pkey PRIMARY KEY (id);



ALTER TABLE ONLY public.dav_calendars
    ADD CONSTRAINT dav_calendars_pkey PRIMARY KEY (id);



ALTER TABLE ONLY public.dav_departures
    ADD CONSTRAINT dav_departures_pkey PRIMARY KEY (id);



ALTER TABLE ONLY public.dav_objects
    ADD CONSTRAINT dav_objects_pkey PRIMARY KEY ("todoId");



ALTER TABLE ONLY public.deliveries
    ADD CONSTRAINT deliveries_pkey PRIMARY KEY (id);



ALTER TABLE ONLY public.floors
    ADD CONSTRAINT floors_pkey PRIMARY KEY ("userId");



ALTER TABLE ONLY public.identities
    ADD CONSTRAINT identities_pkey PRIMARY KEY (issuer, subject);



ALTER TABLE ONLY public.installation
    ADD CONSTRAINT installation_pkey PRIMARY KEY (name);



ALTER TABLE ONLY public.invitations
    ADD CONSTRAINT invitations_pkey PRIMARY KEY (id);



ALTER TABLE ONLY public.lists
    ADD CONSTRAINT lists_pkey PRIMARY KEY (id);



ALTER TABLE ONLY public.members
    ADD CONSTRAINT members_pkey PRIMARY KEY ("userId", "listId");



ALTER TABLE ONLY public.messages
    ADD CONSTRAINT messages_pkey PRIMARY KEY (id);



ALTER TABLE ONLY public.records
    ADD CONSTRAINT records_pkey PRIMARY KEY (id);



ALTER TABLE ONLY public.reminders
    ADD CONSTRAINT reminders_pkey PRIMARY KEY (id);



ALTER TABLE ONLY public.seeds
    ADD CONSTRAINT seeds_pkey PRIMARY KEY ("userId");



ALTER TABLE ONLY public.sent_links
    ADD CONSTRAINT sent_links_pkey PRIMARY KEY ("tokenHash");



ALTER TABLE ONLY public.sign_in_failures
    ADD CONSTRAINT sign_in_failures_pkey PRIMARY KEY (source);



ALTER TABLE ONLY public.sign_ins
    ADD CONSTRAINT sign_ins_pkey PRIMARY KEY (id);



ALTER TABLE ONLY public.todos
    ADD CONSTRAINT todos_pkey PRIMARY KEY (id);



ALTER TABLE ONLY public.users
    ADD CONSTRAINT users_pkey PRIMARY KEY (id);



ALTER TABLE ONLY public.webhooks
    ADD CONSTRAINT webhooks_pkey PRIMARY KEY (id);



CREATE UNIQUE INDEX api_keys_by_hash ON public.api_keys USING btree ("keyHash");



CREATE INDEX api_keys_by_user ON public.api_keys USING btree ("userId");



CREATE INDEX backlog_by_list ON public.backlog USING btree ("listId");



CREATE INDEX changes_by_user ON public.changes USING btree ("userId", id);



CREATE INDEX channels_by_user ON public.channels USING btree ("userId");



CREATE INDEX comments_by_author ON public.comments USING btree ("authorId");



CREATE INDEX comments_in_order ON public.comments USING btree ("todoId", id);



CREATE UNIQUE INDEX dav_calendars_by_list ON public.dav_calendars USING btree ("listId", "userId");



CREATE UNIQUE INDEX dav_calendars_by_name ON public.dav_calendars USING btree ("userId", name);



CREATE INDEX dav_departures_by_todo ON public.dav_departures USING btree ("listId", "todoId");



CREATE INDEX dav_objects_by_awaited ON public.dav_objects USING btree (awaited);



CREATE INDEX dav_objects_by_name ON public.dav_objects USING btree (name);



CREATE INDEX dav_objects_by_uid ON public.dav_objects USING btree (uid);



CREATE INDEX deliveries_by_lane ON public.deliveries USING btree (lane, id);



CREATE INDEX deliveries_by_message ON public.deliveries USING btree ("messageId");



CREATE INDEX deliveries_by_next ON public.deliveries USING btree ("nextAt", lane);



CREATE INDEX identities_by_user ON public.identities USING btree ("userId");



CREATE INDEX invitations_by_expiry ON public.invitations USING btree ("expiresAt");



CREATE INDEX invitations_by_list ON public.invitations USING btree ("listId", email);



CREATE UNIQUE INDEX invitations_by_user ON public.invitations USING btree ("userId", "listId");



CREATE INDEX lists_by_owner ON public.lists USING btree ("ownerId", inbox);



CREATE INDEX members_by_list ON public.members USING btree ("listId", "userId");



CREATE UNIQUE INDEX records_by_alias ON public.records USING btree ("userId", collection, alias);



CREATE INDEX records_by_id ON public.records USING btree ("userId", collection, adopted, id);



CREATE INDEX records_by_rank ON public.records USING btree ("userId", collection, rank);



CREATE UNIQUE INDEX records_by_todo ON public.records USING btree ("todoId", "userId");



CREATE INDEX reminders_by_time ON public.reminders USING btree ("fireAt");



CREATE INDEX reminders_by_todo ON public.reminders USING btree ("todoId", "userId");



CREATE INDEX reminders_by_user ON public.reminders USING btree ("userId", id);



CREATE INDEX sent_links_by_user ON public.sent_links USING btree ("userId");



CREATE UNIQUE INDEX sign_ins_by_family ON public.sign_ins USING btree ("familyHash");



CREATE INDEX sign_ins_by_user ON public.sign_ins USING btree ("userId", "createdAt", id);



CREATE INDEX "todos_by_createdAt" ON public.todos USING btree ("listId", "deletedAt", "createdAt", id, completed);



CREATE INDEX "todos_by_dueAscending" ON public.todos USING btree ("listId", "deletedAt", "dueAscending", id, completed);



CREATE INDEX "todos_by_dueDescending" ON public.todos USING btree ("listId", "deletedAt", "dueDescending", id, completed);



CREATE INDEX todos_by_id ON public.todos USING btree ("listId", id, "deletedAt");



CREATE INDEX todos_by_next ON public.todos USING btree ("nextId");



CREATE INDEX todos_by_order ON public.todos USING btree ("listId", "deletedAt", "order", id, completed, "dueAscending");



CREATE INDEX todos_by_parent ON public.todos USING btree ("parentId");



CREATE INDEX todos_by_priority ON public.todos USING btree ("listId", "deletedAt", priority, id, completed);



CREATE INDEX "todos_by_updatedAt" ON public.todos USING btree ("listId", "deletedAt", "updatedAt", id, completed);



CREATE UNIQUE INDEX users_email ON public.users USING btree (email);



CREATE INDEX users_local ON public.users USING btree (local);



CREATE INDEX webhooks_by_user ON public.webhooks USING btree ("userId");



ALTER TABLE ONLY public.answer_tallies
    ADD CONSTRAINT answer_tallies_user FOREIGN KEY ("userId") REFERENCES public.users(id) ON DELETE CASCADE;



ALTER TABLE ONLY public.answers
    ADD CONSTRAINT answers_user FOREIGN KEY ("userId") REFERENCES public.users(id) ON DELETE CASCADE;



ALTER TABLE ONLY public.api_keys
    ADD CONSTRAINT api_keys_user FOREIGN KEY ("userId") REFERENCES public.users(id) ON DELETE CASCADE;



ALTER TABLE ONLY public.channels
    ADD CONSTRAINT channels_user FOREIGN KEY ("userId") REFERENCES public.users(id) ON DELETE CASCADE;



ALTER TABLE ONLY public.comments
    ADD CONSTRAINT comments_todo FOREIGN KEY ("todoId") REFERENCES public.todos(id) ON DELETE CASCADE;



ALTER TABLE ONLY public.dav_calendars
    ADD CONSTRAINT dav_calendars_list FOREIGN KEY ("listId") REFERENCES public.lists(id) ON DELETE CASCADE;



ALTER TABLE ONLY public.dav_calendars
    ADD CONSTRAINT dav_calendars_user FOREIGN KEY ("userId") REFERENCES public.users(id) ON DELETE CASCADE;



ALTER TABLE ONLY public.dav_departures
    ADD CONSTRAINT dav_departures_list FOREIGN KEY ("listId") REFERENCES public.lists(id) ON DELETE CASCADE;



ALTER TABLE ONLY public.dav_objects
    ADD CONSTRAINT dav_objects_todo FOREIGN KEY ("todoId") REFERENCES public.todos(id) ON DELETE CASCADE;



ALTER TABLE ONLY public.deliveries
    ADD CONSTRAINT deliveries_message FOREIGN KEY ("messageId") REFERENCES public.messages(id) ON DELETE CASCADE;



ALTER TABLE ONLY public.identities
    ADD CONSTRAINT identities_user FOREIGN KEY ("userId") REFERENCES public.users(id) ON DELETE CASCADE;



ALTER TABLE ONLY public.invitations
    ADD CONSTRAINT invitations_list FOREIGN KEY ("listId") REFERENCES public.lists(id) ON DELETE CASCADE;



ALTER TABLE ONLY public.invitations
    ADD CONSTRAINT invitations_user FOREIGN KEY ("userId") REFERENCES public.users(id) ON DELETE SET NULL;



ALTER TABLE ONLY public.lists
    ADD CONSTRAINT lists_owner FOREIGN KEY ("ownerId") REFERENCES public.users(id) ON DELETE CASCADE;



ALTER TABLE ONLY public.members
    ADD CONSTRAINT members_list FOREIGN KEY ("listId") REFERENCES public.lists(id) ON DELETE CASCADE;



ALTER TABLE ONLY public.members
    ADD CONSTRAINT members_user FOREIGN KEY ("userId") REFERENCES public.users(id) ON DELETE CASCADE;



ALTER TABLE ONLY public.records
    ADD CONSTRAINT records_todo FOREIGN KEY ("todoId") REFERENCES public.todos(id) ON DELETE CASCADE;



ALTER TABLE ONLY public.records
    ADD CONSTRAINT records_user FOREIGN KEY ("userId") REFERENCES public.users(id) ON DELETE CASCADE;



ALTER TABLE ONLY public.reminders
    ADD CONSTRAINT reminders_todo FOREIGN KEY ("todoId") REFERENCES public.todos(id) ON DELETE CASCADE;



ALTER TABLE ONLY public.reminders
    ADD CONSTRAINT reminders_user FOREIGN KEY ("userId") REFERENCES public.users(id) ON DELETE CASCADE;



ALTER TABLE ONLY public.seeds
    ADD CONSTRAINT seeds_user FOREIGN KEY ("userId") REFERENCES public.users(id) ON DELETE CASCADE;



ALTER TABLE ONLY public.sent_links
    ADD CONSTRAINT sent_links_user FOREIGN KEY ("userId") REFERENCES public.users(id) ON DELETE CASCADE;



ALTER TABLE ONLY public.sign_ins
    ADD CONSTRAINT sign_ins_user FOREIGN KEY ("userId") REFERENCES public.users(id) ON DELETE CASCADE;



ALTER TABLE ONLY public.todos
    ADD CONSTRAINT todos_list FOREIGN KEY ("listId") REFERENCES public.lists(id) ON DELETE CASCADE;



ALTER TABLE ONLY public.webhooks
    ADD CONSTRAINT webhooks_user FOREIGN KEY ("userId") REFERENCES public.users(id) ON DELETE CASCADE;




