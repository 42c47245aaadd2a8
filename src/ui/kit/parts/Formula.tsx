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

/** KaTeX writes `\,` as a thin space, which takes no room here. Without it the cycle (1 2) reads as twelve. */
function widenThinSpaces(formula: Element): void {
  for (const token of formula.querySelectorAll('mtext')) {
    if (token.textContent !== '\u2009') continue;
    const space = document.createElementNS(token.namespaceURI, 'mspace');
    space.setAttribute('width', '0.1667em');
    token.replaceWith(space);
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
      widenThinSpaces(element.current!);
    } catch {
      element.current!.textContent = tex;
    }
  }, [tex, block]);
  return <span ref={element} className={block ? 'formula block' : 'formula'} tabIndex={block ? 0 : undefined} />;
}
