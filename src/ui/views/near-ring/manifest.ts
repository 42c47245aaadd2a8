import type { Manifest } from '../../kit/manifest';
import { onDemand } from '../../kit/on-demand';
import { isMaps, isNearRing } from '../../kit/hooks/structure';
import { morphismCounts } from '../../panels/exports';
import { NEAR_RING_LATTICES } from './lattice-kinds';

const common = { topic: 'structure', suits: isNearRing } as const;

export default {
  views: [
    {
      ...common,
      name: 'properties',
      title: 'Properties',
      order: 50,
      async exports({ screen, ask }) {
        const { answer } = await ask('definitions-of-properties', [], '');
        return answer?.value.flatMap(({ name, question }) => (name === screen.property ? question : [])) ?? [];
      },
      Component: onDemand(() => import('./PropertiesView')),
    },
    {
      ...common,
      name: 'elements',
      title: 'Elements',
      order: 51,
      async exports({ screen, ask }) {
        if (screen.kind === 'decomposition') return ['zero-symmetric-part'];
        if (screen.kind === 'quasiregular') return ['quasiregular-elements'];
        if (screen.kind === 'distributor') return ['distributors'];
        const { answer } = await ask('kinds-of-elements', [], '');
        return [answer?.value.find(({ kind }) => kind === screen.kind)?.question ?? 'idempotents'];
      },
      Component: onDemand(() => import('./ElementsView')),
    },
    {
      ...common,
      name: 'ideals',
      title: 'Ideals',
      order: 52,
      exports: ({ screen }) => [NEAR_RING_LATTICES.find((kind) => kind === screen.lattice) ?? 'ideals'],
      Component: onDemand(() => import('./IdealsView')),
    },
    {
      ...common,
      name: 'generated-ideal',
      title: 'Generate an ideal',
      order: 53,
      exports: ({ selected }) => [`generated-ideal([${selected}])`],
      Component: onDemand(() => import('./GenerateView')),
    },
    {
      ...common,
      name: 'annihilators',
      title: 'Annihilators',
      order: 53.5,
      suits: isMaps,
      Component: onDemand(() => import('./AnnihilatorsView')),
    },
    {
      ...common,
      name: 'radicals',
      title: 'Radicals',
      order: 54,
      exports: () => ['radical(0)', 'radical(1/2)', 'radical(1)', 'radical(2)'],
      Component: onDemand(() => import('./RadicalsView')),
    },
    {
      ...common,
      name: 'morphisms',
      title: 'Morphisms',
      topic: 'likeness',
      order: 74,
      exports: morphismCounts,
      Component: onDemand(() => import('./MorphismsView')),
    },
    {
      ...common,
      name: 'design',
      title: 'Design',
      order: 55,
      // A near-ring of maps has many views already, and is seldom planar. Tabulated, it has this one too.
      suits: (structure) => isNearRing(structure) && !isMaps(structure),
      async exports({ screen, ask }) {
        if (!(await ask('is-planar')).answer?.value) return ['is-planar'];
        return ['is-planar', screen.blocks === 'with-zero' ? 'is-circular(with-zero)' : 'is-circular'];
      },
      Component: onDemand(() => import('./DesignView')),
    },
  ],
  portraits: [
    { order: 10, suits: isMaps, Component: onDemand(() => import('../../panels/structure/StructurePicture')) },
  ],
  sections: [
    { title: 'The near-ring', order: 15, suits: isNearRing, Component: onDemand(() => import('./Summary')) },
    {
      title: 'Kind of $N$-group',
      part: 'action',
      order: 58,
      suits: isNearRing,
      Component: onDemand(() => import('./NGroupKinds')),
    },
  ],
} satisfies Manifest;
