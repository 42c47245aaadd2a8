import type { ReactNode } from 'react';
import type { Page, View } from '../kit/manifest';
import { Reveal } from '../kit/parts/Reveal';

/** These cover their answers one by one, or show only what defines the structure, or keep the answer for their last step. */
const COVERS_ITSELF = new Set(
  [
    'overview table lattices generators cosets morphisms census listing compare workbench egg-box hull identities',
    'properties elements ideals generated-ideal radicals commutators n-normal tests density',
    'orbits ideal-orbits golev hull-search',
  ].flatMap((line) => line.split(' ')),
);

/** A view or page. While answers are hidden, any other view than those is covered whole, so a new one gives nothing away. */
export function Covered({ view }: { view: View | Page }): ReactNode {
  const { name, Component } = view;
  if (!('suits' in view) || COVERS_ITSELF.has(name)) return <Component />;
  return (
    <Reveal name="the picture">
      <Component />
    </Reveal>
  );
}
