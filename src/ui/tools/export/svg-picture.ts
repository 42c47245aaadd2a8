import { xmlText } from '../../../formats/text/escape';
import { lightColours, type Picture } from './picture';

/** Written wherever an element differs from its parent. */
const INHERITED = [
  ...['fill', 'fill-opacity', 'fill-rule', 'stroke', 'stroke-opacity', 'stroke-width', 'stroke-dasharray'],
  ...[
    'stroke-linecap',
    'stroke-linejoin',
    'paint-order',
    'shape-rendering',
    'visibility',
    'marker-start',
    'marker-end',
  ],
  ...['font-size', 'font-style', 'font-weight', 'text-anchor', 'dominant-baseline'],
];

/** Written wherever it is not the default given here. */
const UNINHERITED = { opacity: '1', 'text-decoration-line': 'none', 'vector-effect': 'none' };

/** Attributes that serve only the page, or whose computed value is written instead. */
const DROPPED = new RegExp(
  `^(?:class|style|role|tabindex|color|font-family|aria-.*|data-.*|${[...INHERITED, 'opacity'].join('|')})$`,
);

/** Other programs know only the old ways to write a colour, so each is painted and read back. */
export function colourWriter(): (colour: string) => string {
  const pen = document.createElement('canvas').getContext('2d', { willReadFrequently: true })!;
  return (colour) => {
    if (!/^(?:color|oklab|oklch|lab|lch)\(/.test(colour)) return colour === 'rgba(0, 0, 0, 0)' ? 'none' : colour;
    pen.clearRect(0, 0, 1, 1);
    Object.assign(pen, { fillStyle: colour }).fillRect(0, 0, 1, 1);
    const [red, green, blue, alpha] = pen.getImageData(0, 0, 1, 1).data;
    const onWhite = [red, green, blue].map((value) => Math.round(255 - ((255 - value) * alpha) / 255));
    return `rgb(${onWhite.join(', ')})`;
  };
}

/** A long label keeps its width, so that it still fits its shape in another font. */
function pinnedWidth(node: Element): string[][] {
  const isLongLine =
    node instanceof SVGTextElement && node.getNumberOfChars() > 5 && !node.querySelector('[x], [y], title');
  return isLongLine
    ? [
        ['textLength', node.getComputedTextLength().toFixed(1)],
        ['lengthAdjust', 'spacingAndGlyphs'],
      ]
    : [];
}

function markupOf(node: Node, inherited: readonly string[], plain: (colour: string) => string): string {
  if (!(node instanceof Element)) return node instanceof Text ? xmlText(node.data) : '';
  const style = getComputedStyle(node);
  if (node.localName === 'title') return `<title>${xmlText(node.textContent ?? '')}</title>`;
  if (
    !(node instanceof SVGElement) ||
    (style.display === 'none' && node instanceof SVGGraphicsElement && node.localName !== 'defs')
  )
    return '';
  const isRoot = inherited.length === 0;
  const values = INHERITED.map((name) =>
    plain(style.getPropertyValue(name))
      .replaceAll('px', '')
      .replace(/url\("[^#]*(#.*)"\)/, 'url($1)'),
  );
  const attributes = [
    ...(isRoot
      ? []
      : [...node.attributes].filter(({ name }) => !DROPPED.test(name)).map(({ name, value }) => [name, value])),
    ...INHERITED.map((name, i) => [name, values[i]]).filter(([, value], i) => value !== inherited[i]),
    ...Object.entries(UNINHERITED).flatMap(([name, usual]) =>
      style.getPropertyValue(name) === usual ? [] : [[name.replace('-line', ''), style.getPropertyValue(name)]],
    ),
    ...pinnedWidth(node),
    ...(!isRoot && node.style.transform ? [['transform', style.transform]] : []),
  ];
  const tag = isRoot || node.localName === 'a' ? 'g' : node.localName;
  const written = [...new Map(attributes as [string, string][])]
    .map(([name, value]) => ` ${name}="${xmlText(value)}"`)
    .join('');
  const children = [...node.childNodes].map((child) => markupOf(child, values, plain)).join('');
  return `<${tag}${written}${children ? `>${children}</${tag}>` : '/>'}`;
}

/** The whole of a drawing, also what zooming or scrolling hides. Styles are read from a copy under the light theme. */
export function svgPicture(drawing: SVGSVGElement): Picture {
  const copy = drawing.cloneNode(true) as SVGSVGElement;
  for (const [name, value] of lightColours()) copy.style.setProperty(name, value);
  Object.assign(copy.style, { color: 'var(--ink)', colorScheme: 'light', position: 'absolute', pointerEvents: 'none' });
  drawing.after(copy);
  try {
    const { x, y, width, height } = copy.getBBox();
    // A drawing with a viewBox has units of its own.
    const scale = drawing.getScreenCTM()?.a || 1;
    const markup = markupOf(copy, [], colourWriter());
    return {
      title: drawing.dataset.drawing!,
      box: { x: x * scale, y: y * scale, width: width * scale, height: height * scale },
      markup: scale === 1 ? markup : `<g transform="scale(${scale.toFixed(4)})">${markup}</g>`,
    };
  } finally {
    copy.remove();
  }
}
