import { readFileSync, writeFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { dialog, downloaded, paste, tool } from './files-support.js';
import { expect, expressionBox, fact, link, open, settled, test } from './support/app.js';

async function saveTheApp(page, path) {
  await tool(page, 'Download the app', 'File');
  const { name, bytes } = await downloaded(page, 'Download the file');
  expect(name).toBe('nearring-explorer.html');
  writeFileSync(path, bytes);
  return (...screen) => pathToFileURL(path).href + link(...screen).slice(2);
}

test('the downloaded file runs from file://, alone, and copies itself', async ({ page, context }, info) => {
  await open(page, 'Z2');
  const at = await saveTheApp(page, info.outputPath('a stick.html'));
  const requested = new Set();
  context.on('request', (sent) => /^(blob|data):/.test(sent.url()) || requested.add(sent.url().split('#')[0]));

  await page.goto(at('SmallGroup(16, 3)'));
  await expect(fact(page, 'Automorphisms')).toContainText('32');
  for (const family of ['STIX Two Text', 'STIX Two Math'])
    expect(await page.evaluate(async (name) => (await document.fonts.load(`1em "${name}"`)).length, family)).toBe(1);
  await paste(page, '+ a b\na a b\nb b a');
  await expect(dialog(page).getByRole('status')).toContainText('A group of order 2');
  await page.getByRole('button', { name: 'Open as a group' }).click();
  await expect(expressionBox(page)).toHaveValue(/^group/);
  await page.goBack();
  await expect(expressionBox(page)).toHaveValue('SmallGroup(16, 3)');
  await tool(page, 'Share');
  await expect(dialog(page)).toContainText('names a file on this computer');
  await page.keyboard.press('Escape');

  await page.goto(at('S3', { view: 'lattices' }));
  await settled(page);
  await tool(page, 'Export');
  expect((await downloaded(page, 'Normal subgroups as PNG')).bytes.subarray(1, 4).toString()).toBe('PNG');
  await page.keyboard.press('Escape');

  const atCopy = await saveTheApp(page, info.outputPath('copy.html'));
  await page.goto(atCopy(undefined, { view: 'chapter', chapter: 'rings' }));
  await expect(page.locator('.book math').first()).toBeVisible();
  await page.locator('.live-figure').first().scrollIntoViewIfNeeded();
  await expect(page.locator('.live-figure :is(svg, canvas)').first()).toBeVisible();
  expect([...requested]).toEqual([at, atCopy].map((address) => address().split('#')[0]));
});

test('the file is not saved for use offline, and its policy allows no other script or address', () => {
  expect(readFileSync('dist/app/sw.js', 'utf8')).not.toContain('nearring-explorer.html');
  const [policy] = /default-src[^"]*/.exec(readFileSync('dist/app/nearring-explorer.html', 'utf8'));
  expect(policy).toMatch(/^default-src 'none'; script-src( 'sha256-[^']+'){2};/);
  expect(policy).not.toMatch(/self|http|\*/);
});
