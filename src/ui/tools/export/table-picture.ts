import { xmlText } from '../../../formats/text/escape';
import { ELEMENT_INK } from '../../kit/drawings/colours';
import type { Scene } from '../../kit/drawings/table-paint';
import { leaningPieces } from '../../kit/parts/Prose';
import { lightColours, type Picture } from './picture';

/** A larger table is drawn in colours alone, since no page has room for its labels. */
const LARGEST_LABELLED = 64;
const TEXT_SIZE = 16;
const CELL_HEIGHT = 28;

const labelMarkup = (label: string): string =>
  /[A-Za-z]{4}/.test(label)
    ? xmlText(label)
    : leaningPieces(label)
        .map(({ text, leans }) => (leans ? `<tspan font-style="italic">${xmlText(text)}</tspan>` : xmlText(text)))
        .join('');

function coloursAlone({ image }: Scene): Omit<Picture, 'title'> {
  const side = image.width * Math.max(1, Math.floor(1024 / image.width));
  const large = Object.assign(document.createElement('canvas'), { width: side, height: side });
  Object.assign(large.getContext('2d')!, { imageSmoothingEnabled: false }).drawImage(image, 0, 0, side, side);
  const markup = `<image width="${side}" height="${side}" style="image-rendering: pixelated" href="${large.toDataURL()}"/>`;
  return { box: { x: 0, y: 0, width: side, height: side }, markup };
}

/** A table drawn again from its data, in the order and with the highlights that it has on screen. */
export function tablePicture(title: string, scene: Scene): Picture {
  const { sheet, image, blockSize = 1, marked } = scene;
  const { order } = sheet;
  const size = order.length;
  if (size > LARGEST_LABELLED) return { title, ...coloursAlone(scene) };
  const accent = lightColours().get('--accent');
  const [w, h] = [Math.max(CELL_HEIGHT, Math.ceil((sheet.labelWidth + 0.7) * TEXT_SIZE)), CELL_HEIGHT];
  const [width, height] = [(size + 1) * w, (size + 1) * h];
  const place = (row: number, column: number): string =>
    `x="${(column + 1) * w}" y="${(row + 1) * h}" width="${w}" height="${h}"`;
  const text = (label: string, row: number, column: number): string =>
    `<text x="${(column + 1.5) * w}" y="${(row + 1.5) * h + 5}">${labelMarkup(label)}</text>`;

  const cells = order.flatMap((_, row) => order.map((_, column) => ({ row, column, entry: sheet.at(row, column) })));
  const pixels = image.getContext('2d')!.getImageData(0, 0, size, size).data;
  const fills = cells.flatMap(({ row, column }, i) => {
    const [red, green, blue, alpha] = pixels.subarray(4 * i, 4 * i + 4);
    const faded = alpha < 255 ? ` fill-opacity="${(alpha / 255).toFixed(2)}"` : '';
    return alpha > 0 ? `<rect ${place(row, column)} fill="rgb(${red},${green},${blue})"${faded}/>` : [];
  });
  const labels = [
    text(sheet.symbol, -1, -1),
    ...order.flatMap((x, i) => [text(sheet.labels[x], -1, i), text(sheet.labels[x], i, -1)]),
    ...cells.map(({ row, column, entry }) => text(sheet.text(entry), row, column)),
  ];
  const rules = [...order.keys()].filter((i) => i === 0 || (blockSize > 1 && i % blockSize === 0));
  const markup = [
    `<g stroke="#fff">${fills.join('')}</g>`,
    `<g font-size="${TEXT_SIZE}" text-anchor="middle" fill="${ELEMENT_INK}">${labels.join('')}</g>`,
    `<path stroke="${ELEMENT_INK}" stroke-width="1.2" d="${rules.map((i) => `M${(i + 1) * w} 0V${height}M0 ${(i + 1) * h}H${width}`).join('')}"/>`,
    ...marked.map(([row, column]) => `<rect ${place(row, column)} fill="none" stroke="${accent}" stroke-width="2.5"/>`),
  ].join('\n');
  return { title, box: { x: 0, y: 0, width, height }, markup };
}
