import type { Description } from '../../kit/hooks/structure';

/** The forms of semigroups that take only numbers, with a label and a first value for each. */
export const FAMILIES: { form: string; title: string; law: string; numbers: Record<string, number> }[] = [
  { form: 'nullsemigroup', title: 'Null', law: 'Every product is $0$.', numbers: { Elements: 4 } },
  { form: 'leftzero', title: 'Left zero', law: '$a·b = a$', numbers: { Elements: 3 } },
  { form: 'rightzero', title: 'Right zero', law: '$a·b = b$', numbers: { Elements: 3 } },
  {
    form: 'rectangularband',
    title: 'Rectangular band',
    law: '$(i, j)·(k, l) = (i, l)$',
    numbers: { Rows: 2, Columns: 3 },
  },
  {
    form: 'monogenic',
    title: 'Monogenic',
    law: 'The powers of $a$, with $a^{m + r} = a^m$ for the index $m$ and the period $r$.',
    numbers: { Index: 3, Period: 4 },
  },
  {
    form: 'brandt',
    title: 'Brandt',
    law: '$(i, j)·(k, l)$ is $(i, l)$ if $j = k$, and $0$ if not.',
    numbers: { Rows: 2 },
  },
  { form: 'fulltransformations', title: 'All transformations', law: '$f·g$ is $f$ after $g$.', numbers: { Points: 3 } },
];

/** The forms that make a semigroup from another structure. */
export const DERIVED: Record<string, { about: string; argument: string }> = {
  multiplicative: { about: 'The multiplication $(N, ·)$ of a near-ring.', argument: 'Near-ring' },
  dual: { about: 'A semigroup with its products reversed.', argument: 'Semigroup' },
  hull: {
    about:
      'The translational hull $Ω(S)$. An inner pair has the name of its element, and the outer ones are $id$, $ω₁$, $ω₂$, …',
    argument: 'Semigroup',
  },
};

export const isDerived = ({ form }: Description): boolean => Object.hasOwn(DERIVED, form);
