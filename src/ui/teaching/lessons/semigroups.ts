import { exercise, lesson, slide } from './lesson';

const LOOP = 'table([[0,1,2,3,4],[1,0,4,2,3],[2,3,0,4,1],[3,4,1,0,2],[4,2,3,1,0]])';

export const semigroups = lesson(
  'semigroups',
  'Semigroups, hulls and identities',
  'The multiplication by itself, and laws that are quick to check.',
  [
    slide(
      'Associativity is hard to see.',
      { of: LOOP, view: 'workbench', check: 'associative' },
      'This table is a Latin square with an identity and inverses, and still no group. The marked cells show a triple that is not associative. Type into the table to try your own.',
    ),
    slide(
      'Inside a semigroup.',
      { of: 'fulltransformations(3)', view: 'egg-box' },
      'Forget the addition of $M(Z₃)$, and $27$ maps under composition remain. Green’s relations sort them into three boxes, by the size of their image.',
    ),
    slide(
      'The translational hull.',
      { of: 'brandt(2)', view: 'hull' },
      'A bitranslation acts like multiplying by an element, on both sides, though there may be no such element. This semigroup has $5$ elements and $7$ bitranslations, and it embeds in its hull.',
    ),
    slide(
      'An identity that fails.',
      { of: 'S3', view: 'identities', law: '(xy)^2 = x^2 y^2' },
      'One assignment refutes an identity. This law holds only in abelian groups, so in $S₃$ there is a counterexample, worked out here for both sides.',
    ),
    slide(
      'An identity that holds.',
      { of: 'D4', view: 'identities', law: '[a,b][c,d][u,v] = [u,v][c,d][a,b]' },
      'A proof by trying everything would take $8^6$ assignments. But $D₄$ is nilpotent of class $2$, and then it is enough to try those with at most two variables different from $1$.',
    ),
    exercise(
      { of: 'Z3^2', view: 'identities', law: 'x^3 = 1' },
      'A group with $x^2 = 1$ is abelian. Find one with $x^3 = 1$ that is not. The builder lists the groups of order $27$.',
      {
        of: '?',
        label: 'A group',
        checks: [
          { about: 'It is a group', ask: 'is-group', is: true },
          { about: '$x^3 = 1$ holds', ask: 'holds("x^3 = 1")', is: true },
          { about: 'It is abelian', ask: 'is-abelian', is: false },
        ],
        solution: 'SmallGroup(27,3)',
      },
    ),
    exercise({ of: 'S3', view: 'compare', with: 'D4' }, 'Find an identity that holds in $S₃$ and fails in $D₄$.', {
      of: 'S3',
      label: 'An identity, such as xy = yx',
      checks: [
        { about: 'It holds in $S₃$', ask: 'holds("?")', is: true },
        { about: 'It holds in $D₄$', of: 'D4', ask: 'holds("?")', is: false },
      ],
      solution: 'x^6 = 1',
    }),
  ],
);
