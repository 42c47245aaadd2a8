import { xmlText } from '../../../formats/text/escape';
import { lightColours, type Picture } from './picture';
import { colourWriter } from './svg-picture';

type Plain = (colour: string) => string;
type Attributes = Record<string, string | number | undefined>;

const SIDES = ['top', 'right', 'bottom', 'left'] as const;

function tag(name: string, attributes: Attributes, text?: string): string {
  const written = Object.entries(attributes)
    .filter(([, value]) => value !== undefined)
    .map(([key, value]) => ` ${key}="${typeof value === 'number' ? Number(value.toFixed(1)) : xmlText(value!)}"`);
  return `<${name}${written.join('')}${text === undefined ? '/>' : `>${xmlText(text)}</${name}>`}`;
}

/** The background of a box, its border, and any ring that its outline or shadow draws. */
function shapes(element: Element, style: CSSStyleDeclaration, plain: Plain): string[] {
  const { x, y, width, height } = element.getBoundingClientRect();
  const radius = style.borderTopLeftRadius;
  const rx = radius.endsWith('%') ? (width * parseFloat(radius)) / 100 : Math.min(parseFloat(radius), height / 2);
  const box = (grown: number, paint: Attributes): string =>
    tag('rect', {
      x: x - grown,
      y: y - grown,
      width: width + 2 * grown,
      height: height + 2 * grown,
      rx: rx || undefined,
      fill: 'none',
      ...paint,
    });
  const pen = (name: string): Attributes | undefined => {
    const [colour, thickness, dash] = ['color', 'width', 'style'].map((part) =>
      style.getPropertyValue(`${name}-${part}`),
    );
    if (dash === 'none' || parseFloat(thickness) === 0 || plain(colour) === 'none') return undefined;
    return {
      stroke: plain(colour),
      'stroke-width': parseFloat(thickness),
      'stroke-dasharray': dash === 'solid' ? undefined : '4 3',
    };
  };

  const fill = plain(style.backgroundColor);
  const drawn = fill === 'none' ? [] : [box(0, { fill })];
  const pens = SIDES.map((side) => pen(`border-${side}`));
  const corners = [
    [x, y],
    [x + width, y],
    [x + width, y + height],
    [x, y + height],
    [x, y],
  ];
  if (pens[0] && new Set(pens.map((side) => JSON.stringify(side))).size === 1) drawn.push(box(-0.5, pens[0]));
  else
    pens.forEach(
      (side, i) => side && drawn.push(tag('polyline', { points: corners.slice(i, i + 2).join(' '), ...side })),
    );
  for (const [, colour, spread, inset] of style.boxShadow.matchAll(/(\w+\([^)]*\)) 0px 0px 0px ([\d.]+)px( inset)?/g))
    drawn.push(box((inset ? -0.5 : 0.5) * Number(spread), { stroke: plain(colour), 'stroke-width': Number(spread) }));
  const outline = element === document.activeElement ? undefined : pen('outline');
  return outline ? [...drawn, box(parseFloat(style.outlineOffset) + 1, outline)] : drawn;
}

/** Each word where the browser has put it, and as wide, so that it fits in another font too. */
function words(text: Text, style: CSSStyleDeclaration, plain: Plain): string[] {
  const range = document.createRange();
  const size = parseFloat(style.fontSize);
  const font = {
    'font-size': size,
    'font-style': style.fontStyle,
    'font-weight': style.fontWeight,
    fill: plain(style.color),
  };
  return [...text.data.matchAll(/[^ \n]+/g)].map(({ 0: word, index }) => {
    range.setStart(text, index);
    range.setEnd(text, index + word.length);
    const { x, y, width, height } = range.getBoundingClientRect();
    const pinned = word.length > 1 ? { textLength: width, lengthAdjust: 'spacingAndGlyphs' } : {};
    return tag(
      'text',
      { ...pinned, x: x + width / 2, y: y + height / 2 + 0.26 * size, 'text-anchor': 'middle', ...font },
      word,
    );
  });
}

function markupOf(element: Element, plain: Plain): string[] {
  const style = getComputedStyle(element);
  if (style.display === 'none' || style.visibility === 'hidden' || element.matches('.unseen, .hint, input')) return [];
  const inside = [...element.childNodes].flatMap((node) =>
    node instanceof Element ? markupOf(node, plain) : node instanceof Text ? words(node, style, plain) : [],
  );
  const all = [...shapes(element, style, plain), ...inside];
  return style.opacity === '1' ? all : [`<g opacity="${style.opacity}">`, ...all, '</g>'];
}

/** A picture that is laid out as boxes of text, such as a board of elements, traced as it stands in the light colours. */
export function layoutPicture(picture: HTMLElement): Picture {
  const own = picture.style.cssText;
  for (const [name, value] of lightColours()) picture.style.setProperty(name, value);
  picture.style.color = 'var(--ink)';
  const settle = (): void =>
    picture
      .getAnimations({ subtree: true })
      .forEach((animation) => animation instanceof CSSTransition && animation.finish());
  const traced = document.createElementNS('http://www.w3.org/2000/svg', 'svg');
  try {
    settle();
    const plain = colourWriter();
    const markup = [...picture.children].flatMap((child) => markupOf(child, plain)).join('');
    document.body.append(Object.assign(traced, { innerHTML: markup }));
    const { x, y, width, height } = traced.getBBox();
    return { title: picture.dataset.drawing!, box: { x, y, width, height }, markup };
  } finally {
    traced.remove();
    picture.style.cssText = own;
    settle();
  }
}
