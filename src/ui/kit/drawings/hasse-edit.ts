import { useEffect, useState } from 'react';
import type { Diagram } from '../../../questions/lattice';
import { subsetKey } from './hasse-nodes';

const SHOWN_MS = 4000;

/** What an edit of the structure did to its lattice. */
export interface Edit {
  before: Diagram;
  /** Positions in the diagram before. */
  lost: number[];
  /** Positions in the diagram now. */
  gained: number[];
}

function missing(from: Diagram, among: Diagram): number[] {
  const kept = new Set(among.nodes.map(({ elements }) => subsetKey(elements)));
  return from.nodes.flatMap(({ elements }, i) => (kept.has(subsetKey(elements)) ? [] : i));
}

interface Box {
  x: number;
  y: number;
  width: number;
  height: number;
}

const GAP = 8;

/** The lost nodes where they stood, each moved to the right until it hides behind no other node. */
export function besideNodes<Node extends Box>(lost: readonly Node[], nodes: readonly Box[]): Node[] {
  const taken = [...nodes];
  return lost.map((node) => {
    const row = taken.filter(({ y, height }) => Math.abs(y - node.y) < (height + node.height) / 2);
    let { x } = node;
    for (const other of row.sort((a, b) => a.x - b.x)) {
      const reach = (other.width + node.width) / 2;
      if (Math.abs(other.x - x) < reach) x = other.x + reach + GAP;
    }
    const moved = { ...node, x };
    taken.push(moved);
    return moved;
  });
}

/**
 * For a moment after the diagram of another structure on the same elements arrives, what it lost and gained. A new
 * interval of the same structure is no edit, and neither is a structure on other elements.
 */
export function useEdit(diagram: Diagram, structure: string | undefined, names: readonly string[]): Edit | undefined {
  const [seen, setSeen] = useState<{ diagram: Diagram; structure?: string; names: typeof names; edit?: Edit }>({
    diagram,
    structure,
    names,
  });
  if (seen.diagram !== diagram) {
    const isEdit = seen.structure !== structure && String(seen.names) === String(names);
    const edit = { before: seen.diagram, lost: missing(seen.diagram, diagram), gained: missing(diagram, seen.diagram) };
    setSeen({
      diagram,
      structure,
      names,
      edit: isEdit && edit.lost.length + edit.gained.length > 0 ? edit : undefined,
    });
  }
  const { edit } = seen;
  useEffect(() => {
    if (!edit) return;
    const timer = setTimeout(() => setSeen((old) => ({ ...old, edit: undefined })), SHOWN_MS);
    return () => clearTimeout(timer);
  }, [edit]);
  return seen.diagram === diagram ? edit : undefined;
}
