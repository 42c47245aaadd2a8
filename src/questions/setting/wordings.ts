import { PROPERTIES, PROPERTY_NAMES, questionOf } from '../near-ring/property-registry';

// The facts that the editor lists, in words. In a sentence S is the structure and X the question's argument.

/** What follows "It must" for each property of near-rings, by its question. */
export const PREDICATES = new Map<string, string>(
  PROPERTY_NAMES.map((name) => {
    const { words = name, noun } = PROPERTIES[name];
    const having = words
      .replace(/^with identity$/, 'with an identity')
      .replace(/^IFP$/, 'with the IFP')
      .replace(/^without /, 'with no ');
    return [
      questionOf(name),
      having.startsWith('with ') ? `have ${having.slice(5)}` : `be ${noun ? 'a ' : ''}${words}`,
    ];
  }),
);

const [LEFT, RIGHT] = ['{{left|right}}', '{{right|left}}'];

const is = (words: string): string => `Is S ${words}?`;

/** Questions with one value. */
const SINGLE: Record<string, string> = {
  order: 'How many elements does S have?',
  size: 'How many elements does S have?',
  'is-closed': is('closed'),
  'is-associative': is('associative'),
  'is-latin-square': is('a Latin square'),
  'is-semigroup': is('a semigroup'),
  'is-monoid': is('a monoid'),
  'is-group': is('a group'),
  'is-near-ring': is('a near-ring'),
  ...Object.fromEntries(
    [...PREDICATES].map(([ask, words]) => [ask, words.startsWith('be ') ? is(words.slice(3)) : `Does S ${words}?`]),
  ),
  'is-field': is('a field'),
  identity: 'Find the identity of S.',
  centre: 'Find the centre of S.',
  'nilpotency-class': 'Find the nilpotency class of S.',
  'element-order': 'Find the order of X in S.',
  span: 'Find the subgroup that X generates in S.',
  'is-subgroup': 'Is X a subgroup of S?',
  'is-normal': 'Is X normal in S?',
  'scott-length': 'Find the Scott length of S.',
  'is-1-affine-complete': is('1-affine complete'),
  'embeds-in-hull': 'Does S embed in its translational hull?',
  'zero-symmetric-part': 'Find the zero-symmetric part of S.',
  'constant-part': 'Find the constant part of S.',
  'zero-part-is-ring': 'Is the zero-symmetric part of S a ring?',
  radical: 'Find the Jacobson radical of type X of S.',
  'is-ideal': 'Is X an ideal of S?',
  'generated-ideal': 'Find the ideal that X generates in S.',
  'generated-left-ideal': `Find the ${LEFT} ideal that X generates in S.`,
  annihilator: `Find the ${LEFT} annihilator of X in S.`,
  contains: 'Does X belong to S?',
  holds: 'Does X hold in S?',
  orbit: 'Find the orbit of X under S.',
  'zero-symmetric-orbit': 'Find the orbit of X under the zero-symmetric part of S.',
  'orbit-of-subset': 'Find all the values that the members of S take on X.',
  'n-closure': 'For N = S, find the N-subgroup that X generates.',
  'n-normal-closure': 'For N = S, find the N-normal subgroup that X generates.',
  'is-n-subgroup': 'For N = S, is X an N-subgroup?',
  'is-n-normal': 'For N = S, is X N-normal?',
  'n-centre': 'Find the centre of the N-group of S.',
  'n-nilpotency-class': 'Find the nilpotency class of the N-group of S.',
  'n-group-type': 'Find the highest type of the N-group of S.',
  ...Object.fromEntries(
    ['n-abelian', 'n-nilpotent', 'n-solvable', 'monogenic', 'strongly-monogenic', 'tame', 'compatible'].map((name) => [
      `is-${name}`,
      `Is the N-group of S ${name.replace(/^n-/, '').replace('-', ' ')}?`,
    ]),
  ),
};

/** Sets of elements, which can be picked or counted. */
const ELEMENTS = ['idempotents', 'units', 'nilpotent-elements', 'distributive-elements', 'regular-elements'];

const has = (words: string): string => `How many ${words} does S have?`;
const acting = (words: string): string => `How many ${words} does the N-group of S have?`;
const onIt = (words: string): string => `How many ${words} are there on S?`;

/** Lists, which can only be counted. */
const LISTS: Record<string, string> = {
  subgroups: has('subgroups'),
  'normal-subgroups': has('normal subgroups'),
  'left-cosets': 'How many cosets does X have in S?',
  ideals: has('ideals'),
  'left-ideals': has(`${LEFT} ideals`),
  'right-ideals': has(`${RIGHT} ideals`),
  'maximal-ideals': has('maximal ideals'),
  'prime-ideals': has('prime ideals, itself included,'),
  'sub-near-rings': has('sub-near-rings'),
  'invariant-sub-near-rings': has('invariant sub-near-rings'),
  endomorphisms: has('endomorphisms'),
  automorphisms: has('automorphisms'),
  orbits: acting('different orbits'),
  'n-subgroups': acting('N-subgroups'),
  'n0-subgroups': acting('N₀-subgroups'),
  'n-normal-subgroups': acting('N-normal subgroups'),
  'n-endomorphisms': acting('N-endomorphisms'),
  'n-automorphisms': acting('N-automorphisms'),
  'near-rings': onIt('near-ring multiplications'),
  'zero-symmetric-near-rings': onIt('zero-symmetric near-ring multiplications'),
  'near-ring-classes': onIt('near-rings, up to isomorphism,'),
  'unital-near-ring-classes': onIt('near-rings with identity, up to isomorphism,'),
  'r-classes': has('{{R|L}}-classes'),
  'l-classes': has('{{L|R}}-classes'),
  'h-classes': has('H-classes'),
  'd-classes': has('D-classes'),
  'left-translations': has(`${LEFT} translations`),
  'right-translations': has(`${RIGHT} translations`),
  bitranslations: 'How many elements does the translational hull of S have?',
  'inner-bitranslations': has('inner bitranslations'),
  ...Object.fromEntries(ELEMENTS.map((name) => [name, has(name.replace('-', ' '))])),
};

const VALUES = new Map([
  ...Object.entries(SINGLE),
  ...ELEMENTS.map((name): [string, string] => [name, `Find the ${name.replace('-', ' ')} of S.`]),
]);
const COUNTS = new Map(Object.entries(LISTS));

export const LISTED = [...new Set([...VALUES.keys(), ...COUNTS.keys()])];

/** The headings of the editor's list. */
export type FactTopic = 'On the screen' | 'How many' | 'Yes or no' | 'Find' | 'Its N-group';

export function topicOf(name: string, wording: string): FactTopic {
  if (wording.includes('N-group') || wording.startsWith('For N') || name.includes('orbit')) return 'Its N-group';
  if (wording.startsWith('How many')) return 'How many';
  return wording.startsWith('Find') ? 'Find' : 'Yes or no';
}

/** The sentence that asks for a question's value, or for its length. */
export const wordingOf = (name: string, counted: boolean): string | undefined => (counted ? COUNTS : VALUES).get(name);
