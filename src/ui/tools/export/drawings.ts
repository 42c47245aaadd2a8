import type { DrawnLattice, Place } from '../../../formats/tex/tikz';
import type { Run } from '../../../language/prose/prose';
import { painted } from '../../kit/drawings/table-paint';
import { layoutPicture } from './layout-picture';
import type { Picture } from './picture';
import { svgPicture } from './svg-picture';
import { tablePicture } from './table-picture';

/** Every drawing that the page shows, or a part of it. */
export function picturesOnScreen(part: ParentNode = document): Picture[] {
  return [...part.querySelectorAll('[data-drawing], canvas:not([aria-hidden=true])')].flatMap((drawing) => {
    if (drawing.getBoundingClientRect().width === 0) return [];
    if (drawing instanceof SVGSVGElement) return svgPicture(drawing);
    if (!(drawing instanceof HTMLCanvasElement)) return layoutPicture(drawing as HTMLElement);
    const scene = painted.get(drawing);
    // A thumbnail has no heads.
    return scene?.geometry.headWidth ? tablePicture(drawing.dataset.table ?? drawing.ariaLabel ?? 'Table', scene) : [];
  });
}

const numbersIn = (text: string | null): number[] => text?.match(/-?[\d.]+/g)?.map(Number) ?? [];

function runOf(piece: Element): Run {
  const shift = parseFloat(piece.getAttribute('baseline-shift') ?? '0');
  return { text: piece.textContent ?? '', style: shift < 0 ? 'subscript' : shift > 0 ? 'superscript' : 'math' };
}

/** A Hasse diagram as the user has it, with the nodes that were dragged and the labels that there is room for. */
function drawnLattice(svg: SVGSVGElement): DrawnLattice {
  const em = parseFloat(getComputedStyle(svg.querySelector('[data-node] text') ?? svg).fontSize);
  const nodes = [...svg.querySelectorAll('[data-node]')];
  const places = nodes.map((node) => numbersIn(node.getAttribute('transform')));
  const nearest = ([x, y]: number[]): number => {
    const distances = places.map((place) => Math.hypot(place[0] - x, place[1] - y));
    return distances.indexOf(Math.min(...distances));
  };
  const inEms = ([x, y]: number[]): Place => ({ x: x / em, y: -y / em });
  // Each edge is one stroke of the path. A rounded corner is a line and a curve, whose first point is the corner.
  const strokes = [...svg.querySelectorAll('g.edges path')].flatMap(
    (path) => path.getAttribute('d')?.split('M').slice(1) ?? [],
  );
  const routes = strokes.map((stroke) =>
    stroke
      .replace(/L[^LQ]*Q/g, 'L')
      .split('L')
      .map((piece) => numbersIn(piece).slice(0, 2)),
  );
  return {
    title: svg.dataset.drawing!,
    nodes: nodes.map((node, i) => ({
      ...inEms(places[i]),
      lines: [...node.querySelectorAll('text:not(.mark, .known)')].map((text) => text.textContent ?? ''),
      known: [...node.querySelectorAll('.known > *')].map(runOf),
      marks: [...node.querySelectorAll('.mark')].map((mark) => [...mark.children].map(runOf)),
      chosen: node.classList.contains('chosen'),
    })),
    edges: routes.map((route) => ({
      from: nearest(route[0]),
      via: route.slice(1, -1).map(inEms),
      to: nearest(route.at(-1)!),
    })),
  };
}

export const latticesOnScreen = (): DrawnLattice[] =>
  [...document.querySelectorAll<SVGSVGElement>('svg.hasse[data-drawing]:has([data-node])')].map(drawnLattice);
