import type { RootContent } from 'mdast';
import type { ContainerDirective, LeafDirective } from 'mdast-util-directive';
import { Refusal } from '../../algebra/refusal';
import { suggestion } from '../../language/text/source';
import {
  CheckSchema,
  ConditionSchema,
  LetSchema,
  readExercise,
  StepSchema,
  validated,
  WrongSchema,
  type Exercise,
} from './exercise';
import { readFigure, type Figure } from './figure';
import { lineOf, readMarkdown, settingsOf, sourceOf } from './markdown';
import { filled } from './template';

const CHAPTER_VERSION = 1;
const LONGEST_CHAPTER = 300_000;

export const RESULTS = ['theorem', 'proposition', 'lemma', 'corollary'];
const NUMBERED = ['definition', 'example', ...RESULTS];
const UNNUMBERED = {
  proof: 'Proof',
  remark: 'Remark',
  question: 'The question',
  mistake: 'A habit from rings',
  reading: 'Where to read on',
};
const CONTAINERS = [...NUMBERED, ...Object.keys(UNNUMBERED), 'exercise'];

/** Markdown, with the line of the file at which it starts. */
export interface Passage {
  text: string;
  line: number;
}

/** `label` is what the text calls it, such as "Theorem 1.4". */
export type Block = { id: string; line: number; label?: string } & (
  | { type: 'heading'; depth: number; text: string }
  | { type: 'text'; text: string }
  | { type: 'statement'; kind: string; title: string; text: string }
  | { type: 'figure'; figure: Figure; caption: string }
  | { type: 'exercise'; exercise: Exercise }
);

export interface Problem {
  line: number;
  message: string;
}

export interface Chapter {
  title: string;
  summary: string;
  blocks: Block[];
  /** All its Markdown, for checking. That of an exercise has the exercise's id. */
  passages: (Passage & { exercise?: string })[];
  problems: Problem[];
}

const PARTS = ['let', 'require', 'check', 'wrong', 'step', 'hint', 'solution'];
const isPart = (node: RootContent): node is LeafDirective => node.type === 'leafDirective' && PARTS.includes(node.name);

class Reader {
  readonly chapter: Chapter = { title: '', summary: '', blocks: [], passages: [], problems: [] };
  private readonly counts = new Map<string, number>();
  private readonly source: string;
  private readonly prefix: string;

  constructor(source: string, number?: number) {
    this.source = source;
    this.prefix = number === undefined ? '' : `${number}.`;
  }

  /** A refusal becomes a problem at the node's line, and reading goes on. */
  attempt(node: RootContent, work: () => void): void {
    try {
      work();
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      this.chapter.problems.push({ line: lineOf(node), message: error.message });
    }
  }

  read(node: RootContent): void {
    const { chapter } = this;
    const line = lineOf(node);
    if (node.type === 'heading' && node.depth === 1) {
      if (chapter.title) throw new Refusal('A chapter has one title. A section starts with ##.');
      chapter.title = this.passage(node.children);
    } else if (node.type === 'heading') {
      const text = this.passage(node.children);
      this.add({ type: 'heading', id: `section-${this.count('section')}`, line, depth: node.depth, text });
    } else if (node.type === 'leafDirective' && node.name === 'chapter') {
      if (Number(node.attributes?.version) > CHAPTER_VERSION)
        throw new Refusal('This chapter is from a newer version of Nearring Explorer. Reload the page to update.');
      chapter.summary = this.passage(node.children);
    } else if (node.type === 'leafDirective' && node.name === 'figure') {
      const [figure, number] = [readFigure(settingsOf(node)), this.count('figure')];
      const [id, label] = [figure.id ?? `figure-${number}`, `Figure ${this.prefix}${number}`];
      this.add({ type: 'figure', id, line, label, figure, caption: this.passage(node.children) });
    } else if (node.type === 'leafDirective' && node.name === 'claim') this.passage([node]);
    else if (node.type === 'containerDirective') this.container(node);
    else this.add({ type: 'text', id: `text-${this.count('text')}`, line, text: this.passage([node]) });
  }

  private count(what: string): number {
    return this.counts.set(what, (this.counts.get(what) ?? 0) + 1).get(what)!;
  }

  private add(block: Block): void {
    if (this.count(`#${block.id}`) > 1) throw new Refusal(`The name #${block.id} is used twice.`);
    this.chapter.blocks.push(block);
  }

  private passage(nodes: readonly RootContent[], exercise?: string): string {
    const text = sourceOf(nodes, this.source);
    if (text) this.chapter.passages.push({ text, line: lineOf(nodes[0]), exercise });
    return text;
  }

