import { expect, test } from 'vitest';
import { census } from '../../algebra/testing/naive-near-ring';
import { translationsWith } from '../../formats/write/gap/translations';
import { FORMS } from '../../language/expression/forms';
import { ask } from '../ask';
import { lawQuestions } from '../maps/laws';
import { QUESTIONS } from '../registry';
import { DECLARED_GAP } from './gap';
import { HOLDS, PROPERTIES, PROPERTY_NAMES, questionOf } from './property-registry';

const value = (of, question) => ask(of, question).value;

test('each kind of element names the question that lists it', () => {
  const of = 'upper(2, GF(2))';
  expect(value('', 'kinds-of-elements').map(({ kind, question }) => [kind, value(of, question)])).toEqual(
    value(of, 'special-elements').map(({ kind, elements }) => [kind, elements]),
  );
});

test('every property and every kind of element has GAP code of its own', () => {
  const questions = ['definitions-of-properties', 'kinds-of-elements'].flatMap((list) =>
    value('', list).map(({ question }) => question),
  );
  const codes = questions.map(
    (question) => /^Print\(".*?", ([^]*)/m.exec(value('P(Z3)', `export(gap, ${question})`))[1],
  );
  expect(new Set(codes).size).toBe(questions.length);
  expect(value('Zmod(4)', 'export(gap, units)')).toMatch(/^unity := [^]*^units := [^]*Set\(units, member\)/m);
});

test('GAP code is kept only for public questions', () => {
  const known = QUESTIONS.flatMap(({ name, question }) => (question.internal ? [] : [name, `count(${name})`]));
  const translated = translationsWith(DECLARED_GAP).flatMap(([, list]) => Object.keys(list));
  expect(translated.filter((name) => !known.includes(name))).toEqual([]);
});

test('what a property declares of itself is true', () => {
  const withoutIdentity = census([2, 3, 4, 5, 6]).filter((nearRing) => !HOLDS['with-identity'](nearRing));
  for (const name of PROPERTY_NAMES) {
    const { impliesIdentity = false, fromGenerators = false } = PROPERTIES[name];
    if (impliesIdentity) expect(withoutIdentity.some(HOLDS[name]), name).toBe(false);
    expect(questionOf(name) in lawQuestions, name).toBe(fromGenerators);
    expect(value('M(Z7)', questionOf(name)), name).toBeDefined();
  }
});

test('the properties, a typed sentence and a named one fit the 32 bits of a census mask', () => {
  expect(PROPERTY_NAMES.length + 2).toBeLessThanOrEqual(32);
});

test('a form that names its group lives on its first argument', () => {
  const forms = FORMS.filter(({ namesGroup }) => namesGroup);
  expect(forms.length).toBeGreaterThanOrEqual(12);
  for (const { example } of forms) {
    const { namesGroup, args, group } = value(example, 'describe');
    expect(namesGroup, example).toBe(true);
    expect(value(args[0], 'operations').plus, example).toEqual(value(group.expression, 'operations').plus);
  }
});
