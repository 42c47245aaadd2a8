import type { Group } from '../../algebra/group/group';
import { addMaps, compose, negateMap, type Values } from '../../algebra/group/maps';
import { difference, secondDifference } from '../../algebra/n-group/n-normal';
import { readElement } from '../../language/text/elements';
import { readString } from '../../language/text/literals';
import type { Prose } from '../../language/prose/prose';
import { Source } from '../../language/text/source';
import type { Wording } from '../../language/prose/wording';
import { question } from '../question';
import { anNGroup } from '../subjects';
import { readAction } from './arguments';

/** One rule of section 4 on the reader's values. The two sides are computed separately. */
export interface WorkedRule {
  name: string;
  statement: Prose;
  sides: [left: Prose, right: Prose];
  values: [left: number, right: number];
}

const square = (group: Group, entry: (row: number, column: number) => number): number[][] =>
  group.elements().map((row) => group.elements().map((column) => entry(row, column)));

function workedRules(group: Group, f: Values, g: Values, [x, a, b]: number[], say: Wording): WorkedRule[] {
  const at = (name: Prose, ...points: number[]): Prose => points.reduce((text, point) => say.at(text, point), name);
  const sum = (...terms: number[]): number => terms.reduce((left, right) => group.add(left, right));
  const [o, minus] = [say.operand, (y: number): number => group.negate(y)];
  const d = (h: Values, point: number, direction: number): number => difference(group, h, point, direction);
  const rule = (name: string, statement: Prose, left: [Prose, number], right: [Prose, number]): WorkedRule => ({
    name,
    statement,
    sides: [`${left[0]} = ${say.element(left[1])}`, `${right[0]} = ${say.element(right[1])}`],
    values: [left[1], right[1]],
  });
  const [fg, product] = [compose(f, g), `(${say.times('f', 'g')})`];
  const [xa, xb, ab, dga, dgb] = [sum(x, a), sum(x, b), sum(a, b), d(g, x, a), d(g, x, b)];
  const [moved, ddg] = [sum(g[xb], dga), secondDifference(group, g, x, b, a)];
  const curved = [secondDifference(group, f, g[x], dgb, dga), d(f, moved, ddg)];
  return [
    rule(
      'Quasi-linearity',
      'Δf(x)(a + b) = Δf(x)(a) + Δf(x + a)(b)',
      [at('Δf', x, ab), d(f, x, ab)],
      [`${at('Δf', x, a)} + ${at('Δf', xa, b)} = ${o(d(f, x, a))} + ${o(d(f, xa, b))}`, sum(d(f, x, a), d(f, xa, b))],
    ),
    rule(
      'Translation rule',
      'Δf(x + a)(b) = −Δf(x)(a) + Δf(x)(a + b)',
      [at('Δf', xa, b), d(f, xa, b)],
      [
        `−${at('Δf', x, a)} + ${at('Δf', x, ab)} = −${o(d(f, x, a))} + ${o(d(f, x, ab))}`,
        sum(minus(d(f, x, a)), d(f, x, ab)),
      ],
    ),
    rule(
      'Chain rule',
      `Δ${product}(x)(a) = Δf(g(x))(Δg(x)(a))`,
      [at(`Δ${product}`, x, a), d(fg, x, a)],
      [`Δf(${at('g', x)})(${at('Δg', x, a)}) = ${at('Δf', g[x], dga)}`, d(f, g[x], dga)],
    ),
    rule(
      'Sum rule',
      'Δ(f + g)(x)(a) = −g(x) + Δf(x)(a) + g(x) + Δg(x)(a)',
      [at('Δ(f + g)', x, a), d(addMaps(group, f, g), x, a)],
      [`−${o(g[x])} + ${o(d(f, x, a))} + ${o(g[x])} + ${o(dga)}`, sum(minus(g[x]), d(f, x, a), g[x], dga)],
    ),
    rule(
      'Rule for negatives',
      'Δ(−f)(x)(a) = f(x) − Δf(x)(a) − f(x)',
      [at('Δ(−f)', x, a), d(negateMap(group, f), x, a)],
      [`${o(f[x])} − ${o(d(f, x, a))} − ${o(f[x])}`, sum(f[x], minus(d(f, x, a)), minus(f[x]))],
    ),
    rule(
      'Second chain rule',
      `Δ²${product}(x)(b)(a) = Δ²f(g(x))(Δg(x)(b))(Δg(x)(a)) + Δf(g(x + b) + Δg(x)(a))(Δ²g(x)(b)(a))`,
      [at(`Δ²${product}`, x, b, a), secondDifference(group, fg, x, b, a)],
      [`${at('Δ²f', g[x], dgb, dga)} + ${at('Δf', moved, ddg)} = ${curved.map(o).join(' + ')}`, sum(...curved)],
    ),
  ];
}

export const differenceQuestions = {
  difference: question({
    of: anNGroup,
    takes: 'MAP',
    summary:
      'The table of Δf(x)(a) = −f(x) + f(x + a), with a row for each x. MAP may be a generator such as `f1`; for tables it is an element',
    answer(nGroup, context) {
      const f = readAction(context.args[0], nGroup, context);
      const value = square(nGroup.group, (x, a) => difference(nGroup.group, f, x, a));
      const affine = value.every((row) => row.every((entry, a) => entry === value[0][a]));
      const reason = affine
        ? 'All rows agree, so $f$ is a constant plus an endomorphism and $Δ²f$ vanishes.'
        : 'The rows differ, so $f$ is not a constant plus an endomorphism. Any one row still fixes the others, by the translation rule.';
      return { value, reason };
    },
  }),
  'second-difference': question({
    of: anNGroup,
    takes: 'MAP, x',
    summary: 'The table of Δ²f(x)(b)(a) = −Δf(x)(a) + Δf(x + b)(a) at one x, with a row for each b',
    answer(nGroup, context) {
      const { group } = nGroup;
      const [f, x] = [readAction(context.args[0], nGroup, context), readElement(context.args[1], group.names)];
      return { value: square(group, (b, a) => secondDifference(group, f, x, b, a)) };
    },
  }),
  'read-action': question({
    of: anNGroup,
    takes: 'TEXT',
    internal: true,
    summary: 'The values of a map, a generator or a multiplying element as typed. An error points into that text',
    answer: (nGroup, context) => ({
      value: Array.from(readAction(Source.of(readString(context.args[0])), nGroup, context)),
    }),
  }),
  'difference-rules': question({
    of: anNGroup,
    takes: 'F, G, x, a, b',
    internal: true,
    summary: 'The rules of the difference operator, worked on two maps and three elements',
    answer(nGroup, context) {
      const [f, g] = context.args.slice(0, 2).map((arg) => readAction(arg, nGroup, context));
      const points = context.args.slice(2).map((arg) => readElement(arg, nGroup.group.names));
      return { value: workedRules(nGroup.group, f, g, points, context.say) };
    },
  }),
};
