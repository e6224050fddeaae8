import { type ComponentType, type ReactNode, useEffect, useState } from 'react';

/**
 * A component whose code is fetched when it is first shown. Unlike React's `lazy`, it does not hold back
 * for 300 ms after a fallback, and a failed fetch leaves the fallback in place and is tried again next time.
 */
export function lazyComponent<Props extends object>(
  load: () => Promise<ComponentType<Props>>,
  Fallback: ComponentType<Props> = Loading,
): ComponentType<Props> {
  let loaded: ComponentType<Props> | undefined;
  return function LazyComponent(props: Props): ReactNode {
    const [Component, setComponent] = useState(() => loaded);
    useEffect(() => {
      load().then(
        (component) => setComponent(() => (loaded = component)),
        () => undefined,
      );
    }, []);
    return Component ? <Component {...props} /> : <Fallback {...props} />;
  };
}

function Loading(): ReactNode {
  return <p className="hint">Loading…</p>;
}
