import type { Identity, Term } from '../../algebra/identity/term';
import { literal, type Prose } from '../prose/prose';

/** How the parts of a term are spelt: for the parser, or for a page. */
export interface Spelling {
  variable(name: string): string;
  constant(element: number): string;
  exponent(count: number): string;
  minus: string;
  /** What stands between two factors. */
  times(left: string, right: string): string;
}

export const TYPED: Spelling = {
  variable: (name) => name,
  constant: (element) => `#${element}`,
  exponent: (count) => `^${count}`,
  minus: '-',
  times: () => '*',
};

/** x1 as x₁, and a longer name as it is. */
export const variableProse = (name: string): Prose => literal(name).replace(/(?<=\D)\d+$/, '_{$&}');

/** A constant keeps its #, which keeps the element e apart from a variable e. */
export const typeset = (constant: (element: number) => Prose): Spelling => ({
  variable: variableProse,
  constant: (element) => {
    const name = constant(element);
    return /^(?:\d+|\p{L}|[([].*[)\]])$/u.test(name) ? `#${name}` : `#(${name})`;
  },
  exponent: (count) => `^{${String(count).replace('-', '−')}}`,
  minus: '−',
  times: (left, right) => (/^[#\d]/.test(right) || /^[#\d]/.test(left) ? '·' : ''),
});

const Binding = { sum: 0, signed: 1, product: 2, power: 3, atom: 4 };

/**
 * A term as text, with only the brackets that it needs. Past about `limit` characters the rest of each sum or product
 * becomes “…”. `rename` may give a subterm a name of its own.
 */
export function writeTerm(
  term: Term,
  { variables, multiplicative }: Pick<Identity, 'variables' | 'multiplicative'>,
  spelling: Spelling,
  limit = Infinity,
  rename?: (term: Term) => string | undefined,
): string {
  const { minus } = spelling;
  let room = limit;
  const spent = (text: string): string => {
    room -= text.length;
    return text;
  };

  function joined(
    parts: readonly Term[],
    write: (part: Term) => string,
    between: (left: string, right: string) => string,
  ): string {
    let [text, last] = ['', ''];
    for (const part of parts) {
      if (room < 0 && text !== '') return `${text} …`;
      const next = write(part);
      text += text === '' ? next : between(last, next);
      room--;
      last = next;
    }
    return text;
  }
  const product = (parts: readonly Term[]): string =>
    joined(
      parts,
      (part) => within(part, Binding.power),
      (left, right) => spelling.times(left, right) + right,
    );
  const sum = (parts: readonly Term[]): string =>
    joined(
      parts,
      (part) => within(part, Binding.signed),
      (_, right) => (right.startsWith(minus) ? ` ${minus} ${right.slice(1)}` : ` + ${right}`),
    );
  const raised = (of: Term, count: number): [string, number] => [
    within(of, Binding.atom) + spent(spelling.exponent(count)),
    Binding.power,
  ];

  function written(part: Term): [text: string, binding: number] {
    const name = rename?.(part);
    if (name) return [spent(name), Binding.atom];
    switch (part.kind) {
      case 'zero':
      case 'one':
        return [spent(part.kind === 'one' || multiplicative ? '1' : '0'), Binding.atom];
      case 'variable':
        return [spent(spelling.variable(variables[part.index])), Binding.atom];
      case 'constant':
        return [spent(spelling.constant(part.element)), Binding.atom];
      case 'commutator':
        return [
          `[${joined(
            part.parts,
            (each) => within(each, Binding.sum),
            (_, right) => `, ${right}`,
          )}]`,
          Binding.atom,
        ];
      case 'sum':
        return multiplicative ? [product(part.parts), Binding.product] : [sum(part.parts), Binding.sum];
      case 'product':
        return [product(part.parts), Binding.product];
      case 'power':
        return raised(part.of, part.count);
      case 'multiple': {
        if (multiplicative) return raised(part.of, part.count);
        if (part.count === 0) return ['0', Binding.atom];
        const [sign, size] = [part.count < 0 ? minus : '', String(Math.abs(part.count))];
        if (part.of.kind === 'one') return [sign + size, Binding.signed];
        const of = within(part.of, Binding.product);
        return [
          size === '1' ? sign + of : sign + size + (/^[#\d]/.test(of) ? spelling.times(size, of) : '') + of,
          Binding.signed,
        ];
      }
    }
  }

  function within(part: Term, least: number): string {
    const [text, binding] = written(part);
    return binding < least ? `(${text})` : text;
  }
  return within(term, Binding.sum);
}

export const writeIdentity = (identity: Identity, spelling: Spelling, limit?: number): string =>
  [identity.left, identity.right].map((side) => writeTerm(side, identity, spelling, limit)).join(' = ');
