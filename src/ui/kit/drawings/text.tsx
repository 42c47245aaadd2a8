import type { ReactNode } from 'react';
import { runsOf, type Prose } from '../../../language/prose/prose';
import { leaningPieces } from '../parts/Prose';

export const FONT = "'STIX Two Text', 'STIX Two Math', serif";

const ruler = document.createElement('canvas').getContext('2d')!;

/** The width of a text in ems. */
export function widthOf(text: string): number {
  ruler.font = `100px ${FONT}`;
  return ruler.measureText(text).width / 100;
}

/** The width in ems of the widest of some names, judged from the longest few. */
export const widestOf = (names: readonly string[]): number =>
  Math.max(
    0.5,
    ...names
      .toSorted((a, b) => b.length - a.length)
      .slice(0, 24)
      .map(widthOf),
  );

/** A name with narrow spaces, for a cell or a node. */
export const tight = (name: string): string =>
  (name.length > 24 ? `${name.slice(0, 22)}…` : name).replaceAll(' ', '\u2009');

/** Plain text set as a formula, for the inside of an SVG `text`. */
export function SvgMath({ children }: { children: string }): ReactNode {
  if (/[A-Za-z]{4}/.test(children)) return children;
  return leaningPieces(children).map(({ text, leans }, i) => (
    <tspan key={i} fontStyle={leans ? 'italic' : undefined}>
      {text}
    </tspan>
  ));
}

/** Prose for the inside of an SVG `text`. */
export function SvgProse({ children }: { children: Prose }): ReactNode {
  return runsOf(children).map(({ text, style }, i) => {
    const shift = style === 'subscript' ? '-0.25em' : style === 'superscript' ? '0.45em' : undefined;
    return (
      <tspan key={i} baselineShift={shift} fontSize={shift && '75%'}>
        {style === 'text' ? text : <SvgMath>{text}</SvgMath>}
      </tspan>
    );
  });
}
