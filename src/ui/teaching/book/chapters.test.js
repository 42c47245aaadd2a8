// `npx vitest run chapters -t "chapter 'rings'"` checks one chapter.
import { beforeAll, describe, expect, test, vi } from 'vitest';
import { Refusal } from '../../../algebra/refusal';
import { readChapter, RESULTS } from '../../../formats/course/chapter';
import { checkChapter } from '../../../formats/course/check';
import { isFamily } from '../../../formats/course/exercise';
import { nodesIn, readMarkdown } from '../../../formats/course/markdown';
import { outlineOf } from '../../../formats/course/outline';
import { inConvention } from '../../../formats/course/template';
import { ask } from '../../../questions/ask';
import { declare, declared } from '../../kit/manifest';
import { CHAPTERS } from './course';
import { meansOf } from './means';

const SEEDS = Number(process.env.SEEDS ?? 200);

const answers = new Map();

async function valueOf(of, question) {
  const key = `${of} ${question}`;
  const reply = answers.get(key) ?? ask(of, question);
  if (of) answers.set(key, reply);
  if ('error' in reply) throw new Refusal(reply.error);
  return reply.value;
}

// The manifests say which views there are. They load the store, which needs a browser.
beforeAll(async () => {
  if (declared('views').length > 0) return;
  vi.doMock('../../../state/screen', () => ({ change() {} }));
  const manifests = Object.values(import.meta.glob('../../views/*/manifest.ts', { import: 'default' }));
  declare(await Promise.all(manifests.map((load) => load())));
  vi.doUnmock('../../../state/screen');
  vi.resetModules();
});

const nodesOf = (text) => [...nodesIn(readMarkdown(inConvention(text, 'right')))];
const wordsIn = (text) =>
  nodesOf(text).flatMap(({ type, value }) => (type === 'text' ? (value.match(/\p{L}+/gu) ?? []) : []));

describe.each(CHAPTERS)('chapter $name', ({ name, number, load }) => {
  test('has true claims, readable formulas and figures, and exercises that can be solved and failed', async () => {
    const problems = await checkChapter(readChapter(await load(), number), meansOf(valueOf, SEEDS));
    const file = `course/${String(number).padStart(2, '0')}-${name}.md`;
    expect(problems.map(({ line, message }) => `${file}:${line}: ${message}`).join('\n')).toBe('');
  });

  test('has all the parts of a chapter', async () => {
    const source = await load();
    const { title, summary, blocks, passages } = readChapter(source, number);
    const exercises = blocks.flatMap((block) => block.exercise ?? []);
    const checked = exercises.filter(({ kind }) => kind !== 'text');
    const count = (...kinds) => blocks.filter(({ kind }) => kinds.includes(kind)).length;
    const text = passages.filter(({ exercise }) => !exercise).map((passage) => passage.text);
    const have = {
      'words outside the exercises': [text.flatMap(wordsIn).length, 1500],
      questions: [count('question'), 1],
      definitions: [count('definition'), 1],
      examples: [count('example'), 2],
      'results followed by a proof': [
        blocks.filter(({ kind }, i) => RESULTS.includes(kind) && blocks[i + 1]?.kind === 'proof').length,
        3,
      ],
      mistakes: [count('mistake'), 1],
      readings: [count('reading'), 1],
      figures: [blocks.filter(({ type }) => type === 'figure').length, 2],
      claims: [text.flatMap(nodesOf).filter((node) => node.name === 'claim').length, 5],
      exercises: [checked.length, 8],
      families: [checked.filter(isFamily).length, 3],
      'kinds of exercise': [new Set(checked.map(({ kind }) => kind)).size, 4],
      levels: [new Set(checked.map(({ level }) => level)).size, 3],
    };
    const lacks = Object.entries(have).flatMap(([what, [has, least]]) =>
      has < least ? `${has} ${what}, not ${least}` : [],
    );
    for (const { id, kind, level, hints, solution, wrongs, checks, steps } of exercises) {
      if (!level || hints.length !== 2 || !solution) lacks.push(`#${id} needs a level, two hints and a solution`);
      if (!['order', 'table', 'text'].includes(kind) && !wrongs.some(({ answer }) => answer))
        lacks.push(`#${id} needs a typical wrong answer`);
      if (kind !== 'text' && ![...wrongs, ...checks, ...steps].some(({ say }) => say))
        lacks.push(`#${id} needs feedback of its own`);
    }
    expect(lacks).toEqual([]);
    expect(summary).not.toBe('');
    expect(outlineOf(source)).toEqual({ title, summary, exercises: exercises.map(({ id }) => id) });
  });
});
