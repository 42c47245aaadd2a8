const COMMANDS: Record<string, string> = Object.fromEntries(
  (
    'times:× oplus:⊕ rtimes:⋊ ltimes:⋉ wr:≀ circ:∘ cdot:· ast:* star:* mapsto:↦ longmapsto:↦ to:→ rightarrow:→ ' +
    'longrightarrow:→ langle:⟨ rangle:⟩ mid:| vert:| colon:: lbrace:{ rbrace:} bmod:mod pmod:mod mod:mod coloneqq:= ' +
    'alpha:α beta:β gamma:γ delta:δ lambda:λ pi:π rho:ρ sigma:σ tau:τ phi:φ varphi:φ psi:ψ'
  )
    .split(' ')
    .map((pair) => [pair.slice(0, pair.indexOf(':')), pair.slice(pair.indexOf(':') + 1)]),
);

/** Commands that only set a font, a size or a space. */
const LAYOUT =
  /^(?:math\w+|text\w*|operatorname|Bbb|bb|bf|rm|it|cal|bm|mbox|left|right|middle|[bB]igg?[lrm]?|q?quad|displaystyle)$/;

function plainPart(tex: string): string {
  return tex
    .replace(/\\[()[\]]|\$/g, '')
    .replace(/\\[,;:! ]|~/g, ' ')
    .replace(/\\([A-Za-z]+)\s*(?:\{([^{}\\]*)\})?/g, (_, name: string, argument = '') => {
      if (LAYOUT.test(name)) return argument;
      // An author's own macro, such as \Z or \Aut, stands for its name.
      const sign = Object.hasOwn(COMMANDS, name) ? ` ${COMMANDS[name]} ` : name.replace(/^([A-Z])\1$/, '$1');
      return sign + argument;
    })
    .replace(/([_^])\s*\{([^{}]*)\}/g, (_, mark: string, inner: string) =>
      /^\s*(?:[−-]?\d+|\S)\s*$/.test(inner) ? mark + inner.trim() : `${mark}(${inner})`,
    )
    .replace(/(?<!\\)\{\s*([A-Za-z]+)\s*\}(?=\s*[_^(/])/g, '$1')
    .replace(/\\([{}_])/g, '$1')
    .replace(/ {2,}/g, ' ');
}

/** TeX as a keyboard would have it: `\mathbb{Z}_{12} \times S_3` is `Z_12 × S_3`. Text in double quotes stays. */
export const fromTex = (text: string): string =>
  /[\\${]/.test(text)
    ? text.replace(/("(?:[^"\\]|\\.)*")|[^"]+/g, (part, quoted?: string) => quoted ?? plainPart(part))
    : text;
