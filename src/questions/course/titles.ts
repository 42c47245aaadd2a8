import { toTex } from '../../formats/tex/tex';

// The names of elements and structures as formulas in a sentence, for the page and for paper.

const SYMBOLS: Record<string, string> = { ℤ: '\\mathbb{Z}', '⋊': '\\rtimes ' };

/** The page cannot set what `toTex` writes for LaTeX without packages. */
export const nameTex = (name: string): string =>
  name
    .split(/([ℤ⋊])/)
    .map((part, i) => (i % 2 ? SYMBOLS[part] : toTex(part)))
    .join('')
    .replace(/\\unichar\{(\w+)\}/g, (_, code: string) => `\\text{${String.fromCodePoint(parseInt(code, 16))}}`);

/** Whole words, with the spaces around them. A lone letter is a symbol. */
const WORDS = /((?: |^)(?:[A-Za-z][a-z][a-z-]*(?: |$))+)/;

const symbolsTex = (text: string): string =>
  text
    .split(/((?<![A-Za-z])[A-Z][A-Za-z]+(?=[(₀-₉]))/)
    .map((part, i) => (i % 2 ? `\\mathrm{${part}}` : nameTex(part)))
    .join('')
    .replace(/(?<!\\)\\ (?:\{\})?(?=\\r?times|=|\\le)|(?<=(?:\\r?times|=|\\le) ?)\\ /g, ' ')
    .replace(/(?<![A-Za-z{])Z(?=_)/g, '\\mathbb{Z}');

/** A title stands inside a sentence, where it needs an article and no capital. */
export const titleTex = (title: string): string =>
  title
    .replace(/^(A|This) /, 'this ')
    .replace(/^The |^(?=Dickson |Centralizer )/, 'the ')
    .replace(/^π =/, 'the near-ring with $&')
    .split(WORDS)
    .map((part, i) => (i % 2 ? `\\text{${part}}` : symbolsTex(part)))
    .join('');
