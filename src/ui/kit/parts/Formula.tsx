import katex from 'katex';
import { useLayoutEffect, useRef, type ReactNode } from 'react';
import { inAlphabet } from '../../../formats/tex/alphabets';
import './formula.css';

/** Chromium ignores every `mathvariant` but `normal`, so the letters themselves are replaced. */
function applyVariants(formula: Element): void {
  for (const token of formula.querySelectorAll('[mathvariant]:not([mathvariant=normal], :has(*))')) {
    token.textContent = inAlphabet(token.textContent, token.getAttribute('mathvariant')!);
    token.setAttribute('mathvariant', 'normal');
  }
}

/** In ems, by the characters that KaTeX writes for `\,`, `\:` and `\;`. */
const SPACES: Record<string, number> = { '\u2009': 0.1667, '\u2005': 0.2222, '\u2005\u200a': 0.2778 };

/** KaTeX leaves small spaces as bare text, which MathML ignores. Without them the cycle (1 2) reads as twelve. */
function restoreSpaces(formula: Element): void {
  for (const row of formula.querySelectorAll('mrow, mstyle, mtd'))
    for (const node of [...row.childNodes]) {
      if (!(node instanceof Text && node.data in SPACES)) continue;
      const space = document.createElementNS(row.namespaceURI, 'mspace');
      space.setAttribute('width', `${SPACES[node.data]}em`);
      node.replaceWith(space);
    }
}

/** The font's prime is raised already, and as a superscript it floats off as a speck. */
function lowerPrimes(formula: Element): void {
  for (const power of formula.querySelectorAll('msup')) {
    if (!/^′+$/.test(power.lastElementChild!.textContent)) continue;
    const row = document.createElementNS(power.namespaceURI, 'mrow');
    row.append(...power.children);
    power.replaceWith(row);
  }
}

/**
 * TeX, set as MathML in the bundled font. KaTeX is large, so import this only from a view that needs more than
 * `Prose` can set. TeX that cannot be read shows as it was written.
 */
export function Formula({ tex, block = false }: { tex: string; block?: boolean }): ReactNode {
  const element = useRef<HTMLSpanElement>(null);
  useLayoutEffect(() => {
    try {
      katex.render(tex, element.current!, { output: 'mathml', displayMode: block, strict: false, maxSize: 10 });
      applyVariants(element.current!);
      restoreSpaces(element.current!);
      lowerPrimes(element.current!);
    } catch {
      element.current!.textContent = tex;
    }
  }, [tex, block]);
  return <span ref={element} className={block ? 'formula block' : 'formula'} tabIndex={block ? 0 : undefined} />;
}
