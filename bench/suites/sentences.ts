import { catalogue } from '../../src/algebra/group/catalogue';
import { forgetStructures } from '../../src/language/expression/evaluate';
import { asking, valueOf, type Figure } from '../figure';

/** Lists every class to order 15 and tests the sentence on it. */
const overTheCensus =
  (sentence: string): Figure['prepare'] =>
  () => {
    forgetStructures();
    const groups = catalogue().filter(({ id }) => id[0] <= 15);
    const question = `count(near-ring-classes(${JSON.stringify(sentence)}))`;
    return () => {
      const count = groups.reduce((sum, { expression }) => sum + Number(valueOf(expression, question)), 0);
      return `${count.toLocaleString('en')} classes satisfy it`;
    };
  };

const row = (name: string, sentence: string, targetMs: number): Figure => ({
  name: `${name}, over every near-ring to order 15`,
  targetMs,
  prepare: overTheCensus(sentence),
});

export const figures: Figure[] = [
  row('A sentence of three variables', 'x*y = 0 -> x*z*y = 0', 1000),
  row('A sentence of three variables that never fails', '(x + y)*z = x*z + y*z', 1000),
  row('A sentence with a derivation', 'exists derivation d != 0: forall x y: d(x)*y = y*d(x)', 5000),
  row('A sentence about all derivations', 'forall derivation d: d(x*y) = d(x)*y + x*d(y)', 5000),
  row('A sentence about quasiregular elements', 'quasiregular(x) -> nilpotent(x)', 5000),
  {
    name: 'A conjecture that survives the census and the constructions',
    prepare: asking('', 'smallest-near-ring(["equiprime"], [], "3-prime")'),
  },
  {
    name: 'A map of six properties',
    prepare: asking('', 'property-map(["integral", "near-field", "prime", "3-prime", "3-semiprime", "equiprime"])'),
  },
  { name: 'The derivations of E(D4)', prepare: asking('E(D4)', 'count(derivations)') },
];
