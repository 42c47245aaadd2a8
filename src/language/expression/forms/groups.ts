import { span } from '../../../algebra/group/closure';
import { cyclicGroup, dicyclicGroup, dihedralGroup, kleinGroup } from '../../../algebra/group/families';
import { linearGroup, type LinearKind } from '../../../algebra/group/linear';
import { checkedGroup, type Group } from '../../../algebra/group/group';
import { alternatingGroup, permutationGroup, symmetricGroup, type Cycles } from '../../../algebra/group/permutations';
import { typeName } from '../../../algebra/group/recognise';
import { normalityFailure, quotientSection, subgroupSection } from '../../../algebra/group/subgroups';
import { subscript } from '../../../algebra/sub-and-superscripts';
import { readSubset, readTable } from '../../text/elements';
import { readGroup, type Form } from '../form';
import { readInteger } from '../../text/literals';
import type { Source } from '../../text/source';
import { asGroup, asNGroup, type Content } from '../structure';

/** A group titled by its isomorphism type. */
export const recognised = (group: Group): Content => ({ kind: 'group', group, title: typeName(group) ?? 'Γ' });

function family(name: string, summary: string, build: (n: number) => Group, aliases: string[] = []): Form {
  return {
    name,
    aliases,
    takes: 'n',
    indexed: true,
    summary,
    example: `${name}4`,
    build([index]) {
      const n = readInteger(index, 1);
      return { kind: 'group', group: build(n), title: name + subscript(n) };
    },
  };
}

/** The n of a family whose member of order k·n is asked for by that order. */
export function readOrder(source: Source, k: number): number {
  const order = readInteger(source, k);
  if (order % k !== 0 && Number.isFinite(order)) source.refuse(`The order of this group must be a multiple of ${k}.`);
  return order / k;
}

export function linear(name: LinearKind, summary: string, example: string): Form {
  return {
    name,
    takes: 'n, q',
    summary,
    example,
    build([dimension, order]) {
      const [n, q] = [readInteger(dimension, 1), readInteger(order, 2)];
      return { kind: 'group', group: linearGroup(name, n, q), title: `${name}(${n},${q})` };
    },
  };
}

function readCycles(source: Source): Cycles {
  const cycles: number[][] = [];
  for (let rest = source; rest.length > 0; rest = rest.slice(rest.pastBracket(0))) {
    const cycle = rest.slice(0, rest.pastBracket(0));
    if (!/^\([\d\s,]*\)$/.test(cycle.text)) rest.refuse(`Expected a cycle such as (1,2,3) but found ${rest.quoted}.`);
    const points = cycle.text.match(/\d+/g)?.map(Number) ?? [];
    if (new Set(points).size < points.length) cycle.refuse(`The cycle ${cycle.quoted} repeats a point.`);
    cycles.push(points);
  }
  return cycles;
}

export const groupForms: Form[] = [
  family('Z', 'The cyclic group of order n; element k is the residue k', cyclicGroup, ['C', 'CyclicGroup']),
  family('D', 'The symmetries of the n-gon, of order 2n', dihedralGroup),
  family('Dic', 'The dicyclic group of order 4n', dicyclicGroup),
  family('S', 'The symmetric group on n points', symmetricGroup, ['SymmetricGroup']),
  family('A', 'The alternating group on n points', alternatingGroup, ['AlternatingGroup']),
  {
    name: 'Q',
    aliases: ['QuaternionGroup'],
    takes: 'n',
    indexed: true,
    summary: 'The generalised quaternion group of order n',
    example: 'Q8',
    build([order]) {
      const n = readOrder(order, 4);
      return { kind: 'group', group: dicyclicGroup(n), title: `Q${subscript(4 * n)}` };
    },
  },
  {
    name: 'V4',
    takes: '',
    summary: 'The Klein four-group',
    example: 'V4',
    build: () => ({ kind: 'group', group: kleinGroup(), title: 'V₄' }),
  },
  {
    name: 'DihedralGroup',
    takes: 'ORDER',
    summary: 'The dihedral group of this order, as GAP names it',
    example: 'DihedralGroup(8)',
    build([order]) {
      const n = readOrder(order, 2);
      return { kind: 'group', group: dihedralGroup(n), title: `D${subscript(n)}` };
    },
  },
  linear('SL', 'The n × n matrices of determinant 1 over GF(q)', 'SL(2,3)'),
  linear('GL', 'The invertible n × n matrices over GF(q)', 'GL(2,3)'),
  {
    name: 'perm',
    takes: 'PERMUTATION, …',
    summary: 'The group that some permutations generate',
    example: 'perm((1,2,3,4), (1,3))',
    build: (args) => recognised(permutationGroup(args.map(readCycles))),
  },
  {
    name: 'group',
    takes: 'TABLE',
    summary: 'The group with this table, which may also be the expression of an unchecked table',
    example: 'group([[0,1],[1,0]])',
    build: ([table], read) => recognised(table.inside('[') ? checkedGroup(readTable(table)) : asGroup(read(table))),
  },
  {
    name: 'subgroup',
    takes: 'G, SUBSET',
    summary: 'The subgroup that some elements generate, under their names in G',
    example: 'subgroup(S4, [(1 2 3), (1 2)])',
    build([source, subset], read) {
      const [group] = readGroup(source, read);
      return recognised(subgroupSection(group, span(group, readSubset(subset, group.names))).group);
    },
  },
  {
    name: 'factorgroup',
    takes: 'G, SUBSET',
    summary: 'The quotient by the subgroup that some elements generate, which must be normal',
    example: 'factorgroup(D4, [r^2])',
    build([source, subset], read) {
      const [group] = readGroup(source, read);
      const subgroup = span(group, readSubset(subset, group.names));
      const witness = normalityFailure(group, subgroup);
      if (witness) {
        const [h, g, conjugate] = [witness.h, witness.g, group.conjugate(witness.h, witness.g)].map(
          (x) => group.names[x],
        );
        subset.refuse(`This subgroup is not normal: it holds ${h} but not ${conjugate}, its conjugate by ${g}.`, {
          witness,
        });
      }
      return recognised(quotientSection(group, subgroup).group);
    },
  },
  {
    name: 'gamma',
    takes: 'N',
    summary: 'The group that a near-ring acts on: Γ for a near-ring of maps, and (N, +) for any other',
    example: 'gamma(I(S3))',
    build: ([nearRing], read) => recognised(asNGroup(read(nearRing)).group),
  },
];
