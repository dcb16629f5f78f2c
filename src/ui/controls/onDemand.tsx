import { type ComponentType, type ReactNode, startTransition, useEffect, useState } from 'react';

/** A component whose code is fetched when it is first shown. React's own `lazy` would hold it back for 300 ms. */
export function onDemand<Props extends object>(
  load: () => Promise<{ default: ComponentType<Props> }>,
): (props: Props) => ReactNode {
  let loaded: ComponentType<Props> | undefined;
  const fetchCode = async (): Promise<ComponentType<Props>> => (loaded ??= (await load()).default);
  return function OnDemand(props) {
    const [{ Content, failure }, setState] = useState<{ Content?: ComponentType<Props>; failure?: Error }>({
      Content: loaded,
    });
    useEffect(() => {
      if (Content) return;
      fetchCode().then(
        (fetched) => startTransition(() => setState({ Content: fetched })),
        (error: Error) => setState({ failure: error }),
      );
    }, [Content]);
    if (failure) throw failure;
    return Content && <Content {...props} />;
  };
}
