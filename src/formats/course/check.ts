import type { Nodes } from 'mdast';
import type { Directives } from 'mdast-util-directive';
import { Refusal } from '../../algebra/refusal';
import { suggestion } from '../../language/text/source';
import { readLink } from '../link/link';
import type { Chapter, Problem } from './chapter';
import { isFamily, type Exercise } from './exercise';
import { itemsOf, readFigure, type Figure } from './figure';
import { lineOf, nodesIn, readMarkdown, settingsOf, wordsOf } from './markdown';
import { filled, inConvention, valueNamed, variablesIn, type Values } from './template';

/** What checking needs from the app, or from a test. */
export interface Means {
  /** The value of an answer. A refusal is thrown. */
  ask(of: string, question: string): Promise<unknown>;
  /** Why a formula cannot be set, if so. */
  texProblem(tex: string): string | undefined;
  /** Why a screen does not exist, if so. */
  viewProblem(of: string | undefined, view: string): Promise<string | undefined>;
  /** The names of the chapters that a link may lead to. */
  chapters?: readonly string[];
  /** How many members of each family to solve. */
  seeds: number;
}

type Marked = { verdict: string; say: string; values: Values };
type Drawn = { values: Values; solution: string; table?: { given: unknown[][] }; dealt?: number[]; names: string[] };

/** The texts of so many members of a family are read through, with their claims and figures. */
const READ_SEEDS = 5;

const call = (name: string, ...args: unknown[]): string =>
  `${name}(${args.map((arg) => JSON.stringify(arg)).join(', ')})`;

function fail(message: string): never {
  throw new Refusal(message);
}

class Checker {
  readonly problems = new Map<string, Problem>();
  private readonly chapter: Chapter;
  private readonly means: Means;

  constructor(chapter: Chapter, means: Means) {
    this.chapter = chapter;
    this.means = means;
  }

  async at(line: number, work: () => Promise<void>): Promise<void> {
    try {
      await work();
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      this.problems.set(`${line} ${error.message}`, { line, message: error.message });
    }
  }

  async text(text: string, line: number, values?: Values): Promise<void> {
    for (const version of new Set([inConvention(text, 'right'), inConvention(text, 'left')]))
      for (const node of nodesIn(readMarkdown(version)))
        await this.at(line + lineOf(node) - 1, () => this.node(node, values ?? {}));
    const unknown = values && variablesIn(text).find((name) => !valueNamed(values, name));
    if (unknown) await this.at(line, async () => fail(`@${unknown} has no value here.`));
  }

  async figure(figure: Figure): Promise<void> {
    const { ask, viewProblem } = this.means;
    for (const of of [figure.of, ...itemsOf(figure.choices, '|')]) {
      await ask(
        '',
        call(
          'figure-data',
          of === figure.of
            ? figure
            : { of, show: figure.show, view: figure.view, lattice: figure.lattice, maps: figure.maps },
        ),
      );
      for (const kind of itemsOf(figure.lattice, ';')) await ask(of!, `lattice(${kind})`);
      if (figure.show === 'structure') await ask(of!, 'structure');
      const cause = figure.view && (await viewProblem(of, figure.view));
      if (cause) fail(cause);
    }
    readLink(figure.params ?? '');
  }

