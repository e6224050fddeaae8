import { act } from './actions';
import { call, type Person } from './api';
import { create, find, showNewestFirst } from './dom';

const SIGN_IN_PARAMETER = 'sign-in';

export async function showPeople(): Promise<void> {
  const users = await call<Person[]>('GET', 'users');
  showNewestFirst(find('people'), users.filter(({ email }) => email !== null).reverse(), renderPerson);
}

/** If the address names a user, signs in as them and leaves for the web app. */
export async function followSignInLink(): Promise<undefined> {
  const email = new URLSearchParams(location.hash.slice(1)).get(SIGN_IN_PARAMETER);
  if (email === null) return;
  await call('POST', 'sign-in', { email, cookie: true });
  // The web app asks for the cookie's sign-in only where it finds this.
  localStorage.setItem('signed in', 'yes');
  location.replace('/');
}

/** Each user gets a host name of their own. Cookies go by host, so several can then be signed in side by side. */
function buildSignInLink({ id, email }: Person): string {
  const link = new URL('/dev', location.href);
  link.hostname = `user-${id}.localhost`;
  link.hash = new URLSearchParams({ [SIGN_IN_PARAMETER]: email ?? '' }).toString();
  return link.href;
}

async function copyToken({ email }: Person): Promise<string> {
  const { accessToken } = await call<{ accessToken: string }>('POST', 'sign-in', { email });
  await navigator.clipboard.writeText(accessToken);
  return `Copied a token for ${email ?? ''}.`;
}

function renderPerson(person: Person): Node[] {
  const { name, email } = person;
  const [initial = ''] = name;
  const open = { className: 'link', href: buildSignInLink(person), target: '_blank' };
  const copy = { className: 'link', onclick: () => act(() => copyToken(person)) };
  return [
    create('span', { className: 'avatar', ariaHidden: 'true' }, initial),
    create(
      'div',
      {},
      create('b', {}, name),
      create('small', {}, email ?? ''),
      create('a', { ...open, ariaLabel: `Open app as ${name}` }, 'Open app'),
      create('button', { ...copy, ariaLabel: `Copy token of ${name}` }, 'Copy token'),
    ),
  ];
}
