import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { request } from 'node:http';
import { deflateRawSync } from 'node:zlib';
import { test as plainTest } from '@playwright/test';
import { expect, open, settled, test } from './support/app.js';
import { dialog, downloaded, paste, tool } from './files-support.js';

const MARKUP = '<img src=x id=planted>';
const LABELS = ['e', MARKUP, '$\\href{x}{y}$', '</text>&"'];
const GROUP = `named(V4, ${JSON.stringify(LABELS)})`;

test('labels stay text in every view', async ({ page }) => {
  for (const of of [GROUP, `generated(${GROUP}, [0,2,1,1])`]) {
    await open(page, of);
    const seen = new Set();
    const unseen = async () => {
      await page.getByRole('button', { name: /^More/ }).click();
      await expect(page.getByRole('dialog', { name: 'More views' })).toBeVisible();
      const links = await page.locator('nav a').evaluateAll((tabs) => tabs.map((tab) => tab.href));
      await page.keyboard.press('Escape');
      return links.find((href) => !seen.has(href));
    };
    for (let href; (href = await unseen());) {
      seen.add(href);
      await page.goto(href);
      await settled(page);
      await expect(page.locator('#planted, .katex-error, [href=x]')).toHaveCount(0);
    }
    expect(seen.size).toBeGreaterThan(3);
  }
});

test('labels and notes stay text in the preview, the notebook and an exported drawing', async ({ page }) => {
  await open(page, GROUP, { view: 'table' });
  await tool(page, 'Export');
  const svg = String((await downloaded(page, /as SVG/)).bytes);
  const labels = await page.evaluate((text) => {
    const file = new DOMParser().parseFromString(text, 'image/svg+xml');
    return file.querySelector('parsererror, img')
      ? []
      : [...file.querySelectorAll('text')].map((label) => label.textContent);
  }, svg);
  expect(labels).toContain('</text>&"');
  await page.keyboard.press('Escape');

  await paste(page, `*,${MARKUP}\n${MARKUP},${MARKUP}`);
  await expect(dialog(page).getByRole('cell')).toHaveText(MARKUP);
  await page.keyboard.press('Escape');
  await tool(page, 'Notebook');
  await dialog(page).getByLabel('Name').fill(MARKUP);
  await dialog(page).getByLabel('Note').fill(MARKUP);
  await page.getByRole('button', { name: 'Save this screen' }).click();
  await expect(page.locator('.entry-note')).toHaveText(MARKUP);
  await expect(page.locator('#planted')).toHaveCount(0);
});

// A blocked script is a console error, which the app's own `test` would count as a failure.
plainTest('the content security policy allows no eval, no inline script and no outside origin', async ({ page }) => {
  await open(page, 'S3');
  const policy = await page.locator('meta[http-equiv=Content-Security-Policy]').getAttribute('content');
  expect(policy).toMatch(/^default-src 'self';/);
  expect(policy).not.toMatch(/unsafe-eval|script-src|connect-src|https?:|\*/);
  const blocked = await page.evaluate(
    () =>
      new Promise((resolve) => {
        const kinds = [];
        document.addEventListener(
          'securitypolicyviolation',
          ({ blockedURI }) => kinds.push(blockedURI) === 2 && resolve(kinds),
        );
        document.body.append(Object.assign(document.createElement('script'), { textContent: 'window.ran = true' }));
        setTimeout(() => setTimeout('window.ran = true'));
      }),
  );
  expect(blocked).toEqual(['inline', 'eval']);
  expect(await page.evaluate(() => window.ran)).toBeUndefined();
});

test('a link that decompresses past the limit is refused', async ({ page }) => {
  await page.goto(`./#v=1&of.z=00000000${deflateRawSync(Buffer.alloc(2 ** 25, 'S')).toString('base64url')}`);
  await expect(page.getByRole('alert')).toContainText('limit of 16 MB');
});

test('the server gives out the built app and nothing else', async ({ baseURL }) => {
  const { hostname, port } = new URL(baseURL);
  const fetched = (path, options) =>
    new Promise((resolve, reject) =>
      request({ hostname, port, path, ...options }, (reply) => resolve(reply.resume()))
        .on('error', reject)
        .end(),
    );
  for (const path of ['/../cli/main.js', '/%2e%2e/cli/main.js', '/..%2f..%2fpackage.json', '/assets/', '/%'])
    expect((await fetched(path)).statusCode, path).toBe(404);
  expect((await fetched('/', { method: 'POST' })).statusCode).toBe(405);
  expect((await fetched('/', { headers: { Range: 'bytes=9-2' } })).statusCode).toBe(200);
  const script = /assets\/[\w-]+\.js/.exec(readFileSync('dist/app/index.html', 'utf8'))[0];
  expect((await fetched(`/${script}`)).headers['content-security-policy']).toBe("default-src 'self'");
});

test('the command line reads @path, and goes on after a missing file and an endless line', () => {
  const samples = 'src/formats/testing/samples';
  const lines = [
    { of: '@no-such-file.csv', ask: ['order'] },
    { of: 'S'.repeat(2 ** 25), ask: ['order'] },
    { of: `I(@${samples}/gap-show-table.txt)`, ask: ['size'] },
    { of: `@${samples}/two-tables.csv`, ask: ['is-group'], read: { plus: '2', times: 'none' } },
  ];
  const input = lines.map((line) => JSON.stringify(line)).join('\n');
  const { stdout } = spawnSync(process.execPath, ['dist/cli/main.js', 'ask', '--batch'], { input, encoding: 'utf8' });
  expect(
    stdout
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line).answers[0]),
  ).toMatchObject([
    { error: expect.stringContaining('no such file') },
    { error: expect.stringContaining('limit of 16 MB') },
    { value: '54' },
    { value: true },
  ]);
});
