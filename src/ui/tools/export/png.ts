import { plainRules, svgText, type Picture } from './picture';

/** Enough for print. */
const SCALE = 3;
/** Safari draws no larger canvas. */
const MOST_PIXELS = 16_000_000;

function dataUrl(blob: Blob): Promise<string> {
  return new Promise((resolve, reject) => {
    const reader = Object.assign(new FileReader(), { onload: () => resolve(reader.result as string), onerror: reject });
    reader.readAsDataURL(blob);
  });
}

/** An SVG that is drawn as an image can fetch nothing, so the app's fonts go inside it. One that fails to load is left out. */
async function embeddedFonts(): Promise<string> {
  const faces = plainRules().filter((rule) => rule instanceof CSSFontFaceRule && rule.cssText.includes('STIX'));
  const embedded = await Promise.allSettled(
    faces.map(async ({ cssText, parentStyleSheet }) => {
      const response = await fetch(
        new URL(/url\("?([^")]+)/.exec(cssText)![1], parentStyleSheet?.href ?? location.href),
      );
      return cssText.replace(/src:[^;]*/, `src: url(${await dataUrl(await response.blob())})`);
    }),
  );
  return embedded.map((face) => (face.status === 'fulfilled' ? face.value : '')).join('');
}

export async function pngOf(picture: Picture): Promise<Blob> {
  const image = new Image();
  image.src = await dataUrl(new Blob([svgText(picture, await embeddedFonts())], { type: 'image/svg+xml' }));
  await image.decode();
  const scale = Math.min(SCALE, Math.sqrt(MOST_PIXELS / (image.width * image.height)));
  const [width, height] = [Math.floor(image.width * scale), Math.floor(image.height * scale)];
  const canvas = Object.assign(document.createElement('canvas'), { width, height });
  canvas.getContext('2d')!.drawImage(image, 0, 0, width, height);
  return new Promise((resolve, reject) =>
    canvas.toBlob((blob) => (blob ? resolve(blob) : reject(new Error('The picture is too large.')))),
  );
}
