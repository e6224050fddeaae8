import { call, type Mail } from './api';
import { create, find, showNewestFirst } from './dom';

export async function showMail(): Promise<void> {
  showNewestFirst(find('mail'), await call<Mail[]>('GET', 'mail'), renderMail);
}

function renderMail({ to, subject, text }: Mail): Node[] {
  const summary = create('summary', {}, create('b', {}, subject), create('small', {}, `To ${to}`));
  return [create('details', {}, summary, create('p', {}, ...linkAddresses(text)))];
}

/** Splitting on a group puts the addresses at the odd places. */
function linkAddresses(text: string): (Node | string)[] {
  return text
    .split(/(https?:\/\/\S+)/)
    .map((part, index) => (index % 2 ? create('a', { href: part, target: '_blank' }, part) : part));
}
