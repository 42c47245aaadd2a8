import { once } from 'node:events';
import { cpSync, mkdtempSync, appendFileSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import sirv from 'sirv';
import { expect, expressionBox, fact, link, open, settled, test } from './support/app.js';

test('the first page needs under 250 KB of gzipped JavaScript, its worker included', async ({
  page,
  context,
  request,
}) => {
  const scripts = new Set();
  context.on('request', (sent) => sent.url().endsWith('.js') && scripts.add(sent.url()));
  await open(page);
  await expect(page.locator('.card svg, .card canvas')).toHaveCount(12);
  expect([...scripts].join()).toContain('worker');
  let bytes = 0;
  for (const url of scripts) bytes += gzipSync(await (await request.get(url)).body()).length;
  expect(bytes).toBeLessThan(250_000);
});

test.describe('from a sub-folder of a static host', () => {
  test.use({ serviceWorkers: 'allow' });
  let root, server, address;

  test.beforeEach(async ({ page }) => {
    root = mkdtempSync(join(tmpdir(), 'nearring-host-'));
    cpSync('dist/app', join(root, 'courses/algebra'), { recursive: true });
    await once((server = createServer(sirv(root, { dev: true })).listen(0, '127.0.0.1')), 'listening');
    address = `http://127.0.0.1:${server.address().port}/courses/algebra/`;
    await page.goto(address + link('S3', { view: 'lattices', select: '0,1' }));
    await page.waitForFunction(() => navigator.serviceWorker.controller);
  });

  const stopServer = () => server.close().closeAllConnections();

  test.afterEach(() => {
    stopServer();
    rmSync(root, { recursive: true });
  });

  test('it is installable, and opens a new link with no network', async ({ page }) => {
    const manifest = await page.evaluate(async () =>
      (await fetch(document.querySelector('link[rel=manifest]').href)).json(),
    );
    expect(manifest).toMatchObject({
      display: 'standalone',
      start_url: './',
      icons: [{ sizes: '192x192' }, { sizes: '512x512' }],
    });
    stopServer();
    await page.goto('about:blank');
    await page.goto(address + link('Q8'));
    await expect(fact(page, 'Automorphisms')).toContainText('24');
    expect(await page.evaluate(async () => (await document.fonts.load('1em "STIX Two Math"')).length)).toBe(1);
  });

  test('an update waits to be asked for, and keeps the screen', async ({ page }) => {
    appendFileSync(join(root, 'courses/algebra/sw.js'), '\n// a later version');
    await page.evaluate(async () => void (await (await navigator.serviceWorker.ready).update()));
    await Promise.all([page.waitForEvent('load'), page.getByRole('button', { name: 'Update now' }).click()]);
    await settled(page);
    await expect(expressionBox(page)).toHaveValue('S3');
    await expect(page.locator('[data-node="0,1"]')).toHaveAttribute('aria-pressed', 'true');
  });

  test('an update in one tab leaves another the scripts of its own version', async ({ page, context }) => {
    const other = await context.newPage();
    await other.goto(address + link('Q8'));
    await settled(other);
    const worker = join(root, 'courses/algebra/sw.js');
    const [entry, script] = /\{url:"(assets\/Share-[^"]+\.js)"[^}]*\},/.exec(readFileSync(worker, 'utf8'));
    writeFileSync(worker, readFileSync(worker, 'utf8').replace(entry, ''));
    rmSync(join(root, 'courses/algebra', script));
    await page.evaluate(async () => void (await (await navigator.serviceWorker.ready).update()));
    await Promise.all([page.waitForEvent('load'), page.getByRole('button', { name: 'Update now' }).click()]);
    await settled(page);
    await other.getByRole('button', { name: 'Share', exact: true }).click();
    await expect(other.getByRole('textbox', { name: 'Link' })).toHaveValue(/of=Q8/);
  });
});
