import { residueRing } from '../../../algebra/construction/rings';
import { dicyclicGroup } from '../../../algebra/group/families';
import { LIBRARY_LIMIT, libraryGroup, libraryOfOrder } from '../../../algebra/group/library';
import { affineGroup, heisenbergGroup } from '../../../algebra/group/linear';
import { fromThomasWood } from '../../../algebra/group/thomas-wood';
import { towerGroup } from '../../../algebra/group/tower';
import { residueUnits } from '../../../algebra/group/units';
import { checkElementLimit } from '../../../algebra/limits';
import { subscript } from '../../../algebra/sub-and-superscripts';
import { readInteger } from '../../text/literals';
import type { Form } from '../form';
import type { Content } from '../structure';
import { linear, readOrder } from './groups';

function numbered(order: number, number: number): Content {
  return { kind: 'group', group: libraryGroup(order, number), title: libraryOfOrder(order)[number - 1].name };
}

/** The groups that a name and some numbers give. */
export const namedGroupForms: Form[] = [
  {
    name: 'SmallGroup',
    takes: 'ORDER, NUMBER',
    summary: `A group of order at most ${LIBRARY_LIMIT}, under its number in GAP`,
    example: 'SmallGroup(16,3)',
    build: ([order, number]) => numbered(readInteger(order, 1), readInteger(number, 1)),
  },
  {
    name: 'TWGroup',
    takes: 'ORDER, NUMBER',
    summary:
      'A group of order at most 32, under the number of Thomas and Wood, which SONATA also writes as GTW8_4. Its elements are those of the SmallGroup',
    example: 'TWGroup(8,4)',
    build(args) {
      const [order, number] = args.map((arg) => readInteger(arg, 1));
      return numbered(order, fromThomasWood(order, number));
    },
  },
  {
    name: 'DicyclicGroup',
    takes: 'ORDER',
    summary: 'The dicyclic group of this order, as GAP names it',
    example: 'DicyclicGroup(12)',
    build([order]) {
      const n = readOrder(order, 4);
      return { kind: 'group', group: dicyclicGroup(n), title: `Dic${subscript(n)}` };
    },
  },
  {
    name: 'SD',
    aliases: ['QD'],
    takes: 'n',
    indexed: true,
    summary: 'The semidihedral group of order n, a power of 2 from 16 up',
    example: 'SD16',
    build([order]) {
      const n = readInteger(order, 16);
      checkElementLimit(n, 'This semidihedral group');
      if (n & (n - 1)) order.refuse('The order of a semidihedral group is a power of 2.');
      return { kind: 'group', group: towerGroup(`a${n / 2}; b2 a>a${n / 4 - 1}`), title: `SD${subscript(n)}` };
    },
  },
  {
    name: 'U',
    takes: 'n',
    indexed: true,
    summary: 'The residues prime to n under multiplication. The residue 7 is named [7]',
    example: 'U(15)',
    build([modulus]) {
      const n = readInteger(modulus, 1);
      return { kind: 'group', group: residueUnits(n), title: `U(${n})` };
    },
  },
  {
    name: 'Heisenberg',
    takes: 'n',
    indexed: true,
    summary: 'The matrices [1 a c; 0 1 b; 0 0 1] modulo n, which are named (a,b,c)',
    example: 'Heisenberg(3)',
    build([modulus]) {
      const n = readInteger(modulus, 2);
      checkElementLimit(n ** 3, 'This Heisenberg group');
      return { kind: 'group', group: heisenbergGroup(residueRing(n)), title: `Heis(${n})` };
    },
  },
  linear('PSL', 'SL(n, q) modulo its scalar matrices', 'PSL(2,7)'),
  linear('PGL', 'GL(n, q) modulo its scalar matrices', 'PGL(2,5)'),
  {
    name: 'AGL',
    takes: '1, q',
    summary: 'The maps x ↦ ax + b on GF(q) with a ≠ 0',
    example: 'AGL(1,5)',
    build([dimension, order]) {
      if (readInteger(dimension) !== 1)
        dimension.refuse('AGL is available in dimension 1 only. AGL(2,3) is Hol(Z3^2).');
      const q = readInteger(order, 2);
      return { kind: 'group', group: affineGroup(q), title: `AGL(1,${q})` };
    },
  },
];
