import { Evaluator } from '../../algebra/identity/evaluator';
import { compile } from '../../algebra/identity/program';
import { checkReduction, readTruthValues, reduce, type Reduction } from '../../algebra/identity/reduction';
import { asRing, isCommutative, type Ring } from '../../algebra/identity/ring';
import { ELEMENT_LIMIT, limitText, TEXT_LIMIT } from '../../algebra/limits';
import { Refusal } from '../../algebra/refusal';
import { Decisions } from '../../formats/read/decisions';
import { decode, tidy } from '../../formats/read/decode';
import { parseFormula } from '../../language/identity/cnf';
import { TYPED, variableProse, writeIdentity } from '../../language/identity/writing';
import { readString } from '../../language/text/literals';
import { counted, type Prose } from '../../language/prose/prose';
import { question, type Answer, type Context, type Subject } from '../question';
import { nothing } from '../subjects';
import { truthOf } from './decision';
import { preview, readQuoted } from './quoted';
import { formulaProse, reductionSteps, ringFacts } from './reduction-steps';
import { bruteForceOf } from './report';
import { anAlgebra, type Setting } from './setting';
import { abridged, Writer } from './writer';

function ringOf({ algebra, signature }: Setting, { convention }: Pick<Context, 'convention'>): Ring {
  if (!algebra)
    throw new Refusal(
      `This near-ring is too large to tabulate: it has more elements than the limit of ${limitText(ELEMENT_LIMIT)}.`,
    );
  const ring = asRing(algebra(convention));
  if (!ring)
    throw new Refusal(`This ${signature.kind} is not a ring. The reduction needs a ring that is not nilpotent.`);
  return ring;
}

const aRing: Subject<Setting> = {
  ...anAlgebra,
  name: 'a ring',
  view(structure) {
    const setting = anAlgebra.view(structure);
    ringOf(setting, { convention: 'right' });
    return setting;
  },
};

const reductionOf = (setting: Setting, context: Context): Reduction =>
  reduce(ringOf(setting, context), readQuoted(context.args[0], parseFormula));

/** The identity as it is typed, or null if it is longer than this. */
function typed({ identity }: Reduction, limit: number): string | null {
  const text = writeIdentity(identity, TYPED, limit);
  return text.length > limit || text.includes('…') ? null : text;
}

export interface Satisfiability extends Answer<boolean | null> {
  certainty: 'proved' | 'undecided';
  evaluations: number;
  witness?: Record<string, boolean>;
}

/** How one truth value was read off, in prose. */
export interface ReadingRow {
  variable: Prose;
  values: Prose;
  selected: Prose;
  product: Prose;
  truth: boolean;
}

function satisfiability(
  reduction: Reduction,
  { say, progress }: Context,
): { answer: Satisfiability; rows: ReadingRow[] } {
  const { ring, formula, identity, selector } = reduction;
  const outcome = checkReduction(reduction, progress);
  const { counterexample, evaluations, complete } = outcome;
  const base = {
    value: complete ? !truthOf(outcome) : null,
    certainty: complete ? 'proved' : 'undecided',
    evaluations,
  } as const;
  if (!counterexample) {
    const how = outcome.narrowed ? ' Two values for each variable were enough to show that (Polach, Lemma 3.6).' : '';
    const reason = complete
      ? `The identity $F = 0$ holds in the ring, so nothing satisfies the formula.${how}`
      : 'There are too many assignments to try them all, and guessing found none with $F ≠ 0$. That proves nothing.';
    return { answer: { ...base, reason }, rows: [] };
  }
  const write = new Writer(identity, say);
  const readings = readTruthValues(reduction, counterexample);
  const arity = selector.variables.length;
  const rows = readings.map(({ selected, before, product, truth }, i) => ({
    variable: variableProse(formula.variables[i]),
    values: write.values([...counterexample.entries()].slice(i * arity, (i + 1) * arity)),
    selected: say.element(selected),
    product: `${say.operand(before)}·${say.operand(selected)} = ${say.element(product)}`,
    truth,
  }));
  const value = new Evaluator(compile(identity), ring).assign(counterexample).left;
  const truths = abridged(
    rows.map(({ variable, truth }) => `$${variable}$ ${truth}`),
    9,
  ).join(', ');
  const reason = `The identity $F = 0$ fails: $F = ${say.element(value)}$ at ${write.assignment(counterexample, ring.zero)}.${truths && ` That makes ${truths}.`}`;
  const witness = Object.fromEntries(formula.variables.map((name, i) => [name, readings[i].truth]));
  return { answer: { ...base, reason, witness }, rows };
}

export const reductionQuestions = {
  'formula-identity': question({
    of: aRing,
    takes: 'FORMULA',
    summary:
      'An identity that holds in a ring that is not nilpotent just when a CNF formula, typed or in DIMACS, cannot be satisfied',
    answer(setting, context) {
      const value = typed(reductionOf(setting, context), TEXT_LIMIT);
      if (value === null)
        throw new Refusal(`Written out, this identity is longer than the limit of ${limitText(TEXT_LIMIT, 'bytes')}.`);
      return { value };
    },
  }),
  'is-satisfiable': question({
    of: aRing,
    takes: 'FORMULA',
    summary:
      'Whether a CNF formula can be satisfied, found by checking its `formula-identity`; null if that is undecided',
    answer: (setting, context) => satisfiability(reductionOf(setting, context), context).answer,
  }),
  'formula-preview': question({
    of: nothing,
    takes: 'FORMULA',
    internal: true,
    summary: 'A CNF formula typeset, or its syntax error',
    answer: (_, { args }) => ({
      value: preview(args[0], (text) => {
        const formula = parseFormula(text);
        const size = `${counted(formula.variables.length, 'variable')}, ${counted(formula.clauses.length, 'clause')}`;
        return { typeset: formulaProse(formula), size };
      }),
    }),
  }),
  'formula-file': question({
    of: nothing,
    takes: 'BASE64',
    internal: true,
    summary: 'The text of a file that holds a formula, whatever its encoding',
    answer(_, { args }) {
      const bytes = Uint8Array.from(atob(readString(args[0])), (c) => c.charCodeAt(0));
      return { value: tidy(decode(bytes, new Decisions({}))) };
    },
  }),
  'reduction-ring': question({
    of: aRing,
    internal: true,
    summary: 'What the reduction uses of a ring',
    answer: (setting, context) => ({ value: ringFacts(ringOf(setting, context), context.say) }),
  }),
  'reduction-steps': question({
    of: aRing,
    takes: 'FORMULA',
    internal: true,
    summary: 'The term of a CNF formula, built step by step, and as text if it is short enough for a link',
    answer(setting, context) {
      const reduction = reductionOf(setting, context);
      return { value: reductionSteps(reduction, context.say), identity: typed(reduction, 20_000) };
    },
  }),
  'reduction-check': question({
    of: aRing,
    takes: 'FORMULA',
    internal: true,
    summary: 'The verdict on the term of a CNF formula, and how truth values are read off its counterexample',
    answer(setting, context) {
      const reduction = reductionOf(setting, context);
      const { answer, rows } = satisfiability(reduction, context);
      const vanishing = isCommutative(reduction.ring) ? 'is not zero' : 'lies outside $J$';
      const reading = `Start with $e$ as the value of $F$. A variable is true if $e·f$ ${vanishing}, and that product then becomes $e$.`;
      return {
        ...answer,
        rows,
        reading,
        bruteForce: bruteForceOf(reduction.ring.size, reduction.identity.variables.length),
      };
    },
  }),
};
