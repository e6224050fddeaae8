import { X } from 'lucide-react';
import { type ComponentType, Fragment, type ReactNode, useLayoutEffect, useRef } from 'react';
import { SignInForm } from '../auth/SignIn';
import { IconButton } from '../components/controls';
import { lazyComponent } from '../components/lazy-component';
import { SHORTCUTS } from '../shortcuts';
import { type DialogName, openDialog, useNavigation } from '../state/navigation';
import { LabelPicker, ListPicker, Reschedule } from './Pickers';

const DIALOGS: Record<DialogName, [title: string, content: ComponentType]> = {
  reschedule: ['Reschedule', Reschedule],
  move: ['Move to', ListPicker],
  labels: ['Labels', LabelPicker],
  shortcuts: ['Keyboard shortcuts', Shortcuts],
  'sign in': ['Sign in', SignInForm],
  repeat: ['Repeat', lazyComponent(async () => (await import('./RepeatBuilder')).RepeatBuilder)],
  unsaved: ['Unsaved text', lazyComponent(async () => (await import('./UnsavedDrafts')).UnsavedDrafts)],
  'new list': ['New list', lazyComponent(async () => (await import('./ListSettings')).NewList)],
  list: ['List settings', lazyComponent(async () => (await import('./ListSettings')).ListSettings)],
  label: ['Label settings', lazyComponent(async () => (await import('./LabelSettings')).LabelSettings)],
  settings: ['Settings', lazyComponent(async () => (await import('../settings/Settings')).Settings)],
  transfer: ['Import and export', lazyComponent(async () => (await import('./ImportExport')).ImportExport)],
};

/** These hold nothing typed, so a click beside them may close them. */
const PICKERS: DialogName[] = ['reschedule', 'move', 'shortcuts'];

export function Dialogs(): ReactNode {
  const name = useNavigation((navigation) => navigation.dialog);
  const ref = useRef<HTMLDialogElement>(null);
  useLayoutEffect(() => {
    if (!name) return ref.current?.close();
    ref.current?.showModal();
    // React's autoFocus comes too early for content that is there before the dialog opens.
    ref.current?.querySelector<HTMLElement>('[data-first]')?.focus();
  }, [name]);
  const [title, Content] = name ? DIALOGS[name] : [];
  return (
    <dialog
      ref={ref}
      data-name={name}
      closedby={name && PICKERS.includes(name) ? 'any' : undefined}
      aria-label={title}
      onClose={({ currentTarget }) => currentTarget.open || openDialog()}
    >
      <header>
        <h2>{title}</h2>
        <IconButton icon={X} label="Close dialog" onClick={() => openDialog()} />
      </header>
      {Content && <Content />}
    </dialog>
  );
}

function Shortcuts(): ReactNode {
  return (
    <dl className="shortcuts">
      {SHORTCUTS.map(([keys, action]) => (
        <Fragment key={keys}>
          <dt>{action}</dt>
          <dd>
            {keys.split(' ').map((key) => (
              <kbd key={key}>{key}</kbd>
            ))}
          </dd>
        </Fragment>
      ))}
    </dl>
  );
}
