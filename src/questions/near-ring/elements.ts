import { decompose } from '../../algebra/near-ring/special-elements';
import { readElement } from '../../language/text/elements';
import { plainText } from '../../language/prose/prose';
import { Wording } from '../../language/prose/wording';
import { question } from '../question';
import { aNearRing, nothing } from '../subjects';
import { ELEMENT_KINDS, elementsOfKind, type ElementKind, type ElementQuestion } from './element-kinds';

const KIND_NAMES = Object.keys(ELEMENT_KINDS) as ElementKind[];

const listOf = (kind: ElementKind) =>
  question({
    of: aNearRing,
    summary: `The elements a with ${plainText(ELEMENT_KINDS[kind].definition(new Wording([], 'right')))}`,
    answer(nearRing, { say }) {
      const value = elementsOfKind(nearRing, kind);
      return { value, lit: value, reason: `Each element $a$ was tested for ${ELEMENT_KINDS[kind].definition(say)}.` };
    },
  });

const lists = KIND_NAMES.map((kind) => [ELEMENT_KINDS[kind].question, listOf(kind)]);

export const elementQuestions = {
  ...(Object.fromEntries(lists) as Record<ElementQuestion, ReturnType<typeof listOf>>),
  'kinds-of-elements': question({
    of: nothing,
    internal: true,
    summary: 'The kinds of special elements, each with the question that lists them',
    answer: () => ({ value: KIND_NAMES.map((kind) => ({ kind, question: ELEMENT_KINDS[kind].question })) }),
  }),
  'special-elements': question({
    of: aNearRing,
    internal: true,
    summary: 'The elements of each special kind, with its definition',
    answer: (nearRing, { say }) => ({
      value: KIND_NAMES.map((kind) => ({
        kind,
        label: ELEMENT_KINDS[kind].labels[0],
        definition: ELEMENT_KINDS[kind].definition(say),
        elements: elementsOfKind(nearRing, kind),
      })),
    }),
  }),
  'about-near-ring-element': question({
    of: aNearRing,
    takes: 'a',
    internal: true,
    summary: 'Which kinds an element is of and why, its parts in N₀ and N_c, and the map that it is',
    answer(nearRing, { args, say }) {
      const a = readElement(args[0], nearRing.group.names);
      const kinds = KIND_NAMES.map((kind) => ({
        label: ELEMENT_KINDS[kind].labels[1],
        value: ELEMENT_KINDS[kind].test(nearRing, a),
        reason: ELEMENT_KINDS[kind].reason(nearRing, a, say),
      }));
      const map = nearRing.elementMaps && Array.from(nearRing.elementMaps[a]);
      return { value: { kinds, parts: decompose(nearRing, a), map } };
    },
  }),
};
