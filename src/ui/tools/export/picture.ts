import { xmlText } from '../../../formats/text/escape';

/** A drawing that stands alone: SVG markup with its styles written out, in the light colours. */
export interface Picture {
  title: string;
  /** The part of the markup's plane that it takes up, in pixels. */
  box: { x: number; y: number; width: number; height: number };
  markup: string;
}

/** Times has nearly the widths of STIX, so labels fit their shapes on a machine without it. */
export const FONT_FAMILY = "'STIX Two Text', 'Times New Roman', Times, 'STIX Two Math', 'Cambria Math', serif";

const MARGIN = 12;

/** `style` is for fonts to embed. */
export function svgText({ title, box, markup }: Picture, style = ''): string {
  const [x, y, width, height] = [box.x - MARGIN, box.y - MARGIN, box.width + 2 * MARGIN, box.height + 2 * MARGIN].map(
    Math.round,
  );
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="${x} ${y} ${width} ${height}" font-family="${FONT_FAMILY}">`,
    `<title>${xmlText(title)}</title>${style && `<style>${style}</style>`}`,
    `<rect x="${x}" y="${y}" width="${width}" height="${height}" fill="#fff"/>`,
    markup,
    '</svg>\n',
  ].join('\n');
}

/** The rules of the app's style sheets that hold in every medium. Those of the dark theme are not among them. */
export const plainRules = (): CSSRule[] =>
  [...document.styleSheets].flatMap((sheet) =>
    sheet.href && !sheet.href.startsWith(location.origin) ? [] : [...sheet.cssRules],
  );

/** The variables of the light theme, whichever theme is showing. The page is white, as a paper's is. */
export function lightColours(): Map<string, string> {
  const roots = plainRules().filter(
    (rule) => rule instanceof CSSStyleRule && rule.selectorText === ':root',
  ) as CSSStyleRule[];
  const variables = roots.flatMap(({ style }) =>
    [...style]
      .filter((name) => name.startsWith('--'))
      .map((name) => [name, style.getPropertyValue(name).trim()] as const),
  );
  return new Map([...variables, ['--paper', '#fff']]);
}
