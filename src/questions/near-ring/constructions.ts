import { compatibleNearRing, nonPolynomialMap } from '../../algebra/construction/interpolation';
import { dicksonVariants, EXCEPTIONAL, properDicksonPairs } from '../../algebra/construction/near-fields';
import { readFerreroPair } from '../../language/expression/forms/near-fields';
import { counted } from '../../language/prose/prose';
import { question } from '../question';
import { aGroup, nothing } from '../subjects';
import { no, valueList, yes, type YesNoAnswer } from './verdicts';

export const constructionQuestions = {
  'dickson-pairs': question({
    of: nothing,
    internal: true,
    summary: 'The Dickson pairs within the limit that give no field, with their numbers of variants',
    answer: () => ({ value: properDicksonPairs().map(([q, n]) => ({ q, n, variants: dicksonVariants(q, n).length })) }),
  }),
  'exceptional-near-fields': question({
    of: nothing,
    internal: true,
    summary: 'The seven exceptional near-fields, with their primes and multiplicative groups',
    answer: () => ({ value: EXCEPTIONAL }),
  }),
  'ferrero-pair': question({
    of: aGroup,
    takes: 'AUTOMORPHISM, …',
    internal: true,
    summary:
      'The order and the orbits of a fixed-point-free group, and the representatives, for the arguments of planar',
    answer(group, { args }) {
      const { automorphisms, orbits, representatives } = readFerreroPair(args, group);
      return { value: { order: automorphisms.elements.length, orbits, representatives } };
    },
  }),
  'is-1-affine-complete': question({
    of: aGroup,
    summary: 'Whether every compatible map on the group is a polynomial map, so that compatible(G) is P(G)',
    answer(group, { say, progress }): YesNoAnswer {
      const f = nonPolynomialMap(group, progress);
      if (f)
        return {
          ...no(`The map $${valueList(say, f)}$ keeps every congruence but is not in $P(Γ)$.`),
          witness: [...f],
        };
      const count = counted(compatibleNearRing(group).maps.length, 'generator');
      return yes(
        `The near-ring of compatible maps has ${count}, and each is a sum of polynomial maps, and so lies in $P(Γ)$.`,
      );
    },
  }),
};
