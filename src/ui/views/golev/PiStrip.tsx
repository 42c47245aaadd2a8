import type { ReactNode } from 'react';
import type { GolevState } from '../../../questions/census/golev-steps';
import { Element } from '../../kit/parts/Elements';
import { Prose } from '../../kit/parts/Prose';
import { residueNames } from './residues';

/** π as far as it is chosen, with the forced values ahead, and the three places of a pair that breaks equation (1). */
export function PiStrip({ state: { pi, forced, broken } }: { state: GolevState }): ReactNode {
  const names = residueNames(forced.length);
  const roles = (x: number): string[] =>
    broken ? ['x', 'y', 'x·π(y)'].filter((_, i) => [...broken.pair, broken.point][i] === x) : [];
  return (
    <ol className="pi-strip" aria-label="The values of π">
      {forced.map((ahead, x) => {
        const isForced = x >= pi.length && ahead !== null;
        const value = isForced ? ahead : (pi[x] as number | undefined);
        return (
          <li key={x} className={roles(x).length > 0 ? 'breaks' : isForced ? 'forced' : undefined}>
            <span className="hint">
              <Prose>{`$π(${x})$`}</Prose>
            </span>
            {value === undefined ? (
              <span className="element gap">?</span>
            ) : (
              <Element x={value} names={names} lit={x === pi.length - 1} />
            )}
            <small>{roles(x).length > 0 ? <Prose>{`$${roles(x).join(', ')}$`}</Prose> : isForced && 'forced'}</small>
          </li>
        );
      })}
    </ol>
  );
}
