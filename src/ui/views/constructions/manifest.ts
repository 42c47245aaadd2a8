import type { Builder, Manifest } from '../../kit/manifest';
import { onDemand } from '../../kit/on-demand';
import { isMaps, isNearRing } from '../../kit/hooks/structure';

const Rings = onDemand(() => import('./RingBuilder'));
const Derived = onDemand(() => import('./DerivedBuilder'));

const byTable = (
  order: number,
  title: string,
  forms: readonly string[],
  start: Builder['start'],
  Component: Builder['Component'],
): Builder => ({
  title,
  group: 'Near-rings by table',
  order,
  suits: ({ form, kind }) => forms.includes(form) && kind !== 'group' && kind !== 'table',
  start,
  Component,
});

const ofMaps = (...entry: Parameters<typeof byTable>): Builder => ({
  ...byTable(...entry),
  group: 'Near-rings of maps',
});

/** A near-ring on screen that certainly has tables, and otherwise a small one. */
const tabulable: Builder['start'] = (_, { kind, expression }) => (kind === 'near-ring' ? expression : 'Zmod(4)');

export default {
  builders: [
    ofMaps(
      29,
      'Endomorphisms into a subgroup',
      ['restricted-endomorphisms'],
      (group) => `restricted-endomorphisms(${group}, [1])`,
      onDemand(() => import('./RestrictedBuilder')),
    ),
    ofMaps(
      35,
      'Compatible maps',
      ['compatible'],
      (group) => `compatible(${group})`,
      onDemand(() => import('./CompatibleBuilder')),
    ),
    ofMaps(
      36,
      'Local interpolation',
      ['interpolation'],
      (group, on) => `interpolation(${isMaps(on) ? on.expression : `P(${group})`}, 2)`,
      Derived,
    ),
    ofMaps(37, 'Embedding in M(Γ)', ['embedding'], (...on) => `embedding(${tabulable(...on)})`, Derived),
    byTable(
      49,
      'By its label',
      ['SmallNearRing', 'SmallUnitalNearRing'],
      () => 'SmallNearRing(8,3,1316)',
      onDemand(() => import('./LabelBuilder')),
    ),
    byTable(50, 'Integers modulo n', ['Zmod'], () => 'Zmod(12)', Rings),
    byTable(51, 'Finite field', ['GF'], () => 'GF(8)', Rings),
    byTable(52, 'Matrix ring', ['matrices', 'upper', 'strictly-upper'], () => 'matrices(2, GF(2))', Rings),
    byTable(
      53,
      'Dickson near-field',
      ['dickson'],
      () => 'dickson(3, 2)',
      onDemand(() => import('./DicksonBuilder')),
    ),
    byTable(
      54,
      'Exceptional near-field',
      ['exceptional'],
      () => 'exceptional(1)',
      onDemand(() => import('./ExceptionalBuilder')),
    ),
    byTable(
      55,
      'Planar near-ring',
      ['planar'],
      () => 'planar(Z7, x -> 2x)',
      onDemand(() => import('./PlanarBuilder')),
    ),
    byTable(
      56,
      'Direct product',
      ['product'],
      (...on) => `${tabulable(...on)} x GF(2)`,
      onDemand(() => import('./ProductBuilder')),
    ),
    byTable(57, 'Quotient near-ring', ['quotient'], (...on) => `quotient(${tabulable(...on)}, [])`, Derived),
    byTable(
      58,
      'Sub-near-ring',
      ['subnearring'],
      (...on) =>
        `subnearring(${tabulable(...on)}, [${on[1].kind === 'near-ring' ? (on[1].group?.generators[0] ?? '') : 2}])`,
      Derived,
    ),
  ],
  sections: [
    { title: 'Built from it', order: 90, suits: isNearRing, Component: onDemand(() => import('./BuiltFromIt')) },
  ],
} satisfies Manifest;
