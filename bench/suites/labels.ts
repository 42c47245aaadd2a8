import { Numbering } from '../../src/algebra/census/numbering';
import { catalogue, smallGroup, type GroupId } from '../../src/algebra/group/catalogue';
import { Group } from '../../src/algebra/group/group';
import { asking, valueOf, type Figure } from '../figure';

/** A fresh copy of the group, so that no run has the search or the automorphisms of another. */
const numbered = (id: GroupId): Numbering =>
  new Numbering(new Group(smallGroup(...id).table), id[0] <= 15 ? 'all' : 'unital');

const firstLabel = (name: string, id: GroupId): Figure => ({
  name: `The first label on ${name}, with the search and the sorting`,
  targetMs: 200,
  prepare: () => () => {
    const numbering = numbered(id);
    numbering.find(numbering.nearRingAt(numbering.count >> 1).times);
    return `${numbering.count.toLocaleString('en')} classes`;
  },
});

export const figures: Figure[] = [
  firstLabel('D6', [12, 4]),
  firstLabel('Z2³', [8, 5]),
  firstLabel('Z15', [15, 1]),
  firstLabel('Z3³ with identity', [27, 5]),
  firstLabel('Z2⁴ with identity', [16, 14]),
  {
    name: 'A further label on Z2⁴',
    targetMs: 200,
    prepare: () => (valueOf('Zmod(2)^4', 'label'), asking('GF(16)', 'label')()),
  },
  {
    name: 'Numbering all classes to order 15',
    prepare: () => () => catalogue().forEach(({ id }) => id[0] <= 15 && numbered(id)),
  },
  {
    name: 'Counting the classes of a Ferrero pair of order 1,021',
    prepare: asking('planar(Z1021, x -> -x)', 'count(planar-classes)'),
  },
  { name: 'Whether the design of that pair is circular', prepare: asking('planar(Z1021, x -> -x)', 'is-circular') },
];
