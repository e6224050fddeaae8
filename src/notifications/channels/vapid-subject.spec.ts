import { expect, it } from 'vitest';
import { getVapidSubject, PLACEHOLDER_SUBJECT } from './vapid-subject.js';

it.each([
  ['https://todo.example.com/app', 'todo@example.org', 'https://todo.example.com/app'],
  ['http://todo.example.com', 'Help @ Tickbox <todo@example.org>', 'mailto:todo@example.org'],
  ['https://localhost:8443', 'todo@example.org', 'mailto:todo@example.org'],
  [undefined, 'todo@example.org', 'mailto:todo@example.org'],
  ['http://todo.example.com', 'todo@localhost', 'https://todo.example.com'],
  ['https://192.168.1.5', 'todo@tickbox.invalid', PLACEHOLDER_SUBJECT],
  ['https://nas.local', undefined, PLACEHOLDER_SUBJECT],
  [undefined, undefined, PLACEHOLDER_SUBJECT],
])('the VAPID subject for the URL %s and the sender %s is %s', (publicUrl, mailFrom, subject) => {
  expect(getVapidSubject({ publicUrl, mailFrom })).toBe(subject);
});
