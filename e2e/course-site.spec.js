import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { strFromU8, unzipSync } from 'fflate';
import { downloaded } from './files-support.js';
import { expect, open, test } from './support/app.js';
import { ASSIGNMENT } from './support/assignment.js';

const NAME = 'O’Neil, <b>Zoë</b>';
const button = (scope, name) => scope.getByRole('button', { name, exact: true });

/** Saves the package of the page, and serves it inside a course site played by scorm-again. */
async function courseSite(page) {
  await button(page, 'For a course site').click();
  const files = unzipSync((await downloaded(page, 'Save the package')).bytes);
  const manifest = await page.evaluate((xml) => {
    const tree = new DOMParser().parseFromString(xml, 'text/xml');
    const text = (name) => tree.querySelector(name)?.textContent;
    return {
      error: text('parsererror'),
      version: text('schemaversion'),
      title: text('item > title'),
      start: tree.querySelector('resource').getAttribute('href'),
    };
  }, strFromU8(files['imsmanifest.xml']));
  const pages = {
    'course.html': '<!doctype html><meta charset="utf-8"><link rel="icon" href="data:,"><title>A course</title>',
    [manifest.start]: Buffer.from(files[manifest.start]),
  };
  await page.route('**/site/*', (route) =>
    route.fulfill({ contentType: 'text/html', body: pages[route.request().url().split('/').at(-1)] }),
  );
  async function enter(record) {
    await page.goto('./site/course.html');
    await page.addScriptTag({ path: 'node_modules/scorm-again/dist/scorm12.js' });
    await page.evaluate(
      ([data, src]) => {
        window.API = new window.Scorm12API({ logLevel: 5 });
        window.API.loadFromJSON(data);
        window.faults = [];
        const set = window.API.LMSSetValue.bind(window.API);
        window.API.LMSSetValue = (name, value) => {
          if (window.isDown) return 'false';
          const result = set(name, value);
          if (result !== 'true') window.faults.push(name);
          return result;
        };
        document.body.append(Object.assign(document.createElement('iframe'), { src, width: 1200, height: 680 }));
      },
      [{ cmi: record }, manifest.start],
    );
  }
  const record = () => page.evaluate(() => window.API.renderCMIToJSONObject().cmi);
  /** What a site keeps of a session that has ended. */
  async function leave() {
    await page.evaluate(() => document.querySelector('iframe').remove());
    expect(await page.evaluate(() => [window.faults, window.API.isTerminated()])).toEqual([[], true]);
    const { suspend_data, core } = await record();
    const { student_id, student_name, lesson_location, lesson_status, score } = core;
    return { suspend_data, core: { student_id, student_name, lesson_location, lesson_status, score } };
  }
  const app = page.frameLocator('iframe');
  const bar = app.getByRole('complementary', { name: 'Course site' });
  return { manifest, enter, record, leave, app, bar };
}

