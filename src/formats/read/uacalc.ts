import { ELEMENT_LIMIT } from '../../algebra/limits';
import { Refusal } from '../../algebra/refusal';
import { GENERATORS_MARK } from '../marks';
import { algebraContents, type AlgebraOperation } from './algebra';
import type { Decisions } from './decisions';
import type { Contents } from './operation';
import { occurrences, quoted } from './rows';
import { visitXml, type XmlElement } from './xml';

export const isXml = (text: string): boolean =>
  /^\s*<(?:\?xml|!--|!doctype|algebra|basicAlgebra|svg|[\w:]+(?: [^<>]{0,999})?>\s*<\w[^]*<\/)/i.test(
    text.slice(0, 100_000),
  );

interface Algebra {
  title: string;
  /** The name of its element, such as `productAlgebra`. Only a basic algebra has tables. */
  kind: string;
  size: number;
  names: string[];
  marked: boolean;
  operations: (Omit<AlgebraOperation, 'values'> & { rows: { index: number; values: string }[] })[];
}

const blank = (): Algebra => ({ title: '', kind: '', size: NaN, names: [], marked: false, operations: [] });

/** One of the algebras in a file of the Universal Algebra Calculator. */
export function uacalcContents(text: string, decisions: Decisions): Contents {
  const algebras: Algebra[] = [];
  let [algebra, root] = [blank(), ''];
  let [name, arity, rows] = ['', NaN, [] as { index: number; values: string }[]];
  visitXml(text, (element, parents) => {
    const content = element.text.trim();
    root = element.name;
    if (element.name === 'cardinality') algebra.size ||= Number(content);
    else if (element.name === 'algName') algebra.title ||= content;
    else if (element.name === 'desc') algebra.marked = content.endsWith(GENERATORS_MARK);
    else if (element.name === 'elem') algebra.names.push(content);
    else if (element.name === 'opName') name = content;
    else if (element.name === 'arity') arity = Number(content);
    else if (element.name === 'row')
      rows.push({
        index: Number(/^\[(\d+)\]$/.exec(element.attributes.r ?? '')?.[1] ?? rows.length),
        values: content.replace(/,$/, ''),
      });
    else if (element.name === 'op') {
      algebra.operations.push({ name, arity, place: `operation ${algebra.operations.length + 1}`, rows });
      [name, arity, rows] = ['', NaN, []];
    } else if (isAlgebra(element) && !parents.some(isAlgebra)) {
      algebras.push({ ...algebra, kind: element.name });
      algebra = blank();
    }
  });
  if (algebras.length === 0)
    throw new Refusal(
      root === 'svg'
        ? 'This is a picture (SVG), from which no table can be read.'
        : /^algebra/.test(root)
          ? 'This file of UACalc holds no algebra.'
          : `This is XML whose outermost element is <${root.slice(0, 40)}>. Of XML, only the files of UACalc, Mace4, Group Explorer and OpenDocument are read.`,
    );
  const titles = algebras.map(
    ({ title, size }, i) => `${title.slice(0, 60) || `Algebra ${i + 1}`}${size ? `, of order ${size}` : ''}`,
  );
  const { kind, size, names, marked, operations } = algebras[decisions.pick('algebra', titles)];
  if (kind !== 'basicAlgebra')
    throw new Refusal(
      `This file describes a ${kind.slice(0, 40)} without its tables. In UACalc, save it as a basic algebra.`,
    );
  const joined = operations.map(({ rows, ...operation }) => {
    if (operation.arity === 2) checkRows(operation.name, rows, size);
    return { ...operation, values: rows.map((row) => row.values).join() };
  });
  return { ...algebraContents(size, joined, marked, decisions), names: names.length > 0 ? names : undefined };
}

const isAlgebra = ({ name }: XmlElement): boolean => name.endsWith('Algebra') || name === 'subalgebra';

/** Sorts the rows of a table by the numbers that they carry, and refuses one that is missing or of the wrong length. */
function checkRows(name: string, rows: { index: number; values: string }[], size: number): void {
  if (rows.length === 1 || !(size <= ELEMENT_LIMIT)) return;
  rows
    .sort((a, b) => a.index - b.index)
    .forEach(({ index, values }, a) => {
      const count = occurrences(values, ',') + 1;
      if (index !== a)
        throw new Refusal(`Row ${Math.min(a, index)} of ${quoted(name)} is ${index > a ? 'missing' : 'given twice'}.`);
      if (count !== size)
        throw new Refusal(`Row ${a} of ${quoted(name)} should have ${size} entries but has ${count}.`);
    });
}
