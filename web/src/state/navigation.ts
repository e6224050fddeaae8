import { create } from 'zustand';

export type View =
  | { name: 'inbox' | 'today' | 'upcoming' | 'completed' | 'trash' | 'search' }
  | { name: 'list'; id: number }
  | { name: 'label'; label: string };

export type DialogName = 'new list' | 'list' | 'settings' | 'transfer' | 'shortcuts' | 'sign in';

interface Navigation {
  view: View;
  /** The todo in the detail pane. */
  openId?: number;
  dialog?: DialogName;
  /** On a phone. */
  menuOpen?: boolean;
  query: string;
}

export function hrefOf(view: View): string {
  return `#/${view.name}${view.name === 'list' ? `/${view.id}` : view.name === 'label' ? `/${encodeURIComponent(view.label)}` : ''}`;
}

function viewInAddress(): View {
  const [, name = '', argument = ''] = location.hash.split('/');
  if (name === 'list') return { name, id: Number(argument) };
  if (name === 'label') return { name, label: new URLSearchParams(`label=${argument}`).get('label') ?? '' };
  return {
    name:
      (['today', 'upcoming', 'completed', 'trash', 'search'] as const).find((known) => known === name) ??
      'inbox',
  };
}

export const useNavigation = create<Navigation>(() => ({ view: viewInAddress(), query: '' }));

addEventListener('hashchange', () =>
  useNavigation.setState({ view: viewInAddress(), openId: undefined, menuOpen: false }),
);

export function goTo(view: View): void {
  location.hash = hrefOf(view);
}

export function openTodo(openId?: number): void {
  useNavigation.setState({ openId });
}

export function openDialog(dialog?: DialogName): void {
  useNavigation.setState({ dialog, menuOpen: false });
}
