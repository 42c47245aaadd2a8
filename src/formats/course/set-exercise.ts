import { unlessRefused } from '../../algebra/refusal';
import { readFigure, type Figure } from './figure';
import { readMarkdown, settingsOf } from './markdown';

// An exercise that is set by clicking is like any other. Its structure is the variable `@S`, which may be drawn from
// several, and its picture is the last line of its prompt.

export { membersOf, withMembers } from './members';

export function partsOf(prompt: string): { words: string; figure?: Figure } {
  const [, words, line] = /^([^]*)\n\n(::figure\{.*\})$/.exec(prompt) ?? [];
  const node = line ? readMarkdown(line).children[0] : undefined;
  const figure = node?.type === 'leafDirective' && unlessRefused(() => readFigure(settingsOf(node)));
  return figure ? { words, figure } : { words: prompt };
}

export function promptOf(words: string, figure: Figure | undefined): string {
  const settings = Object.entries(figure ?? {}).flatMap(([key, value]) =>
    value ? `${key}="${value.replace(/[&"\n]/g, (c) => `&#${c.charCodeAt(0)};`)}"` : [],
  );
  return figure ? `${words}\n\n::figure{${settings.join(' ')}}` : words;
}
