import type { Type } from '@nestjs/common';
import { AccountStanding1798148063435 } from './account-standing.js';
import { Accounts1797811200000 } from './accounts.js';
import { AnswerTallies1797911189119 } from './answer-tallies.js';
import { BacklogTypes1798142400000 } from './backlog-types.js';
import { CaldavMoves1798148765488 } from './caldav-moves.js';
import { Caldav1798007400000 } from './caldav.js';
import { DeliveryHealth1798148255571 } from './delivery-health.js';
import { Everyday1797913000000 } from './everyday.js';
import { Identities1798006888774 } from './identities.js';
import { ImportKeys1797811200003 } from './import-keys.js';
import { InvitationLinks1798149405456 } from './invitation-links.js';
import { JoinOrder1798148331921 } from './join-order.js';
import { JsonServer1797897600000 } from './json-server.js';
import { ListAndCommentVersions1797911187391 } from './list-and-comment-versions.js';
import { ListsAndTodos1797811200001 } from './lists-and-todos.js';
import type { Migration } from './migration.js';
import { Notifications1798005165086 } from './notifications.js';
import { SentInvitations1797911187980 } from './sent-invitations.js';
import { SideBySide1797897700000 } from './side-by-side.js';
import { SignInDetails1797911188543 } from './sign-in-details.js';
import { Sync1797811200002 } from './sync.js';
import { WalkIndexes1797912099172 } from './walk-indexes.js';

/** In order. A released migration is never edited: add another. */
export const MIGRATIONS: Type<Migration>[] = [
  Accounts1797811200000,
  ListsAndTodos1797811200001,
  Sync1797811200002,
  ImportKeys1797811200003,
  JsonServer1797897600000,
  SideBySide1797897700000,
  ListAndCommentVersions1797911187391,
  SentInvitations1797911187980,
  SignInDetails1797911188543,
  AnswerTallies1797911189119,
  WalkIndexes1797912099172,
  Everyday1797913000000,
  Notifications1798005165086,
  Identities1798006888774,
  Caldav1798007400000,
  BacklogTypes1798142400000,
  AccountStanding1798148063435,
  JoinOrder1798148331921,
  CaldavMoves1798148765488,
  DeliveryHealth1798148255571,
  InvitationLinks1798149405456,
];
