import type { ReactNode } from 'react';
import type { LatticeName } from '../../../questions/lattice/kinds';
import { Arrows } from './Arrows';
import { CayleyTable } from './CayleyTable';
import { Hasse } from './Hasse';
import { useAnswer } from '../hooks/answers';
import { useConvention } from '../hooks/structure';

export type ThumbnailKind = LatticeName | 'table' | 'arrows';

/** A small picture of a structure, computed like any other. */
export function Thumbnail({ of, kind }: { of: string; kind: ThumbnailKind }): ReactNode {
  const left = useConvention() === 'left';
  const structure = useAnswer('describe', [], { of }).answer?.value;
  const tables = useAnswer('operations', kind === 'table' ? [] : null, { of }).answer?.value;
  const drawn = useAnswer('lattice', kind === 'table' || kind === 'arrows' ? null : [kind], { of });
  const lattice = drawn.answer?.value;
  if (structure) {
    const common = { thumbnail: true, names: structure.names, label: structure.title };
    if (kind === 'arrows') return <Arrows {...common} values={structure.maps[structure.maps.length - 1]} />;
    if (tables)
      return (
        <CayleyTable
          {...common}
          table={tables.times ?? tables.plus}
          symbol=""
          transposed={left && structure.kind === 'near-ring'}
        />
      );
    if (lattice && 'diagram' in lattice) return <Hasse {...common} diagram={lattice.diagram} />;
  }
  return <div className="drawing" aria-busy={drawn.busy || !(lattice ?? drawn.refused)} />;
}
