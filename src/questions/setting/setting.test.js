import katex from 'katex';
import { describe, expect, test } from 'vitest';
import { amended, withMembers } from '../../formats/course/set-exercise';
import { blankExercise } from '../../formats/course/ways';
import { evaluate } from '../../language/expression/evaluate';
import { ask } from '../ask';
import { titleTex } from '../course/titles';

const json = JSON.stringify;

function valueOf(question) {
  const { value, error } = ask('', question);
  expect(error, question).toBeUndefined();
  return value;
}

function blank(way, expression) {
  const { kind } = evaluate(expression);
  return blankExercise(way, 'a', '#v=1', { expression, kind, isGroup: kind === 'group', size: 4 });
}

const demandsOn = (of, shape) => valueOf(`conditions-to-set(${json(of)}, ${shape})`);

function demanding(way, of, shape, ...wanted) {
  const all = demandsOn(of, shape);
  return amended(blank(way, of), { checks: wanted.map((text) => all.find(({ words }) => words === text).check) });
}

const verdicts = (exercise, answers) =>
  valueOf(`mark-answers(${json(exercise)}, ${json(answers.map((answer) => [1, answer]))})`).map(
    ({ verdict }) => verdict,
  );

const reviewed = (exercise, figure = null) => valueOf(`review-exercise(${json(exercise)}, ${json(figure)})`);

/** Each condition, and its negation, must take just those answers that its definition does. */
function expectConditions(way, of, shape, answers, definitions) {
  for (const [words, holds] of Object.entries(definitions))
    for (const wanted of words.includes('exactly') ? [true] : [true, false]) {
      const exercise = { ...demanding(way, of, shape, wanted ? words : `not ${words}`), answer: json(answers[1]) };
      expect(
        verdicts(
          exercise,
          answers.map((answer) => json(answer)),
        ),
        `${words}: ${wanted}`,
      ).toEqual(answers.map((answer) => (holds(answer) === wanted ? 'right' : 'wrong')));
    }
}

describe('the conditions in the list', () => {
  const Z4 = [0, 1, 2, 3];
  const always = (law) => Z4.every((a) => Z4.every((b) => law(a, b)));

  test('on maps of Z4', () => {
    const maps = Array.from({ length: 256 }, (_, i) => Z4.map((x) => (i >> (2 * x)) & 3)).filter(
      (_, i) => i % 4 === 0 || i % 5 === 0,
    );
    expectConditions('map', 'Z4', 'map', maps, {
      'fix zero': (f) => f[0] === 0,
      'be an endomorphism': (f) => always((a, b) => f[(a + b) % 4] === (f[a] + f[b]) % 4),
      'be a bijection': (f) => new Set(f).size === 4,
      'be constant': (f) => new Set(f).size === 1,
      'be the identity': (f) => always((a) => f[a] === a),
      'be idempotent': (f) => always((a) => f[f[a]] === f[a]),
      'be its own inverse': (f) => always((a) => f[f[a]] === a),
      'have an image of exactly 3 elements': (f) => new Set(f).size === 3,
    });
  });

  test('on every subset of a near-ring that is no ring', () => {
    const pi = [0, 1, 0, 0];
    const times = (a, b) => (a * pi[b]) % 4;
    const subsets = Array.from({ length: 15 }, (_, i) => Z4.filter((x) => ((i + 1) >> x) & 1));
    const closed = (set, operation) => set.every((a) => set.every((b) => set.includes(operation(a, b))));
    const isSubgroup = (set) => closed(set, (a, b) => (a + b) % 4);
    const isLeft = (set) =>
      isSubgroup(set) &&
      set.every((i) => always((a, b) => set.includes((times(a, (b + i) % 4) + 4 - times(a, b)) % 4)));
    const isRight = (set) => isSubgroup(set) && set.every((i) => always((a) => set.includes(times(i, a))));
    expectConditions('subset', `cyclic(${pi})`, 'subset', subsets, {
      'be a subgroup': isSubgroup,
      'be normal': isSubgroup,
      'be an N-subgroup': (set) => isSubgroup(set) && set.every((i) => always((a) => set.includes(times(a, i)))),
      'be N-normal': isLeft,
      'be trivial': (set) => json(set) === '[0]',
      'be the whole group': (set) => set.length === 4,
      'be a {{left|right}} ideal': isLeft,
      'be a {{right|left}} ideal': isRight,
      'be an ideal': (set) => isLeft(set) && isRight(set),
      'be a sub-near-ring': (set) => isSubgroup(set) && closed(set, times),
      'have exactly 2 elements': (set) => set.length === 2,
    });
  });

  test('on an example that is too large to tabulate', () => {
    const exercise = demanding('structure', 'M0(Z3)', 'structure', 'be a near-ring', 'not be a ring');
    expect(verdicts(exercise, ['M(S4)', 'GF(4)', 'S3'])).toEqual(['right', 'wrong', 'wrong']);
  });
});

test.each(['S3', 'Zmod(4)', 'I(Z3)', 'brandt(2)'])('each listed fact of %s becomes an exercise', (of) => {
  const facts = valueOf(`facts-to-ask(${json(of)}, [0], [])`);
  expect(facts.length).toBeGreaterThan(10);
  for (const { ask: question } of facts) {
    const { value, error } = ask('', `fact-exercise(${json(of)}, ${json(question)})`);
    if (error) expect(error, question).toBe('This structure has none, so there is nothing to ask for.');
    else expect(reviewed(withMembers({ ...blank('fact', of), ...value }, [of])).unsolved, question).toEqual([]);
  }
});

describe('the editor’s warnings', () => {
  const notNormal = demanding('subset', 'S3', 'subset', 'be a subgroup', 'not be normal');

  test('name the member of a family that has no solution', () =>
    expect(reviewed(withMembers(notNormal, ['S3', 'Q8'])).unsolved).toEqual([expect.stringMatching(/^For Q₈: /)]));

  test.each([
    [notNormal, { view: 'lattices' }, /has worked out/],
    [notNormal, { view: 'table', params: 'select=0-1' }, /are selected/],
    [{ ...notNormal, hints: ['Try @solution.'] }, null, /holds @solution/],
    [blank('table', 'Zmod(4)'), { show: 'table' }, /very table/],
    [demanding('map', 'I(S3)', 'map', 'be a bijection'), { show: 'arrows' }, /A map in the picture/],
  ])('see giveaway %#', (exercise, figure, words) =>
    expect(reviewed(exercise, figure).giveaways).toEqual([expect.stringMatching(words)]),
  );

  test.each([{ show: 'table' }, { view: 'lattices', params: 'hide=1' }])('let %j pass', (figure) =>
    expect(reviewed(notNormal, figure)).toEqual({ unsolved: [], giveaways: [] }),
  );
});

test.each([
  ['Zmod(6)', '\\mathbb{Z}/6\\mathbb{Z}'],
  ['S3 x Z2', 'S_{3} \\times \\mathbb{Z}_{2}'],
  ['GF(4)', '\\mathrm{GF}(4)'],
  ['dickson(3,2)', '\\text{the Dickson near-field }(3,\\ 2)'],
  ['nearring(Z2, [[0,0],[1,1]])', '\\text{this near-ring on }\\mathbb{Z}_{2}'],
  ['Z7:Z3', '\\mathbb{Z}_{7} \\rtimes \\mathbb{Z}_{3}'],
])('the title of %s is set in a question', (of, tex) => {
  expect(titleTex(evaluate(of).title).replace(/ +/g, ' ')).toBe(tex);
  expect(katex.renderToString(tex)).toContain('<math');
});
