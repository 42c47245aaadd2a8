import { createHash } from 'node:crypto';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Refusal } from '../../algebra/refusal';
import { check } from '../../algebra/testing/arbitrary';
import { scormPackage } from './package';
import { fittedState, LONGEST_STATE, readState, resumed, stateText } from './site-state';

/** Text that hardly compresses. */
const noise = (seed, length) => createHash('shake256', { outputLength: length }).update(`${seed}`).digest('latin1');

function attempt(answers, name = 'Zoë') {
  const exercises = answers.map(([kind], i) => ({ id: `e${i}`, kind }));
  const work = (answer, i) => ({
    seed: parseInt(Buffer.from(noise(i, 4), 'latin1').toString('hex'), 16),
    answer,
    checked: i % 2 > 0,
    aids: i % 51,
    solved: i % 3 > 0,
  });
  const state = {
    name,
    handed: '',
    absent: {},
    work: Object.fromEntries(answers.map(([, answer], i) => [`e${i}`, work(answer, i)])),
  };
  return { exercises, state };
}

test('any work fits, and each answer comes back or is named as left out', () => {
  const answer = fc.tuple(
    fc.constantFrom('text', 'map'),
    fc.oneof(
      fc.string({ unit: 'binary' }),
      fc.nat(2500).map((n) => noise(n, n)),
    ),
  );
  check(60, fc.array(answer, { maxLength: 12 }), (answers) => {
    const { exercises, state } = attempt(answers);
    const { text, leftOut } = fittedState(state, exercises);
    expect(text).toMatch(/^[\w.-]{1,4096}$/);
    const read = readState(text, exercises);
    expect(Object.keys(read.absent).sort()).toEqual(leftOut.toSorted());
    for (const { id } of exercises)
      expect(read.work[id]).toEqual({ ...state.work[id], ...(leftOut.includes(id) && { answer: '' }) });
    expect(fittedState(read, exercises).text).toBe(text);
    expect(resumed(text, { base: 'earlier', whole: stateText(state, exercises) }, exercises)).toEqual(state);
  });
});

test('the most exercises fit under the longest name, and more are refused', () => {
  const { exercises, state } = attempt(
    Array.from({ length: 100 }, (_, i) => ['text', noise(i, 300)]),
    noise('name', 100),
  );
  expect(fittedState(state, exercises).text.length).toBeLessThanOrEqual(LONGEST_STATE);
  expect(() => scormPackage({ id: '', title: '', link: '', exercises: 101 }, '')).toThrow(/at most 100/);
});

test('no more is left out than has to be, and free text goes first', () => {
  const leftOut = (...answers) => {
    const { exercises, state } = attempt(answers.map(([kind, length], i) => [kind, noise(i, length)]));
    return fittedState(state, exercises).leftOut;
  };
  expect(leftOut(['map', 1500], ['text', 1400], ['text', 50])).toEqual(['e1']);
  expect(leftOut(['map', 5000], ['text', 50])).toEqual(['e0']);
});

test('the copy in the browser never overrules later work on the site, nor a new attempt', () => {
  const [old, later] = ['old', 'later'].map((answer) => attempt([['text', answer]]));
  const { exercises } = old;
  const copy = { base: stateText(old.state, exercises), whole: stateText(old.state, exercises) };
  expect(resumed(stateText(later.state, exercises), copy, exercises)).toEqual(later.state);
  expect(resumed(stateText(later.state, exercises, ['e0']), copy, exercises).work.e0.answer).toBe('');
  expect(resumed('', copy, exercises).work).toEqual({});
});

test('a cut, changed or newer state is refused', () => {
  const { exercises, state } = attempt([['text', 'A proof']]);
  const text = stateText(state, exercises);
  for (let length = 0; length < text.length - 2; length++)
    expect(() => readState(text.slice(0, length), exercises)).toThrow(Refusal);
  expect(() => readState(`1.00000000${text.slice(10)}`, exercises)).toThrow(/damaged/);
  expect(() => readState(`2${text.slice(1)}`, exercises)).toThrow(/newer version/);
});
