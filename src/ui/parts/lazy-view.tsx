import { type ComponentType, type ReactNode, useEffect, useState } from "react";

/**
 * A view whose code is loaded when it is first drawn; `meanwhile` stands in for it until then.
 * Not React's `lazy`: a Suspense boundary that has shown its fallback holds the content back for 300 ms.
 */
export function lazyView<Props extends object>(
  load: () => Promise<ComponentType<Props>>,
): ComponentType<Props & { meanwhile?: ReactNode }> {
  let loaded: ComponentType<Props> | undefined;
  return function LazyView(props): ReactNode {
    const [View, setView] = useState(() => loaded);
    useEffect(() => {
      if (View) return;
      load().then(
        (view) => {
          loaded = view;
          setView(() => view);
        },
        // Thrown while drawing, it reaches the error boundary.
        (error: unknown) =>
          setView(() => {
            throw error;
          }),
      );
    }, [View]);
    return View ? <View {...props} /> : props.meanwhile;
  };
}
