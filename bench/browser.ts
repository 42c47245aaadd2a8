import type { Browser, LaunchOptions, Page } from '@playwright/test';
import { strToU8, zipSync } from 'fflate';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync } from 'node:fs';
import { createRequire } from 'node:module';
import { pathToFileURL } from 'node:url';
import { writeLink } from '../src/formats/link/link';
import { ASSIGNMENT, classOf } from './class';
import { asking, type Figure } from './figure';
import { duration, type Measurement } from './measure';
import { LONG_TABLE, slowFrame } from './scrolling';

const SLOWDOWN = 4;
const RUNS = 5;
const SETTLING_MS = 2000;
const SHARED = { of: 'generated(A4, x -> 2x, x -> 3x)', view: 'lattices' };
const ENDLESS = { of: 'D4 x Z2^7', view: 'lattices', lattice: 'subgroups' };

const IN_BOTH: [of: string, question: string][] = [
  ['I(S5)', 'size'],
  ['Z2^5', 'lattice(subgroups)'],
  ['Zmod(1024)', 'ideals'],
  ['D6', 'count(near-ring-classes)'],
  ['Z36', 'count(near-rings)'],
  ['S4', 'holds("[[[a,b],[c,d]],[[a,c],[b,e]]] = 1")'],
];

export const browserFigures: Figure[] = IN_BOTH.map(([of, question]) => ({
  name: question,
  prepare: asking(of, question),
}));

/** The median of some runs, each in a browser profile of its own, so with an empty cache. */
async function median(browser: Browser, slowdown: number, run: (page: Page) => Promise<number>): Promise<number> {
  const times: number[] = [];
  while (times.length < RUNS) {
    const page = await browser.newPage({ viewport: { width: 1280, height: 720 }, serviceWorkers: 'block' });
    const session = await page.context().newCDPSession(page);
    await session.send('Emulation.setCPUThrottlingRate', { rate: slowdown });
    // A new window keeps both cores busy for a moment, which a reader's open browser does not.
    await page.waitForTimeout(SETTLING_MS);
    times.push(await run(page));
    await page.close();
  }
  return times.sort((a, b) => a - b)[RUNS >> 1];
}

async function untilPicture(page: Page, link: string): Promise<number> {
  await page.goto(link, { waitUntil: 'commit' });
  const drawn = await page.waitForFunction(() => document.querySelectorAll('.hasse').length === 2 && performance.now());
  return Number(await drawn.jsonValue());
}

/** The time until a chapter's text shows. It fails if a figure far out of view has been drawn. */
async function untilText(page: Page, link: string): Promise<number> {
  await page.goto(link, { waitUntil: 'commit' });
  const shown = await page.waitForFunction(() => document.querySelector('.book .statement math') && performance.now());
  await page.waitForTimeout(SETTLING_MS);
  const early = await page
    .locator('.figure-body:not(:empty)')
    .evaluateAll((drawn) => drawn.filter((figure) => figure.getBoundingClientRect().top > 2 * innerHeight).length);
  if (early > 0) throw new Error(`${early} figures were computed out of view.`);
  return Number(await shown.jsonValue());
}

/** The longest time from an input to the next frame. The browser reports none under 16 ms. */
async function slowestInput(page: Page, link: string, ready: string, act: () => Promise<void>): Promise<number> {
  await page.goto(link);
  await page.locator(ready).first().waitFor();
  await page.evaluate(() => document.fonts.ready);
  const waits = await page.evaluateHandle(() => {
    const seen = [16];
    new PerformanceObserver((list) => seen.push(...list.getEntries().map((entry) => entry.duration))).observe({
      type: 'event',
      durationThreshold: 16,
    } as PerformanceObserverInit);
    return seen;
  });
  await act();
  await page.waitForTimeout(300);
  return Math.max(...(await waits.jsonValue()));
}

/** From choosing a zip archive of a class's files until the gradebook has marked them all. */
async function untilMarked(page: Page, address: string, archive: Buffer): Promise<number> {
  await page.goto(address + writeLink({ view: 'gradebook', assignment: JSON.stringify(ASSIGNMENT) }));
  const chooser = page.getByLabel('Choose files…');
  await chooser.waitFor({ state: 'attached' });
  const start = performance.now();
  await chooser.setInputFiles({ name: 'class.zip', mimeType: 'application/zip', buffer: archive });
  await page.locator('text=Waiting for your mark').waitFor({ timeout: 0 });
  return performance.now() - start;
}

