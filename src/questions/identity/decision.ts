import type { Values } from '../../algebra/group/maps';
import type { Algebra } from '../../algebra/identity/algebra';
import { checkIdentity, type TableOutcome } from '../../algebra/identity/check';
import { checkOnMaps, type MapOutcome } from '../../algebra/identity/maps';
import { compile, Op } from '../../algebra/identity/program';
import type { Identity, Outcome } from '../../algebra/identity/term';
import type { MapNearRing } from '../../algebra/maps/map-near-ring';
import type { Asker } from '../question';
import type { Setting } from './setting';

export type Decision =
  { on: 'tables'; algebra: Algebra; verdict: TableOutcome } | { on: 'maps'; maps: MapNearRing; verdict: MapOutcome };

/** A near-ring of maps whose tables need more look-ups than this is tried on its orbits first. */
const QUICK_SEARCH = 1e8;

/** `workLimit` bounds a search, in table look-ups. */
export function decide(
  { algebra: tables, maps, nearRing }: Setting,
  identity: Identity,
  { convention, progress }: Pick<Asker, 'convention' | 'progress'>,
  workLimit?: number,
): Decision {
  const onMaps = (): Decision => ({
    on: 'maps',
    maps: maps!,
    verdict: checkOnMaps(maps!, identity, { convention, progress, workLimit }),
  });
  if (!tables) return onMaps();
  const algebra = tables(convention);
  const onTables = (limit?: number): Decision => ({
    on: 'tables',
    algebra,
    verdict: checkIdentity(algebra, identity, { progress, workLimit: limit }),
  });
  // The identity of a near-ring of maps need not be the identity map.
  const namesElements = compile(identity).op.some((op) => op === Op.constant || op === Op.one);
  if (!maps || namesElements) return onTables(workLimit);
  const quick = onTables(Math.min(workLimit ?? Infinity, QUICK_SEARCH));
  if (quick.verdict.complete) return quick;
  const { verdict } = onMaps() as Decision & { on: 'maps' };
  if (!verdict.complete) return workLimit === undefined ? onTables() : quick;
  if (!verdict.counterexample) return { on: 'maps', maps, verdict };
  const numberOf = (map: Values): number =>
    nearRing!.elementMaps!.findIndex((member) => String(member) === String(map));
  return {
    on: 'tables',
    algebra,
    verdict: { ...verdict, method: 'search', counterexample: verdict.counterexample.map(numberOf) },
  };
}

/** True, false, or null for undecided. */
export const truthOf = ({ counterexample, complete }: Outcome<unknown>): boolean | null =>
  counterexample ? false : complete || null;
