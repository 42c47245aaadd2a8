import { finiteField } from '../../../algebra/construction/field';
import { matrixRing, residueRing, type MatrixShape } from '../../../algebra/construction/rings';
import { ringFailure } from '../../../algebra/near-ring/properties';
import { subscript } from '../../../algebra/sub-and-superscripts';
import { readAs, type Form } from '../form';
import { readInteger } from '../../text/literals';
import type { Source } from '../../text/source';
import { asNearRing } from '../structure';

/** A whole number, which may be written as a power such as 2^5. */
function readPower(source: Source): number {
  const caret = source.text.indexOf('^');
  if (caret < 0) return readInteger(source, 2);
  return readInteger(source.slice(0, caret), 2) ** readInteger(source.slice(caret + 1), 1);
}

function matrices(name: MatrixShape, letter: string, summary: string, example: string): Form {
  return {
    name,
    takes: 'n, R',
    summary,
    example,
    build([rows, entries], read) {
      const n = readInteger(rows, 1);
      const [ring, title] = readAs(asNearRing, entries, read);
      if (ringFailure(ring) !== null)
        entries.refuse(
          `The entries must come from a ring, but ${title} is not ${ring.group.isAbelian() ? 'distributive' : 'abelian'}.`,
        );
      return { kind: 'near-ring', nearRing: matrixRing(n, ring, name), title: `${letter}${subscript(n)}(${title})` };
    },
  };
}

export const ringForms: Form[] = [
  {
    name: 'Zmod',
    takes: 'n',
    indexed: true,
    summary: 'The ring of integers modulo n; element k is the residue k',
    example: 'Zmod(12)',
    build([modulus]) {
      const n = readInteger(modulus, 1);
      return { kind: 'near-ring', nearRing: residueRing(n), title: `ℤ/${n}ℤ` };
    },
  },
  {
    name: 'GF',
    takes: 'q',
    indexed: true,
    summary: 'The field with q elements, which are polynomials in a primitive element t',
    example: 'GF(8)',
    build([order]) {
      const q = readPower(order);
      return { kind: 'near-ring', nearRing: finiteField(q), title: `GF(${q})` };
    },
  },
  matrices('matrices', 'M', 'The n × n matrices over a ring', 'matrices(2, GF(2))'),
  matrices('upper', 'T', 'The upper triangular n × n matrices over a ring', 'upper(2, GF(3))'),
  matrices(
    'strictly-upper',
    'N',
    'The strictly upper triangular n × n matrices over a ring, which form a nilpotent ring',
    'strictly-upper(3, GF(2))',
  ),
];