  private async node(node: Nodes, values: Values): Promise<void> {
    if (node.type === 'math' || node.type === 'inlineMath') {
      const tex = filled(node.value, (name) => valueNamed(values, name)?.tex ?? valueNamed(values, name)?.text);
      const cause = this.means.texProblem(tex);
      if (cause) fail(`This formula cannot be read: ${cause}`);
    } else if (node.type === 'text' && /\{\{.*\||^:::|\n:::?[a-z]|^::[a-z]/.test(node.value))
      fail(
        'This looks like a directive or a {{right|left}} choice, but its brackets or quotation marks do not pair up.',
      );
    else if (node.type === 'link') await this.link(node.url);
    else if (node.type.endsWith('Directive')) await this.directive(node as Directives, values);
  }

  private async link(url: string): Promise<void> {
    const [, chapter] = /^chapter:([^#]*)/.exec(url) ?? [];
    if (chapter !== undefined && this.means.chapters?.includes(chapter) === false)
      fail(`There is no chapter “${chapter}”.`);
    if (chapter === undefined && !/^(#|https?:)/.test(url)) fail('A link starts with https:, chapter: or #.');
    const { of, view } = url[0] === '#' ? readLink(url) : ({} as Record<string, undefined>);
    if (of) await this.means.ask(of, 'describe');
    const cause = view && (await this.means.viewProblem(of, view));
    if (cause) fail(cause);
  }

  private async directive(node: Directives, values: Values): Promise<void> {
    const settings = settingsOf(node, (text) => filled(text, (name) => valueNamed(values, name)?.text));
    const [words, inline] = [wordsOf(node), node.type === 'textDirective'];
    if (node.name === 'figure' && node.type === 'leafDirective') return this.figure(readFigure(settings));
    if (node.name === 'ref' && inline) {
      const ids = this.chapter.blocks.filter(({ label }) => label).map(({ id }) => id);
      if (!ids.includes(words)) fail(`Nothing in this chapter is named #${words}.${suggestion(words, ids)}`);
    } else if (node.name === 'claim') {
      const compares = Object.keys(settings).some((key) => !['of', 'ask', 'field'].includes(key));
      const claim = !compares && /^\d[\d,]*$/.test(words) ? { ...settings, is: words } : settings;
      const { holds, found } = (await this.means.ask('', call('test-claim', claim))) as {
        holds: boolean;
        found: string;
      };
      if (!holds) fail(`This claim is false: ${claim.ask ?? 'the value'} of ${claim.of} is ${found}.`);
    } else
      fail(`There is no ${inline ? ':' : node.type === 'leafDirective' ? '::' : ':::'}${node.name} at this place.`);
  }

  /** The wrong answers that its author names, or else the solution spoilt in one place. */
  private wrongAnswers({ wrongs }: Exercise, { values, solution, table, dealt, names }: Drawn): string[] {
    const named = wrongs.flatMap(({ answer }) =>
      answer ? filled(answer, (name) => valueNamed(values, name)?.text) : [],
    );
    if (dealt) return [JSON.stringify(dealt)];
    if (!table || named.length > 0) return named;
    const rows = JSON.parse(solution) as number[][];
    const a = table.given.findIndex((row) => row.includes(null));
    const b = table.given[a]?.indexOf(null) ?? fail('This table has no empty cell.');
    return [JSON.stringify(rows.with(a, rows[a].with(b, (rows[a][b] + 1) % names.length)))];
  }

  async exercise(exercise: Exercise, line: number): Promise<void> {
    const seeds = isFamily(exercise) ? this.means.seeds : 1;
    const ask = (name: string, ...args: unknown[]): Promise<unknown> =>
      this.means.ask('', call(name, exercise, ...args));
    const lineFor = (text: string): number =>
      this.chapter.passages.find((passage) => passage.exercise === exercise.id && text.startsWith(passage.text))
        ?.line ?? line;
    const members = new Set<string>();
    const failures: number[] = [];
    for (let seed = 1; seed <= seeds; seed++) {
      const drawn = (await ask('pose-exercise', seed)) as Drawn;
      const which = seeds > 1 ? ` with seed ${seed}` : '';
      const asked = variablesIn(`${exercise.prompt} ${exercise.of} ${exercise.maps}`).map(
        (name) => drawn.values[name]?.text,
      );
      members.add(JSON.stringify([asked, drawn.table]));
      if (seed <= READ_SEEDS) {
        for (const text of [
          exercise.prompt,
          ...exercise.hints,
          exercise.solution,
          ...exercise.steps.map((step) => step.text),
        ])
          await this.text(text, lineFor(text), drawn.values);
        const of = filled(exercise.of ?? '', (name) => drawn.values[name]?.text);
        if (exercise.maps)
          await this.figure({ show: 'arrows', of, maps: filled(exercise.maps, (name) => drawn.values[name]?.text) });
      }
      if (exercise.kind === 'text') return;
      const right = (await ask('mark-exercise', seed, drawn.solution)) as Marked;
      if (right.verdict !== 'right')
        fail(
          `The solution ${drawn.solution.slice(0, 60)} is ${right.verdict}${which}: ${filled(right.say, (name) => right.values[name]?.text)}`,
        );
      for (const [i, answer] of this.wrongAnswers(exercise, drawn).entries()) {
        const { verdict, say, values } = (await ask('mark-exercise', seed, answer)) as Marked;
        if (verdict !== 'wrong' && verdict !== 'right')
          fail(`The wrong answer ${answer} is ${verdict}${which}: ${values.reason?.text}`);
        failures[i] = (failures[i] ?? 0) + Number(verdict === 'wrong');
        if (seed <= READ_SEEDS) await this.text(say, lineFor(say), values);
      }
    }
    if (failures.some((count) => count < seeds / (seeds > READ_SEEDS ? 2 : READ_SEEDS)))
      fail('A typical wrong answer is usually marked right.');
    if (seeds > 1 && members.size < (seeds > READ_SEEDS ? 3 : 2))
      fail(`This family has only ${members.size} different members.`);
    for (const { say } of [...exercise.checks, ...exercise.wrongs, ...exercise.steps])
      for (const node of nodesIn(readMarkdown(inConvention(say, 'left'))))
        if (node.type === 'inlineMath')
          await this.at(lineFor(say), () => this.node({ ...node, value: filled(node.value, () => ' x ') }, {}));
  }
}

/** Sets every formula, tests every claim and figure, and solves every exercise, in both conventions. */
export async function checkChapter(chapter: Chapter, means: Means): Promise<Problem[]> {
  const checker = new Checker(chapter, means);
  for (const { text, line, exercise } of chapter.passages) if (!exercise) await checker.text(text, line);
  for (const block of chapter.blocks)
    await checker.at(block.line, async () => {
      if (block.type === 'figure') await checker.figure(block.figure);
      if (block.type === 'exercise') await checker.exercise(block.exercise, block.line);
    });
  return [...chapter.problems, ...checker.problems.values()].sort((a, b) => a.line - b.line);
}