test('a packaged assignment reports its score, resumes, and says what does not fit', async ({ page }) => {
  await open(page, undefined, { view: 'set', draft: JSON.stringify(ASSIGNMENT) });
  const { manifest, enter, record, leave, app, bar } = await courseSite(page);
  expect(manifest).toEqual({ version: '1.2', title: ASSIGNMENT.title, start: 'index.html' });
  const exercise = (number) => app.getByRole('region', { name: `Exercise ${number}` });
  const answer = (number) => exercise(number).getByLabel('Your answer');
  const seen = async (number) => (await exercise(number).scrollIntoViewIfNeeded(), answer(number));

  const requested = new Set();
  page.on('request', (sent) => /^(blob|data):/.test(sent.url()) || requested.add(sent.url().split('/').at(-1)));
  await enter({ core: { student_id: 's1', student_name: NAME } });
  await expect(app.locator('.student')).toHaveText(NAME);
  await answer(1).fill('6');
  await answer(1).press('Enter');
  await expect(bar).toContainText('Score reported: 1 of 4 points');
  expect((await record()).core).toMatchObject({ lesson_status: 'incomplete', exit: 'suspend', score: { raw: '25' } });
  const n = await exercise(2).locator('math mn').first().textContent();
  await (await seen(2)).fill(n);
  const proof = Array.from({ length: 150 }, (_, i) => createHash('sha256').update(`${i}`).digest('hex')).join(' ');
  await (await seen(4)).fill(proof);
  await expect(bar.getByRole('alert')).toContainText('exercise 4 is too long for the course site');
  const first = await leave();
  expect(first.suspend_data.length).toBeLessThanOrEqual(4096);

  await enter({ core: { student_id: 's2', student_name: 'Another' } });
  await expect(answer(1)).toHaveValue('');
  const storage = await page.evaluate(() => ({ ...localStorage }));
  await leave();

  // On another computer the long answer is missed, and back on the first it is found.
  await page.evaluate(() => localStorage.clear());
  await enter(first);
  await expect(await seen(2)).toHaveValue(n);
  await expect(bar.getByRole('alert')).toContainText('exercise 4 is not here');
  await answer(2).press('Enter');
  await expect(bar).toContainText('3 of 4 points');
  const second = await leave();
  await page.evaluate((items) => Object.assign(localStorage, items), storage);
  await enter(second);
  await expect(await seen(4)).toHaveValue(proof);

  await button(app, 'Hand in').click();
  await button(app, 'Yes, hand in').click();
  await expect
    .poll(async () => (await record()).core)
    .toMatchObject({ lesson_status: 'completed', score: { raw: '75' } });
  expect(Object.values((await record()).interactions).map(({ result }) => result)).toEqual([
    'correct',
    'correct',
    'wrong',
    'neutral',
  ]);
  await expect(bar.getByRole('alert')).toContainText('Save the file at the foot of this page');
  const [file] = await Promise.all([page.waitForEvent('download'), button(app, 'Save the file').click()]);
  expect(JSON.parse(readFileSync(await file.path(), 'utf8'))).toMatchObject({ name: NAME, answers: { proof } });
  await leave();
  expect([...requested]).toEqual(['course.html', 'index.html']);
});

test('a packaged chapter reports its ticks, and keeps what the site refuses', async ({ page }) => {
  const source = readFileSync('src/formats/testing/frozen/samples/chapter.md', 'utf8');
  await open(page, undefined, { view: 'chapter', source });
  const { enter, record, leave, app, bar } = await courseSite(page);
  const card = app.locator('[data-block=additive]');
  await enter({ core: { student_id: 's1', student_name: NAME } });
  await expect(bar).toContainText('0 of 3 points');
  await expect(button(app, 'For a course site')).toHaveCount(0);
  await page.evaluate(() => (window.isDown = true));
  await card.scrollIntoViewIfNeeded();
  await card.getByLabel('Or type it').fill('x -> 3x');
  await button(card, 'Check').click();
  await expect(card).toContainText('✓ solved');
  await expect(bar.getByRole('alert')).toContainText('has not taken your latest work');

  await enter(await leave());
  await expect(bar).toContainText('1 of 3 points');
  expect((await record()).core.score.raw).toBe('33.33');
  await app.getByRole('link', { name: 'Contents' }).first().click();
  await bar.getByRole('link', { name: 'Back to the chapter' }).click();
  await card.scrollIntoViewIfNeeded();
  await expect(card.getByLabel('Or type it')).toHaveValue('x -> 3x');
  await expect.poll(async () => (await record()).core.lesson_location).not.toBe('');

  const damaged = await leave();
  damaged.suspend_data = damaged.suspend_data.slice(0, -9);
  await enter(damaged);
  await expect(bar.getByRole('alert')).toContainText('damaged or cut short');
  expect(await leave()).toEqual(damaged);

  await page.goto('./site/index.html');
  await expect(page.getByRole('alert')).toContainText('No course site answers');
  await expect(page.getByRole('heading', { name: 'Maps on a small group' })).toBeVisible();
});
