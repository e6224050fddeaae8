import { create } from 'zustand';
import { realId, useRealIds } from '../sync/temporary-ids';

const PLAIN_VIEWS = ['inbox', 'today', 'upcoming', 'assigned', 'completed', 'trash', 'search'] as const;

export type View =
  { name: (typeof PLAIN_VIEWS)[number] } | { name: 'list'; id: number } | { name: 'label'; label: string };

export type DialogName =
  | 'new list'
  | 'list'
  | 'label'
  | 'settings'
  | 'transfer'
  | 'shortcuts'
  | 'sign in'
  | 'unsaved'
  | 'reschedule'
  | 'move'
  | 'labels'
  | 'repeat';

interface Navigation {
  /** Absent when the address names only a todo, which then shows beside its list. */
  view?: View;
  /** The todo in the detail pane. */
  openId?: number;
  dialog?: DialogName;
  /** The todos that the dialog acts on. */
  targets: number[];
  /** The part of the settings that is shown. */
  tab?: string;
  /** A link from a mail, which takes the whole page. */
  link?: { purpose: 'reset' | 'confirm'; token: string };
  /** The token of an invitation link, which takes the whole page too. */
  invitation?: string;
  /** On a phone. */
  menuOpen?: boolean;
  query: string;
}

/** `spare` marks the entry of a todo that has been closed, which the next one to open can take. */
type HistoryState = { view?: View; spare?: boolean } | null;

export function viewHref(view: View): string {
  if (view.name === 'list') return `#/list/${view.id}`;
  return view.name === 'label' ? `#/label/${encodeURIComponent(view.label)}` : `#/${view.name}`;
}

function parseLocation(): Pick<Navigation, 'view' | 'openId' | 'link'> {
  const [, name = '', argument = ''] = location.hash.split('/');
  const [, purpose, token = ''] = /^#(reset|confirm)=(.+)/.exec(location.hash) ?? [];
  const link = purpose ? { purpose: purpose as 'reset' | 'confirm', token } : undefined;
  if (name === 'todos')
    return { view: (history.state as HistoryState)?.view, openId: realId(Number(argument) || 0), link };
  return { view: parseView(name, argument), openId: undefined, link };
}

function parseView(name: string, argument: string): View {
  if (name === 'list') return { name, id: Number(argument) };
  if (name === 'label') return { name, label: new URLSearchParams(`label=${argument}`).get('label') ?? '' };
  return { name: PLAIN_VIEWS.find((known) => known === name) ?? 'inbox' };
}

/**
 * Moves an invitation's token from the address to the tab's storage. There it outlasts a change of account and a
 * visit to the sign-in provider, and it is never part of a URL that a server sees.
 */
function takeInvitation(): string | undefined {
  const token = /^#invite=(.+)/.exec(location.hash)?.[1];
  if (token) {
    sessionStorage.setItem('invitation', token);
    history.replaceState(null, '', location.pathname);
  } else if (location.hash) {
    forgetInvitation();
  }
  return sessionStorage.getItem('invitation') ?? undefined;
}

function forgetInvitation(): void {
  sessionStorage.removeItem('invitation');
}

export const useNavigation = create<Navigation>(() => ({
  ...parseLocation(),
  invitation: takeInvitation(),
  targets: [],
  query: '',
}));

export function useView(): View {
  return useNavigation((navigation) => navigation.view) ?? INBOX;
}

const INBOX: View = { name: 'inbox' };

addEventListener('hashchange', () =>
  useNavigation.setState({ ...parseLocation(), invitation: takeInvitation(), menuOpen: false }),
);

useRealIds.subscribe(() => {
  const { openId } = useNavigation.getState();
  if (openId && realId(openId) !== openId) openTodo(realId(openId));
});

export function goTo(view: View): void {
  location.hash = viewHref(view);
}

/** Back closes it again. */
export function openTodo(id: number): void {
  const { view, openId } = useNavigation.getState();
  const replace = openId !== undefined || (history.state as HistoryState)?.spare;
  history[replace ? 'replaceState' : 'pushState']({ view }, '', `#/todos/${id}`);
  useNavigation.setState({ openId: id });
}

export function closeTodo(): void {
  const { view = INBOX, openId } = useNavigation.getState();
  if (openId === undefined) return;
  history.replaceState({ spare: true }, '', viewHref(view));
  useNavigation.setState({ view, openId: undefined });
}

export function openDialog(dialog?: DialogName, targets: { id: number }[] = []): void {
  useNavigation.setState({ dialog, targets: targets.map(({ id }) => id), menuOpen: false, tab: undefined });
}

export function openSettings(tab: string): void {
  useNavigation.setState({ dialog: 'settings', tab });
}

/** Its token leaves the history too. */
export function closeMailLink(): void {
  location.replace(viewHref(INBOX));
}

export function closeInvitation(view: View = INBOX): void {
  forgetInvitation();
  history.replaceState(null, '', viewHref(view));
  useNavigation.setState({ view, invitation: undefined });
}
