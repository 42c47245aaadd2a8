import type { Signature } from './identity';

export interface NamedLaw {
  name: string;
  text: string;
}

const laws = (texts: Record<string, string>): NamedLaw[] =>
  Object.entries(texts).map(([name, text]) => ({ name, text }));

/** A law's name describes its text, so it is the same in both conventions. */
export const NAMED_LAWS: Record<Signature['kind'], NamedLaw[]> = {
  group: laws({
    Abelian: 'x*y = y*x',
    'Exponent 2': 'x^2 = 1',
    'Exponent dividing 4': 'x^4 = 1',
    'Exponent dividing 6': 'x^6 = 1',
    'Squares commute': '[x^2, y^2] = 1',
    'Squares are central': '[x^2, y] = 1',
    'Cubing is an endomorphism': '(x*y)^3 = x^3*y^3',
    'Class at most 2': '[x, y, z] = 1',
    'Class at most 3': '[x, y, z, w] = 1',
    '2-Engel': '[x, y, y] = 1',
    Metabelian: '[[x, y], [z, w]] = 1',
  }),
  semigroup: laws({
    Commutative: 'x*y = y*x',
    Band: 'x^2 = x',
    'Rectangular band': 'x*y*x = x',
    'Left zero': 'x*y = x',
    'Right zero': 'x*y = y',
    Null: 'x*y = z*w',
    Medial: 'x*y*z*w = x*z*y*w',
    'Left regular': 'x*y*x = x*y',
    'Right regular': 'x*y*x = y*x',
    'Squares are idempotent': 'x^4 = x^2',
  }),
  'near-ring': laws({
    'Left distributive': 'x*(y + z) = x*y + x*z',
    'Right distributive': '(x + y)*z = x*z + y*z',
    'Abelian addition': 'x + y = y + x',
    Commutative: 'x*y = y*x',
    'Zero absorbs on the right': 'x*0 = 0',
    'Zero absorbs on the left': '0*x = 0',
    Boolean: 'x^2 = x',
    Tripotent: 'x^3 = x',
    'Right permutable': 'x*y*z = x*z*y',
    'Left permutable': 'x*y*z = y*x*z',
    Medial: 'x*y*z*w = x*z*y*w',
    'Products of three vanish': 'x*y*z = 0',
    'Hall’s identity': '(x*y - y*x)^2*z = z*(x*y - y*x)^2',
  }),
};
