import { expect, test } from 'vitest';
import { Refusal } from '../../algebra/refusal';
import { readChapter } from '../../formats/course/chapter';
import { checkChapter } from '../../formats/course/check';
import { ask } from '../ask';

const json = JSON.stringify;
const exercise = (settings) => json({ id: 'a', prompt: '', ...settings });
const marked = (settings, answer) => ask('', `mark-exercise(${exercise(settings)}, 1, ${json(answer)})`).value;

test('a counterexample is right exactly where the law fails', () => {
  const pi = [0, 0, 0, 1];
  const times = (a, b) => (a * pi[b]) % 4;
  for (let i = 0; i < 64; i++) {
    const [a, b, c] = [i >> 4, (i >> 2) & 3, i & 3];
    const fails = times(a, (b + c) % 4) !== (times(a, b) + times(a, c)) % 4;
    const { verdict } = marked(
      { kind: 'counterexample', of: `cyclic(${pi})`, law: 'a(b + c) = ab + ac' },
      json([a, b, c]),
    );
    expect(verdict).toBe(fails ? 'right' : 'wrong');
  }
});

test('any order that respects the grounds is right', () => {
  const proof = { kind: 'order', steps: [{ text: 'a' }, { text: 'b', after: 'none' }, { text: 'c', after: '1 2' }] };
  expect(['[1,2,3]', '[2,1,3]', '[1,3,2]', '[1,1,3]'].map((order) => marked(proof, order).verdict)).toEqual([
    'right',
    'right',
    'wrong',
    'unreadable',
  ]);
});

test('steps are dealt with none in its place or after its forerunner, and not alike in all proofs', () => {
  const deals = ['a', 'bb', 'ccc', 'dddd'].map((text) => {
    const proof = exercise({ kind: 'order', steps: Array(5).fill({ text }) });
    return ask('', `pose-exercise(${proof}, 1)`).value.dealt;
  });
  for (const dealt of deals) {
    expect(dealt.toSorted()).toEqual([1, 2, 3, 4, 5]);
    expect(dealt.filter((step, i) => step === i + 1 || step === dealt[i - 1] + 1)).toEqual([]);
  }
  expect(new Set(deals.map(String)).size).toBeGreaterThan(1);
});

test('checks take any answer that meets them, give a witness, and are solved by search', () => {
  const task = {
    kind: 'pick',
    of: 'S3',
    checks: [{ ask: 'is-subgroup(@answer)' }, { ask: 'is-normal(@answer)', is: 'false' }],
  };
  const { solution } = ask('', `pose-exercise(${exercise(task)}, 1)`).value;
  expect([solution, '{(), (1 3)}', '{()}'].map((answer) => marked(task, answer).verdict)).toEqual([
    'right',
    'right',
    'wrong',
  ]);
  expect(marked(task, '{(), (1 2 3)}').witness.lit).not.toHaveLength(0);
});

test('what passes a limit is not checked, and free text is not marked', () => {
  const task = {
    kind: 'counterexample',
    as: 'structure',
    answer: 'S3',
    checks: [{ of: '@answer', ask: 'is-abelian', is: 'false' }],
  };
  expect(['Q8', 'Z4', 'S9', 'S(('].map((answer) => marked(task, answer).verdict)).toEqual([
    'right',
    'wrong',
    'unchecked',
    'unreadable',
  ]);
  expect(marked({ kind: 'text' }, 'Clear.').verdict).toBe('unmarked');
});

test('checking a chapter finds false claims, failing solutions and dull families', async () => {
  const text = `# T
:claim[7]{of=S3 ask=order}

:claim[x]{of=D4 ask=centre is="{r^2, e}"} :ref[nothing]

:::exercise{#a kind=map of=Z3}
::check{ask="at(@answer, 0)" is=1}
::solution{answer="x -> x"}
:::
:::exercise{#b kind=value of="@G" ask=order}
::let{name=G from="Z3 | Z3"}
:::`;
  const means = {
    seeds: 10,
    texProblem() {},
    async ask(of, question) {
      const { value, error } = ask(of, question);
      if (error) throw new Refusal(error);
      return value;
    },
  };
  expect((await checkChapter(readChapter(text), means)).map(({ line, message }) => `${line} ${message}`)).toEqual([
    expect.stringMatching(/^2 This claim is false/),
    expect.stringMatching(/^4 Nothing in this chapter is named #nothing/),
    expect.stringMatching(/^6 The solution .* is wrong/),
    expect.stringMatching(/^10 This family has only 1/),
  ]);
});
