import type { LucideIcon } from 'lucide-react';
import { type ComponentProps, type ReactNode, useLayoutEffect, useRef } from 'react';
import type { Task } from '../hooks/use-task';

export function IconButton({
  icon: Icon,
  label,
  ...props
}: { icon: LucideIcon; label: string } & ComponentProps<'button'>): ReactNode {
  return (
    <button
      type="button"
      aria-label={label}
      title={label}
      {...props}
      className={`icon-button ${props.className ?? ''}`}
    >
      <Icon />
    </button>
  );
}

export function Field({ label, ...props }: { label: string } & ComponentProps<'input'>): ReactNode {
  return (
    <label className="field">
      <span>{label}</span>
      <input {...props} />
    </label>
  );
}

/** Options are `[value, label]`. */
export function Select({
  options,
  ...props
}: { options: (readonly [string | number, string])[] } & ComponentProps<'select'>): ReactNode {
  return (
    <select {...props}>
      {options.map(([value, label]) => (
        <option key={value} value={value}>
          {label}
        </option>
      ))}
    </select>
  );
}

/** A text area as tall as its text. With `onEnter`, a new line takes Shift. */
export function AutoSizeTextarea({
  onEnter,
  ...props
}: { onEnter?: () => void } & ComponentProps<'textarea'>): ReactNode {
  const ref = useRef<HTMLTextAreaElement>(null);
  useLayoutEffect(() => {
    const area = ref.current as HTMLTextAreaElement;
    area.style.height = 'auto';
    area.style.height = `${area.scrollHeight}px`;
  }, [props.value, props.className]);
  return (
    <textarea
      ref={ref}
      rows={1}
      onKeyDown={(event) => {
        if (!onEnter || event.key !== 'Enter' || event.shiftKey || event.nativeEvent.isComposing) return;
        event.preventDefault();
        onEnter();
      }}
      {...props}
    />
  );
}

export function TaskOutcome({ task: { outcome } }: { task: Task }): ReactNode {
  return (
    outcome && (
      <p role={outcome.isError ? 'alert' : 'status'} className={outcome.isError ? 'error' : 'hint'}>
        {outcome.text}
      </p>
    )
  );
}

export function ColorDot({ color }: { color: string | null }): ReactNode {
  return <span className="dot" style={{ color: color ?? undefined }} />;
}

export function Avatar({ name }: { name: string }): ReactNode {
  return (
    <span className="avatar" aria-hidden>
      {Array.from(name)[0]}
    </span>
  );
}

export function Checkbox({ label, ...props }: { label: string } & ComponentProps<'input'>): ReactNode {
  return (
    <label className="check">
      <input type="checkbox" {...props} />
      {label}
    </label>
  );
}

/** A line of a menu. */
export function MenuItem({
  icon,
  note,
  children,
  ...props
}: { icon: ReactNode; note?: ReactNode } & ComponentProps<'button'>): ReactNode {
  return (
    <button type="button" className="nav-item" {...props}>
      {icon}
      <span>{children}</span>
      {note && <small aria-hidden>{note}</small>}
    </button>
  );
}

/** A line of a list of things, such as keys or members. Its children are what can be done with it. */
export function ItemRow({
  icon,
  title,
  note,
  children,
}: {
  icon: ReactNode;
  title: ReactNode;
  note?: ReactNode;
  children?: ReactNode;
}): ReactNode {
  return (
    <li>
      {icon}
      <div>
        {title}
        <small>{note}</small>
      </div>
      {children}
    </li>
  );
}

/** A quiet button on such a line. `of` tells a screen reader which line. */
export function ItemButton({
  name,
  itemName,
  danger,
  ...props
}: { name: string; itemName: string; danger?: boolean } & ComponentProps<'button'>): ReactNode {
  return (
    <button
      type="button"
      className={danger ? 'button quiet danger' : 'button quiet'}
      aria-label={`${name} ${itemName}`}
      {...props}
    >
      {name}
    </button>
  );
}

/** Text to be copied, which selects itself. */
export function CopyField(props: { label: string; value: string; autoFocus?: boolean }): ReactNode {
  return <Field readOnly onFocus={({ target }) => target.select()} {...props} />;
}
