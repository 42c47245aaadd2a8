import type { Nodes, Parent, Root, RootContent } from 'mdast';
import { directiveFromMarkdown, type Directives } from 'mdast-util-directive';
import { fromMarkdown } from 'mdast-util-from-markdown';
import { gfmTableFromMarkdown } from 'mdast-util-gfm-table';
import { mathFromMarkdown } from 'mdast-util-math';
import { directive } from 'micromark-extension-directive';
import { gfmTable } from 'micromark-extension-gfm-table';
import { math } from 'micromark-extension-math';

/** With these off, HTML is text like any other, and so is an indented line. */
const NOT_READ = ['htmlFlow', 'htmlText', 'codeIndented', 'labelStartImage', 'definition', 'setextUnderline'];

const OPTIONS = {
  extensions: [math(), directive(), gfmTable(), { disable: { null: NOT_READ } }],
  mdastExtensions: [mathFromMarkdown(), directiveFromMarkdown(), gfmTableFromMarkdown()],
};

export const startOf = (node: Nodes): number => node.position!.start.offset!;
export const endOf = (node: Nodes): number => node.position!.end.offset!;
export const lineOf = (node: Nodes): number => node.position?.start.line ?? 1;

/** The colon of (0:B) starts no directive, and the stars of x*y*z are products. */
function isAccident(node: RootContent, source: string): boolean {
  if (node.type === 'textDirective')
    return node.children.length === 0 || /[\p{L}\d]/u.test(source[startOf(node) - 1] ?? '');
  return node.type === 'emphasis' && /[\p{L}\d)]/u.test(source[startOf(node) - 1] ?? '');
}

function mend(parent: Parent, source: string): void {
  parent.children = parent.children.map((node) => {
    if (isAccident(node, source))
      return { type: 'text', value: source.slice(startOf(node), endOf(node)), position: node.position };
    if (node.type === 'inlineMath' && source.startsWith('$$', startOf(node))) return { ...node, type: 'math' };
    if ('children' in node) mend(node, source);
    return node;
  });
}

/** CommonMark with tables, TeX between dollar signs, and directives. Double dollars display, even within a line. */
export function readMarkdown(source: string): Root {
  const root = fromMarkdown(source, OPTIONS);
  mend(root, source);
  return root;
}

export function* nodesIn(node: Nodes): Generator<Nodes> {
  yield node;
  if ('children' in node) for (const child of node.children) yield* nodesIn(child);
}

export const wordsOf = (node: Nodes): string =>
  [...nodesIn(node)].map((part) => ('value' in part ? part.value : '')).join('');

export const settingsOf = ({ attributes }: Directives, fill = (text: string) => text): Record<string, string> =>
  Object.fromEntries(Object.entries(attributes ?? {}).map(([key, value]) => [key, fill(value ?? '')]));

/** The text that some neighbouring nodes were read from. */
export const sourceOf = (nodes: readonly Nodes[], source: string): string =>
  nodes.length === 0 ? '' : source.slice(startOf(nodes[0]), endOf(nodes.at(-1)!));