  private container(node: ContainerDirective): void {
    const { name: kind, children } = node;
    if (!CONTAINERS.includes(kind)) throw new Refusal(`There is no :::${kind}.${suggestion(kind, CONTAINERS)}`);
    if (
      children.some(({ type }) => type === 'containerDirective') ||
      !/\n\s*:{3,}\s*$/.test(sourceOf([node], this.source))
    )
      throw new Refusal(`This :::${kind} needs a line of ::: to close it.`);
    const [first] = children;
    const titled = first?.type === 'paragraph' && first.data?.directiveLabel;
    const [title, body] = titled ? [this.passage(first.children), children.slice(1)] : ['', children];
    if (kind === 'exercise') return this.exercise(node, title, body);
    const { id = `${kind}-${this.count(kind)}`, ...others } = settingsOf(node);
    if (Object.keys(others).length > 0) throw new Refusal(`A ${kind} takes only a name, as in {#name}.`);
    const label =
      UNNUMBERED[kind as keyof typeof UNNUMBERED] ??
      `${kind[0].toUpperCase()}${kind.slice(1)} ${this.prefix}${this.count('numbered')}`;
    this.add({ type: 'statement', id, line: lineOf(node), label, kind, title, text: this.passage(body) });
  }

  /** Each part, such as ::hint, owns the text up to the next. What no part owns is the prompt. */
  private exercise(node: ContainerDirective, title: string, body: RootContent[]): void {
    const { points, ...settings } = settingsOf(node);
    const label = `Exercise ${this.prefix}${this.count('exercise')}`;
    const starts = [...body.keys()].filter((i) => isPart(body[i]));
    const prompt = [this.passage(body.slice(0, starts[0]), settings.id)];
    const lists = { lets: [], requires: [], checks: [], wrongs: [], steps: [], hints: [] } as Record<string, unknown[]>;
    const solved: Record<string, string> = {};
    const known = this.chapter.problems.length;
    starts.forEach((start, i) => {
      const part = body[start] as LeafDirective;
      const aside = this.passage(part.children, settings.id);
      const text = this.passage(body.slice(start + 1, starts[i + 1]), settings.id);
      const [given, say] = [settingsOf(part), [aside, text].filter(Boolean).join('\n\n')];
      this.attempt(part, () => {
        if (part.name === 'let') lists.lets.push(validated(LetSchema, given));
        else if (part.name === 'require') lists.requires.push(validated(ConditionSchema, given));
        else if (part.name === 'check') lists.checks.push(validated(CheckSchema, { ...given, say }));
        else if (part.name === 'wrong') lists.wrongs.push(validated(WrongSchema, { ...given, say }));
        else if (part.name === 'step') lists.steps.push(validated(StepSchema, { ...given, text, say: aside }));
        else if (part.name === 'hint') lists.hints.push(say);
        else Object.assign(solved, given, { solution: say });
        if (part.name === 'let' || part.name === 'require') prompt.push(text);
      });
    });
    if (this.chapter.problems.length > known) return;
    const exercise = readExercise({
      ...settings,
      ...lists,
      ...solved,
      ...(title && { title }),
      ...(points && { points: Number(points) }),
      prompt: prompt.filter(Boolean).join('\n\n'),
    });
    this.add({ type: 'exercise', id: exercise.id, line: lineOf(node), label, exercise });
  }
}

/** Takes out the lines `::define{name=N is=TEXT}`, and writes each TEXT for `@N` in a form that a setting can hold. */
function withDefinitions(source: string): string {
  const defined = new Map<string, string>();
  let length = source.length;
  // Definitions may use earlier ones, so a short file could otherwise grow without bound.
  const write = (name: string): string | undefined =>
    (length += defined.get(name)?.length ?? 0) > 2 * LONGEST_CHAPTER ? undefined : defined.get(name);
  const rest = source.replace(/^::define\{.*\}[ \t]*$/gm, (line) => {
    const [node] = readMarkdown(line).children;
    const { name, is } = node.type === 'leafDirective' ? settingsOf(node) : ({} as Record<string, string>);
    if (!name || !is) return line;
    defined.set(name, filled(is.replaceAll('"', '&quot;').replaceAll("'", '&#39;'), write));
    return '';
  });
  return filled(rest, write);
}

/** Reads what it can of a chapter. What it cannot is listed in `problems`; `checkChapter` finds the deeper ones. */
export function readChapter(text: string, number?: number): Chapter {
  const source = withDefinitions(
    text
      .slice(0, LONGEST_CHAPTER + 1)
      .replace(/^\ufeff/, '')
      .replace(/\r\n?/g, '\n'),
  );
  const reader = new Reader(source, number);
  const { chapter } = reader;
  const whole = (message: string): unknown => chapter.problems.unshift({ line: 1, message });
  if (Math.max(text.length, source.length) > LONGEST_CHAPTER)
    whole('This chapter is longer than the limit of 300,000 characters.');
  else if (/^(?:[ \t]*(?:>|[-+*] |\d+[.)] )){50}/m.test(source)) whole('Lists are nested deeper than the limit of 50.');
  else {
    for (const node of readMarkdown(source).children) reader.attempt(node, () => reader.read(node));
    if (!chapter.title) whole('A chapter starts with its title, as in “# Near-fields”.');
  }
  return chapter;
}