/** Times the first asking of a question in a new worker of the built app, by Comlink's own messages. */
async function inWorker(page: Page, address: string, [of, question]: [string, string]): Promise<number> {
  await page.goto(`${address}icon.svg`);
  const script = `${address}assets/${readdirSync('dist/app/assets').find((name) => name.startsWith('worker-'))}`;
  return page.evaluate(
    async ([url, ...asked]) => {
      const worker = new Worker(url, { type: 'module' });
      const ask = (expression: string, question: string): Promise<unknown> => {
        const { port1 } = new MessageChannel();
        const argumentList = [
          { type: 'RAW', value: { expression, question, convention: 'right' } },
          { type: 'HANDLER', name: 'proxy', value: port1 },
        ];
        worker.postMessage({ id: question, type: 'APPLY', path: ['answer'], argumentList }, [port1]);
        return new Promise((resolve) => (worker.onmessage = resolve));
      };
      await ask('Z1', 'order');
      const start = performance.now();
      await ask(asked[0], asked[1]);
      return performance.now() - start;
    },
    [script, of, question],
  );
}

/** Measures the production build in Chromium. `inNode` measures one of `browserFigures`. */
export async function measureBrowser(inNode: (index: number) => Measurement): Promise<void> {
  // Playwright cannot be bundled, so it and the choice of browser are loaded from the checkout.
  const { chromium } = createRequire(import.meta.url)('@playwright/test') as typeof import('@playwright/test');
  const support = (await import(/* @vite-ignore */ pathToFileURL('e2e/support/browser.js').href)) as {
    everydayLaunchOptions(): Promise<LaunchOptions>;
  };
  const browser = await chromium.launch(await support.everydayLaunchOptions());
  const server = spawn(process.execPath, ['dist/cli/main.js', 'serve', '--port', '0']);
  try {
    const address = /http\S+/.exec(String(await once(server.stdout, 'data')))![0];
    const row = async (
      name: string,
      slowdown: number,
      target: number | null,
      run: (page: Page) => Promise<number>,
    ): Promise<void> => {
      const ms = await median(browser, slowdown, run);
      console.log(
        `| ${name} | ${slowdown}× | ${duration(ms)} | ${target ? duration(target) + (ms > target ? ' **missed**' : '') : ''} |`,
      );
    };
    console.log(
      `\n### Chromium ${browser.version()}\n\n| Figure | Main thread slowed | Median | Target |\n|---|--:|--:|---|`,
    );
    for (const slowdown of [1, SLOWDOWN])
      await row('A shared link, until both lattices show', slowdown, slowdown > 1 ? 2000 : null, (page) =>
        untilPicture(page, address + writeLink(SHARED)),
      );
    for (const slowdown of [1, SLOWDOWN])
      await row(
        'A chapter, until its text shows, with no figure computed out of view',
        slowdown,
        slowdown > 1 ? null : 1000,
        (page) => untilText(page, address + writeLink({ view: 'chapter', chapter: 'rings' })),
      );
    await row('The slowest input while a worker is busy', SLOWDOWN, 100, (page) =>
      slowestInput(page, address + writeLink(ENDLESS), '.tally', () =>
        page.getByRole('combobox', { name: 'Expression' }).pressSequentially('generated(Z6, x -> 2x)', { delay: 80 }),
      ),
    );
    await row('From a key to its suggestions', 1, 50, (page) =>
      slowestInput(page, address + writeLink({ of: 'I(S3)' }), '.fact', async () => {
        const box = page.getByRole('combobox', { name: 'Expression' });
        await box.fill('klein');
        await page.getByRole('group', { name: 'Groups' }).waitFor();
        await box.fill('');
        await box.pressSequentially('near-field of order 9', { delay: 80 });
      }),
    );
    for (const [of, view, target] of [
      ['S5', 'table', '.cayley-sheet'],
      ['Z1024', 'table', '.cayley-sheet'],
      ['Z2^5', 'lattices', '.node'],
    ])
      await row(`Selecting in the ${view} view of ${of}`, 1, null, (page) =>
        slowestInput(page, address + writeLink({ of, view }), target, () => page.locator(target).first().click()),
      );
    await row('A slow frame in scrolling the 68,695 rows of the census table', 1, 20, (page) =>
      slowFrame(page, address + writeLink(LONG_TABLE), 60),
    );
    await row('A slow frame in dragging its scroll bar, so that every row is new', 1, null, (page) =>
      slowFrame(page, address + writeLink(LONG_TABLE), 6000),
    );
    for (const size of [300, 3000]) {
      const files = classOf(size).map(({ source, text }) => [source, strToU8(text)] as const);
      const archive = Buffer.from(zipSync(Object.fromEntries(files)));
      const name = `${size.toLocaleString('en')} hand-ins of ten exercises, marked in the gradebook`;
      await row(name, 1, size === 300 ? 10_000 : null, (page) => untilMarked(page, address, archive));
    }

    console.log('\n| First run of | In Node | In a worker |\n|---|--:|--:|');
    for (const [index, asked] of IN_BOTH.entries()) {
      const ms = await median(browser, 1, (page) => inWorker(page, address, asked));
      console.log(`| \`${asked[1]}\` of \`${asked[0]}\` | ${duration(inNode(index).firstMs)} | ${duration(ms)} |`);
    }
  } finally {
    await browser.close();
    server.kill();
  }
}
