import { ferreroPairOf } from '../../algebra/construction/ferrero';
import { FerreroClasses } from '../../algebra/construction/ferrero-classes';
import { perObject } from '../../algebra/lazy';
import type { NearRing } from '../../algebra/near-ring/near-ring';
import { range } from '../../algebra/numbers';
import { counted, type Prose } from '../../language/prose/prose';
import { readInteger } from '../../language/text/literals';
import { listQuestion, question, type Context } from '../question';
import { aNearRing } from '../subjects';
import { checkPlanar } from './designs';

const known = perObject<NearRing, { classes?: FerreroClasses }>(() => ({}));

function classesOf(nearRing: NearRing, { say, progress }: Context): FerreroClasses {
  checkPlanar(nearRing, say);
  return (known(nearRing).classes ??= new FerreroClasses(nearRing.group, ferreroPairOf(nearRing).phi, progress));
}

/** The numbers of representatives that the question asks for. */
function sizesAsked({ orbitCount }: FerreroClasses, { args: [source] }: Context): number[] {
  if (!source) return range(orbitCount).map((i) => i + 1);
  const size = readInteger(source, 1);
  if (size > orbitCount)
    source.refuse(`Φ has ${counted(orbitCount, 'non-zero orbit')}, and each has at most one representative.`);
  return [size];
}

const whyAlike = ({ symmetries, orbitCount }: FerreroClasses): Prose =>
  orbitCount === 1
    ? 'There is one non-zero orbit, so $Φ$ itself takes any representative to any other.'
    : `Two choices of representatives give isomorphic near-rings exactly when one of the ${counted(symmetries, 'automorphism')} that normalise $Φ$ takes the first to the second.`;

export const planarClassQuestions = {
  'planar-classes': listQuestion({
    of: aNearRing,
    takes: '[REPRESENTATIVES]',
    summary:
      'For the Ferrero pair of a planar near-ring: a set of orbit representatives for each isomorphism class that it gives, or for each with that many representatives',
    *items(nearRing, context) {
      const classes = classesOf(nearRing, context);
      for (const size of sizesAsked(classes, context)) yield* classes.choices(size, context.progress);
    },
    count(nearRing, context) {
      const classes = classesOf(nearRing, context);
      const counts = classes.counts();
      const value = String(sizesAsked(classes, context).reduce((sum, size) => sum + counts[size], 0n));
      return { value, reason: `${whyAlike(classes)} Burnside’s lemma counts the classes without listing them.` };
    },
  }),
  'planar-class-counts': question({
    of: aNearRing,
    internal: true,
    summary: 'The numbers of those classes with 1, 2, … representatives, and the set that stands for its own class',
    answer(nearRing, context) {
      const classes = classesOf(nearRing, context);
      const own = classes.leastOf(ferreroPairOf(nearRing).representatives);
      return { value: { counts: classes.counts().slice(1).map(String), own }, reason: whyAlike(classes) };
    },
  }),
};
