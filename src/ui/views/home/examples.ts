import type { Prose } from '../../../language/prose/prose';
import type { Screen } from '../../../state/screen';
import type { ThumbnailKind } from '../../kit/drawings/Thumbnail';

export interface Example {
  title: Prose;
  about: Prose;
  screen: Screen & { of: string };
  thumbnail: ThumbnailKind;
}

const example = (title: Prose, about: Prose, screen: Example['screen'], thumbnail: ThumbnailKind): Example => ({
  title,
  about,
  screen,
  thumbnail,
});

export const EXAMPLES: Example[] = [
  example(
    'Two maps on $A₄$',
    'Change one value, and watch both lattices change.',
    { of: 'generated(A4, x -> 2x, x -> 3x)', view: 'lattices' },
    'n-subgroups',
  ),
  example(
    'A map that is not linear',
    'Squaring on $Z₁₃$, as arrows that you can move.',
    { of: 'generated(Z13, x -> x^2)', view: 'generators' },
    'arrows',
  ),
  example(
    'The smallest proper near-field',
    'Nine elements, and one distributive law.',
    { of: 'dickson(3, 2)', view: 'properties', property: 'distributive' },
    'table',
  ),
  example(
    'The subgroups of $S₄$',
    'All thirty, with their cosets, meets and joins.',
    { of: 'S4', view: 'lattices', lattice: 'subgroups' },
    'subgroups',
  ),
  example(
    'All near-rings on $V₄$',
    'Found as you watch, and filtered by any property.',
    { of: 'V4', view: 'census' },
    'table',
  ),
  example(
    'Commutators',
    'The polynomial maps on $D₄$, and their central series.',
    { of: 'P(D4)', view: 'commutators', mark: 'lower-central' },
    'n-normal-subgroups',
  ),
  example(
    'A planar near-ring',
    'Thirteen points, and the block design that they carry.',
    { of: 'planar(Z13, x -> 3x)', view: 'design' },
    'table',
  ),
  example('A size with 105 digits', '$I(A₅)$, proved without listing a single member.', { of: 'I(A5)' }, 'arrows'),
  example(
    'Ideals and radicals',
    'The 54 maps of $I(S₃)$, and what acts as zero.',
    { of: 'tabulated(I(S3))', view: 'radicals', lattice: 'left-ideals' },
    'left-ideals',
  ),
  example(
    'Check your homework',
    'Is ${1, 3, 5, 7}$ a group modulo 8? Type into the table.',
    { of: 'operation({1,3,5,7}, a*b mod 8)' },
    'table',
  ),
  example(
    'Does this law hold?',
    'Type an identity, and get a proof or a counterexample.',
    { of: 'D6', view: 'identities', law: '(xy)^2 = x^2 y^2' },
    'subgroups',
  ),
  example(
    'A translational hull',
    'The maps that act like multiplying in a semigroup.',
    { of: 'brandt(3)', view: 'hull' },
    'table',
  ),
];
