import { X } from 'lucide-react';
import { Fragment, type ReactNode, useLayoutEffect, useRef } from 'react';
import { IconButton } from '../controls';
import { SHORTCUTS } from '../shortcuts';
import { SignInForm } from '../SignIn';
import { type DialogName, openDialog, useNavigation } from '../state/navigation';
import { ListSettings, NewList } from './ListSettings';
import { Settings } from './Settings';
import { Transfer } from './Transfer';

const DIALOGS: Record<DialogName, [title: string, content: () => ReactNode]> = {
  'new list': ['New list', NewList],
  list: ['List settings', ListSettings],
  settings: ['Settings', Settings],
  transfer: ['Import and export', Transfer],
  shortcuts: ['Keyboard shortcuts', Shortcuts],
  'sign in': ['Sign in', SignInForm],
};

export function Dialogs(): ReactNode {
  const name = useNavigation((navigation) => navigation.dialog);
  const ref = useRef<HTMLDialogElement>(null);
  useLayoutEffect(() => {
    if (!name) return ref.current?.close();
    ref.current?.showModal();
    if (name === 'new list' || name === 'sign in') ref.current?.querySelector('input')?.focus();
  }, [name]);
  const [title, Content] = name ? DIALOGS[name] : [];
  return (
    <dialog ref={ref} aria-label={title} onClose={({ currentTarget }) => currentTarget.open || openDialog()}>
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
