import { declared, type LatticeChoice, type Manifest } from '../../kit/manifest';
import { onDemand } from '../../kit/on-demand';
import { isGroup, isNearRing } from '../../kit/hooks/structure';

const lattices: LatticeChoice[] = [
  { kind: 'subgroups', order: 10, title: () => 'Subgroups', suits: isGroup },
  { kind: 'normal-subgroups', order: 20, title: () => 'Normal subgroups', suits: isGroup },
  { kind: 'n-subgroups', order: 10, title: () => '$N$-subgroups', suits: isNearRing },
  { kind: 'n-normal-subgroups', order: 20, title: () => 'Congruences', suits: isNearRing },
];

export default {
  views: [
    {
      name: 'lattices',
      title: 'Lattices',
      order: 18,
      suits: ({ group }) => group !== null,
      asksFirst: (structure, { lattice }) =>
        lattices.flatMap(({ kind, suits }) =>
          suits(structure) && (lattice ?? kind) === kind ? `lattice(${kind})` : [],
        ),
      exports({ structure, screen }) {
        const kinds = declared('lattices').flatMap(({ kind, suits }) => (suits(structure) ? kind : []));
        const chosen = kinds.find((kind) => kind === screen.lattice);
        return chosen ? [chosen] : kinds.slice(0, 2);
      },
      Component: onDemand(() => import('./LatticesView')),
    },
  ],
  lattices,
} satisfies Manifest;
