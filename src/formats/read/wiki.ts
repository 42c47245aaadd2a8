import { xmlText } from '../text/escape';
import { fromTex } from '../tex/tex';
import { checkCellLimit, occurrences } from './rows';

/** MediaWiki's tables, and those of forums. */
export const isWiki = (text: string): boolean =>
  (/^[ \t:]*\{\|/m.test(text) && /^[ \t]*\|[-}]/m.test(text)) || /\[tr\]\s*\[t[dh]\]/i.test(text);

function template(_: string, inside: string): string {
  const [name, ...args] = inside.split('|').map((part) => part.trim().replace(/^\d=/, ''));
  if (/^su[pb]$/i.test(name)) return `<${name}>${args[0] ?? ''}</${name}>`;
  if (/^overline$/i.test(name)) return `<span style="text-decoration: overline">${args[0] ?? ''}</span>`;
  if (/^s?frac$/i.test(name)) return args.join('/');
  if (/^diagonal/i.test(name)) return args.join('\\');
  return args.at(-1) ?? (/^(?:minus|-)$/i.test(name) ? '−' : name.length === 1 ? name : '');
}

/** Without the formulas, templates and links, whose bars divide no cells. */
function inline(line: string): string {
  let text = line
    .replace(/<math[^<>]{0,40}>(.{0,400}?)<\/math>/g, (_, tex: string) =>
      xmlText(fromTex(tex)).replace(/[|!'{[]/g, (c) => `&#${c.charCodeAt(0)};`),
    )
    .replace(/<ref[^<>/]{0,80}>.{0,400}?<\/ref>/g, '')
    .replace(/\[\[(?:[^[\]|]{0,200}\|)?([^[\]|]{0,200})\]\]/g, '$1');
  for (let depth = 0; depth < 3; depth++) text = text.replace(/\{\{([^{}]{0,200})\}\}/g, template);
  return text.replace(/('{5}|'{2,3})(?=[^'\s])([^|!]{1,200}?)\1(?!')/g, '$2');
}

function cell(text: string): string {
  const bar = text.indexOf('|');
  return bar < 0 ? `<td>${text}` : `<td ${text.slice(0, bar).replace(/[<>]/g, '')}>${text.slice(bar + 1)}`;
}

/** The same tables as HTML, line for line, so that messages name the right line. */
export function wikiHtml(text: string): string {
  if (!text.includes('{|'))
    return text.replace(/\[(\/?(?:table|t[rdh]|[biu]|su[pb]))(?:[= ][^[\]]{0,80})?\]/gi, '<$1>');
  checkCellLimit(occurrences(text, '|', Infinity) / 2);
  return text.replace(/.+/g, (source) => {
    const line = source.replace(/^[\s:]+/, '');
    if (line.startsWith('{|')) return '<table><tr>';
    if (line.startsWith('|}')) return '</table>';
    if (/^\|-+(?:\s*$|\s*\w+\s*=)/.test(line)) return '<tr>';
    if (/^\|\+\s*[^\s|]/.test(line)) return `<caption>${inline(line.slice(2)).split('|').at(-1)}</caption>`;
    if (!/^[|!]/.test(line)) return `<p>${inline(line)}</p>`;
    return inline(line.slice(1))
      .split(line[0] === '!' ? /!!|\|\|/ : '||')
      .map(cell)
      .join('');
  });
}
