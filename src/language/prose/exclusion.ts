import type { Values } from '../../algebra/group/maps';
import { orbit } from '../../algebra/n-group/n-group';
import type { MapNearRing } from '../../algebra/maps/map-near-ring';
import type { Exclusion } from '../../algebra/maps/membership';
import type { Prose } from './prose';
import type { Wording } from './wording';

/** Why the map f is not a member, worked out. */
export function exclusionReason(nearRing: MapNearRing, f: Values, why: Exclusion, say: Wording): Prose {
  const [a, b] = why.points as number[];
  const value = (x: number): Prose => `$${say.at('f', x)} = ${say.element(f[x])}$`;
  switch (why.kind) {
    case 'commuting': {
      const s = nearRing.centralizes!.endomorphisms[why.endomorphism];
      if (s.every((x) => x === s[0])) return `Every member fixes zero, but ${value(s[0])}.`;
      const name = `s_{${why.endomorphism + 1}}`;
      return `It does not commute with $${name}$: $f(${say.at(name, a)}) = ${say.element(f[s[a]])}$ but $${name}(${say.at('f', a)}) = ${say.element(s[f[a]])}$.`;
    }
    case 'orbit':
      return `${value(a)}, but every member of $N$ sends $${say.element(a)}$ into $${say.set(orbit(nearRing, a).sorted())}$.`;
    case 'pair':
      return `${value(a)} and ${value(b)}, but no member of $N$ takes both of these values.`;
    case 'level':
      return `${value(a)}, but the members that agree with $f$ on all earlier elements send $${say.element(a)}$ into $${say.set(why.possible)}$.`;
  }
}
