import { expect, expressionBox, open, test } from './support/app.js';
import { expectAccessible } from './support/axe.js';
import { downloaded, drop, tool } from './files-support.js';

const exported = (page) => page.getByRole('textbox', { name: 'Exported text' });

/** What a program that knows nothing of the app finds in an SVG file. */
const inspect = (page, svg) =>
  page.evaluate((text) => {
    const file = new DOMParser().parseFromString(text, 'image/svg+xml');
    return {
      wellFormed: !file.querySelector('parsererror'),
      texts: [...file.querySelectorAll('text')].map((label) => label.textContent),
    };
  }, svg);

test('a lattice stands alone as SVG and PNG, in light colours even from the dark theme', async ({ page }) => {
  await page.emulateMedia({ colorScheme: 'dark' });
  await open(page, 'S3', { view: 'lattices' });
  await tool(page, 'Export');
  const { name, bytes } = await downloaded(page, /^Subgroups as SVG/);
  const svg = String(bytes);
  expect(name).toBe('S3-Subgroups.svg');
  expect(svg).not.toMatch(/class=|var\(|url\(|rgb\(236, 233, 226\)/);
  expect(svg).toContain('fill="rgb(29, 27, 24)"');
  expect(await inspect(page, svg)).toEqual({ wellFormed: true, texts: expect.arrayContaining(['S₃', '0']) });

  const png = (await downloaded(page, /^Subgroups as PNG/)).bytes;
  const { width, corner, dark } = await page.evaluate(async (data) => {
    const image = await createImageBitmap(new Blob([Uint8Array.from(atob(data), (c) => c.charCodeAt(0))]));
    const pen = new OffscreenCanvas(image.width, image.height).getContext('2d');
    pen.drawImage(image, 0, 0);
    const pixels = pen.getImageData(0, 0, image.width, image.height).data;
    return { width: image.width, corner: [...pixels.slice(0, 4)], dark: pixels.filter((value) => value < 100).length };
  }, png.toString('base64'));
  expect(width).toBe(3 * Number(/width="(\d+)"/.exec(svg)[1]));
  expect(corner).toEqual([255, 255, 255, 255]);
  expect(dark).toBeGreaterThan(5000);
  await expectAccessible(page, 'dialog');
});

test('TikZ has each node and covering pair, and GAP asks for the lattice on screen', async ({ page }) => {
  await open(page, 'A4', { view: 'lattices', lattice: 'subgroups' });
  await tool(page, 'Export');
  const tikz = await exported(page).inputValue();
  expect(tikz).toContain(`% Link: ${page.url()}\n`);
  expect(tikz.match(/\\node\[member/g)).toHaveLength(10);
  expect(tikz.match(/\\draw\S*( corners=1em\])? \(n\d\) --.* \(n\d\);/g)).toHaveLength(15);

  await page.getByRole('radio', { name: 'GAP' }).check();
  await expect(exported(page)).toHaveValue(/# Link: http.*of=A4[^]*AllSubgroups\(G\)/);
  await page.getByLabel('Questions to ask again').fill('id');
  await page.keyboard.press('Enter');
  await expect(exported(page)).toHaveValue(/IdGroup\(G\)/);
});

test('GAP is asked for the kind of element or the property that is on screen', async ({ page }) => {
  for (const [screen, question] of [
    [{ view: 'elements', kind: 'unit' }, 'units'],
    [{ view: 'elements', kind: 'central' }, 'centre'],
    [{ view: 'elements', kind: 'constant' }, 'constant-part'],
    [{ view: 'properties', property: 'with-identity' }, 'has-identity'],
  ]) {
    await open(page, 'Zmod(6)', screen);
    await tool(page, 'Export');
    await page.getByRole('radio', { name: 'GAP' }).check();
    await expect(page.getByLabel('Questions to ask again')).toHaveValue(question);
    await expect(exported(page)).toHaveValue(new RegExp(`Print\\("${question}: `));
    await page.keyboard.press('Escape');
  }
});

test('a table is drawn from its data, in the reader’s convention', async ({ page }) => {
  await open(page, 'nearring(Z2, [[0,0],[1,1]])', { view: 'table', convention: 'left' });
  await tool(page, 'Export');
  const { bytes } = await downloaded(page, 'Multiplication as SVG');
  expect((await inspect(page, String(bytes))).texts.slice(-4)).toEqual(['0', '1', '0', '1']);
  await expect(exported(page)).toHaveValue(/\\cdot & 0 & 1 \\\\ \\hline\n {2}0 & 0 & 1 \\\\\n {2}1 & 0 & 1/);
});

test('an exported near-ring of maps opens again, and one too large to tabulate says so', async ({ page }) => {
  await open(page, 'I(A4)', { view: 'generators' });
  await tool(page, 'Export');
  await expect(page.getByRole('button', { name: /as SVG/ }).first()).toBeVisible();
  await page.getByRole('radio', { name: 'JSON' }).check();
  const { name, bytes } = await downloaded(page, 'Download .json');
  await page.getByRole('radio', { name: /The tables of/ }).check();
  await expect(page.locator('dialog').getByRole('alert')).toContainText('too large to tabulate');

  await open(page, 'Z2');
  await page.keyboard.press('Escape');
  await drop(page, name, bytes);
  await page.getByRole('button', { name: 'Open as a near-ring of maps' }).click();
  await expect(expressionBox(page)).toHaveValue('I(A4)');

  await open(page, 'Z750', { view: 'table' });
  await tool(page, 'Export');
  await page.getByRole('radio', { name: 'CSV' }).check();
  await expect(page.locator('dialog')).toContainText('it will be too large to open here again');
});

test('a picture that is laid out as text is traced, with its labels and its colours', async ({ page }) => {
  await page.emulateMedia({ colorScheme: 'dark' });
  await open(page, 'named(table([[0,1],[1,1]]), ["<e>", "b"])', { view: 'workbench' });
  await tool(page, 'Export');
  const svg = String((await downloaded(page, 'The table as SVG')).bytes);
  const { wellFormed, texts } = await inspect(page, svg);
  expect([wellFormed, texts.join('')]).toEqual([true, '·<e>b' + '<e><e>b' + 'bbb']);
  expect(svg).toContain('fill="rgb(29, 27, 24)"');
  expect(svg).not.toContain('rgb(236, 233, 226)');
});
