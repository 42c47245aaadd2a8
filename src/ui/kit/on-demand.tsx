import { useEffect, useState, type ComponentType, type ReactNode } from 'react';

export type OnDemand<Props = object> = ComponentType<Props> & { preload(): Promise<unknown> };

const NOT_LOADED = 'its code did not load. The connection may be down, or the site may have a new version.';

/**
 * A component whose code loads when it is first shown. Unlike React's `lazy` it can be loaded ahead, and it shows the
 * moment that it arrives, where Suspense would hold it back for 300 ms.
 */
export function onDemand<Props extends object>(
  load: () => Promise<{ default: ComponentType<Props> }>,
): OnDemand<Props> {
  let Loaded: ComponentType<Props> | undefined;
  const preload = async (): Promise<unknown> => (Loaded ??= (await load()).default);
  function Loading(props: Props): ReactNode {
    const [{ Arrived, failure }, setOutcome] = useState<{ Arrived?: typeof Loaded; failure?: unknown }>({
      Arrived: Loaded,
    });
    useEffect(() => {
      if (!Arrived)
        preload().then(
          () => setOutcome({ Arrived: Loaded }),
          (cause: unknown) => setOutcome({ failure: new Error(NOT_LOADED, { cause }) }),
        );
    }, [Arrived]);
    if (failure) throw failure;
    return Arrived ? <Arrived {...props} /> : <div aria-busy />;
  }
  return Object.assign(Loading, { preload });
}
