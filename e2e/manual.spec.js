import { execFileSync } from 'node:child_process';
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { workbook } from '../src/formats/testing/workbook.js';
import { expect, settled, test } from './support/app.js';

const PAGES = [
  'README.md',
  ...readdirSync('docs')
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];
const inManual = (pattern) => PAGES.flatMap((path) => [...readFileSync(path, 'utf8').matchAll(pattern)]);

const run = (args, cwd) =>
  execFileSync(process.execPath, [resolve('dist/cli/main.js'), 'ask', ...args], {
    cwd,
    encoding: 'utf8',
    stdio: 'pipe',
  });

/** The words of a command as a shell reads them, up to a pipe or a redirection. */
const words = (line) =>
  [...line.split(/ [|>] /)[0].matchAll(/"([^"]*)"|'([^']*)'|(\S+)/g)].map(
    ([, double, single, bare]) => double ?? single ?? bare,
  );

test('the commands in the manual run, and print the answers that it shows', async () => {
  test.slow();
  const folder = test.info().outputPath('files');
  mkdirSync(folder, { recursive: true });
  const square = run(['D4', 'export(csv)']).trim().split(/\r?\n/);
  writeFileSync(join(folder, 'homework.csv'), '*,e,a\ne,e,a\na,a,e\n');
  writeFileSync(join(folder, 'product.csv'), '*,0,1,2,3\n0,0,0,0,0\n1,0,1,2,3\n2,0,2,0,2\n3,0,3,2,1\n');
  writeFileSync(join(folder, 'd4.xlsx'), workbook({ Sheet1: square.map((row) => row.split(',')) }));
  writeFileSync(join(folder, 'models.out'), run(['Zmod(2)', 'export(mace4)']).repeat(3));

  const commands = inManual(/^(\$ )?nearring-explorer ask (.*)\n((?:(?!\$ |nearring-explorer|```).*\n)*)/gm);
  expect(commands.length).toBeGreaterThan(8);
  for (const [, withOutput, line, shown] of commands) {
    const answers = run(words(line), folder).replace(/^ {2}.*\n/gm, '');
    expect(answers, line).not.toBe('');
    if (withOutput) expect(answers).toBe(shown);
  }
});

test('the links in the manual open', async ({ page }) => {
  const links = inManual(/`(#v=1&[^`…]+)`/g);
  expect(links.length).toBeGreaterThan(2);
  for (const [, link] of links) {
    await page.goto(`./${link}`);
    await settled(page);
    await expect(page.locator('.problem'), link).toHaveCount(0);
    await expect(page.getByText('There is no view called'), link).toHaveCount(0);
  }
});

test('the deck in the manual opens, and its solution is accepted', async ({ page }) => {
  const [[, json]] = inManual(/```json\n(\{\n {2}"format": "nearring-explorer-deck".*?)```/gs);
  const [{ link, exercise }] = JSON.parse(json).slides;
  await page.goto(`./${link}&slide=1&deck=${encodeURIComponent(json)}`);
  await page.getByRole('textbox', { name: exercise.label, exact: true }).fill(exercise.solution);
  await page.keyboard.press('Enter');
  await expect(page.locator('.slide-verdict')).toContainText('Correct.');
});
