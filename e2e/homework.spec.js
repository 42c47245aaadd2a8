import { readFileSync } from 'node:fs';
import Papa from 'papaparse';
import { expect, open, settled, test } from './support/app.js';
import { ASSIGNMENT } from './support/assignment.js';
import { expectAccessible } from './support/axe.js';

const button = (within, name) => within.getByRole('button', { name, exact: true });
const exercise = (page, number) => page.getByRole('region', { name: `Exercise ${number}`, exact: true });
const mark = (page, name, number) => page.getByRole('button', { name: `${name}, exercise ${number}:` });
const file = (name, text) => ({ name, mimeType: 'text/plain', buffer: Buffer.from(text) });

async function saved(page, name) {
  const [download] = await Promise.all([page.waitForEvent('download'), button(page, name).click()]);
  return { name: download.suggestedFilename(), mimeType: 'text/plain', buffer: readFileSync(await download.path()) };
}

async function add(page, way) {
  await button(page, 'Add an exercise').click();
  await page.getByRole('dialog').getByRole('button', { name: way }).click();
  await expect(page.getByRole('dialog')).toHaveCount(0);
  await settled(page);
}

async function begin(page, name) {
  await page.getByLabel('Your name').fill(name);
  await button(page, 'Begin').click();
}

async function shown(page, number) {
  await exercise(page, number).scrollIntoViewIfNeeded();
  return exercise(page, number);
}

test('homework is set, done by three students, handed in, marked and exported', async ({ page }) => {
  test.slow();
  await open(page, 'Z6', { view: 'lattices' });
  await button(page, 'Teach').click();
  await add(page, 'Find a fact');
  await expect(page.getByLabel('Ask for').locator('optgroup').first()).toHaveAttribute('label', 'On the screen');
  await expect(page.getByLabel('Ask for').locator('optgroup[label="Yes or no"]')).toContainText('abelian');
  await page.getByLabel('Ask for').selectOption({ label: 'How many subgroups does Z₆ have?' });
  await page.getByLabel('Another structure').fill('Z4');
  await page.keyboard.press('Enter');
  await expect(page.getByRole('list', { name: 'Structures' })).toContainText('Z4');
  await page.getByLabel('Picture').selectOption('The screen as it was');
  await expect(page.getByRole('alert')).toContainText('It gives the answer away');
  await page.getByLabel('Picture').selectOption('None');
  await button(page, 'Add a hint').click();
  await page.getByLabel('Hint 1', { exact: true }).fill('Count the divisors.');
  await page.getByLabel('Solution').fill('There are @solution.');
  await page.getByLabel('Title of the assignment').fill('Week <b>3</b>');
  await page.getByRole('radio', { name: 'after handing in' }).check();

  await page.getByRole('link', { name: 'go to the explorer' }).click();
  await page.getByRole('combobox', { name: 'Expression' }).fill('S3');
  await page.keyboard.press('Enter');
  await expect(page).toHaveTitle(/S₃/);
  await add(page, 'Give a subgroup');
  await page.getByLabel('Add a condition').selectOption('not be normal');
  await page.getByLabel('Add a condition').selectOption('have exactly 3 elements');
  await expect(page.getByRole('alert')).toContainText('No solution');
  await button(page, 'Remove condition 3').click();
  await page.getByLabel('Points').fill('2');
  const preview = page.getByRole('region', { name: 'What the student sees' });
  await expect(preview).toContainText('It must be a subgroup and not be normal.');
  await expect(preview).toContainText('One right answer');
  await expectAccessible(page);

  await add(page, 'Give a map');
  await page.getByLabel('Add a condition').selectOption('not be an endomorphism');
  await add(page, 'Write a proof');
  await page.getByLabel('Question').fill('Prove that $@S$ is not abelian.');
  await page.getByLabel('Points').fill('3');
  const link = await page.getByRole('textbox', { name: 'Link for the students' }).inputValue();
  const editor = page.url();

  // The first variant has 4 subgroups and the second 3, so 5 is wrong in both.
  const students = [
    { name: 'Ada', knows: true, picks: [0, 1], map: 'x -> 2x', proof: 'Two transpositions do not commute.' },
    { name: '=1+1 <i>Bo</i>', picks: [0], map: 'x -> x', proof: '=HYPERLINK("x")\n<script>alert(1)</script>' },
    { name: 'Cy', picks: [0], map: 'x -> 2x' },
  ];
  await page.goto(link);
  const handIns = [];
  for (const { name, knows, picks, map, proof } of students) {
    if (handIns.length > 0) await button(page, 'Change the name').click();
    await begin(page, name);
    const first = await shown(page, 1);
    const isZ6 = (await first.locator('math').textContent()).includes('6');
    await first.getByLabel('Your answer').fill(knows ? (isZ6 ? '4' : '3') : '5');
    for (const x of picks) await (await shown(page, 2)).locator('.chips button').nth(x).click();
    await (await shown(page, 3)).getByLabel('Or type it').fill(map);
    if (proof) await (await shown(page, 4)).getByLabel('Your answer').fill(proof);
    await expect(button(page, 'Check')).toHaveCount(0);
    if (knows) {
      await page.reload();
      await expect((await shown(page, 3)).getByLabel('Or type it')).toHaveValue(map);
      await button(await shown(page, 1), 'A hint').click();
      await expect(button(page, 'Show the solution')).toHaveCount(0);
      await expectAccessible(page);
    }
    await button(page, 'Hand in').click();
    await button(page, 'Yes, hand in').click();
    await expect(page.getByText('The engine gives you')).toContainText(`${{ Ada: 4, Cy: 1 }[name] ?? 0} of 7`);
    await expect(button(page, 'Save the file')).toBeInViewport();
    handIns.push(
      name === 'Cy'
        ? await page.getByRole('textbox', { name: 'Link to your answers' }).inputValue()
        : await saved(page, 'Save the file'),
    );
  }
  await expect(await shown(page, 2)).toContainText('Not correct. It must not be normal.');
  await expect(exercise(page, 2).locator('.chips button').first()).toBeDisabled();

  await page.goto(editor);
  await page.getByRole('main').getByRole('link', { name: 'Gradebook' }).click();
  const [ada, bo, cy] = handIns;
  await page
    .getByLabel('Choose files…')
    .setInputFiles([
      ada,
      file('cut.json', String(ada.buffer).slice(0, 90)),
      file('boast.json', JSON.stringify({ ...JSON.parse(bo.buffer), score: 7, marks: { total: 7 } })),
      { ...ada, name: 'again.json' },
      file('other.json', JSON.stringify({ ...JSON.parse(ada.buffer), assignment: 'other', title: 'Week 2' })),
    ]);
  await page.getByLabel('Paste their links').fill(`Here is mine: ${cy}. Yours, Cy`);
  await expect(page.getByRole('region', { name: 'Set aside' }).getByRole('listitem')).toHaveText([
    'cut.json: This hand-in is damaged or cut short.',
    'again.json: A duplicate of the hand-in by Ada.',
    'other.json: Ada did this for another assignment, “Week 2”.',
  ]);
  await expect(page.getByText('3 students. Waiting for your mark: 2 answers.')).toBeVisible();
  await expect(page.getByRole('region', { name: 'Common wrong answers' })).toContainText(
    '2 gave{()} =1+1 <i>Bo</i>, Cy',
  );
  await expect(page.locator('main :is(i, script)')).toHaveCount(0);
  await expectAccessible(page);

  await button(page, 'Mark them').click();
  await expect(page.getByLabel('Your answer')).toHaveValue(students[1].proof);
  await page.getByLabel('Your mark').fill('0');
  await button(page, 'Next to mark').click();
  await page.getByLabel('Your mark').fill('2.5');
  await button(page, '← The class').click();
  await mark(page, 'Cy', 2).click();
  await expect(page.getByText('It must not be normal.')).toBeVisible();
  await page.getByRole('link', { name: 'Open this answer in the explorer' }).click();
  await expect(page).toHaveURL(/of=S3.*select=0/);
  await page.goBack();
  await page.reload();
  await button(page, '← The class').click();

  const csv = await saved(page, 'Export CSV');
  expect(csv.name).toBe('Week-b-3-b-marks.csv');
  expect(Papa.parse(String(csv.buffer), { header: true, skipEmptyLines: true }).data).toMatchObject([
    { Name: "'=1+1 <i>Bo</i>", Total: '0', '3 verdict': 'wrong', '4 answer': `'${students[1].proof}` },
    { Name: 'Ada', Total: '6.5', 'Out of': '7', 'Still to mark': '0', '2 points': '2', '4 verdict': 'marked by hand' },
    { Name: 'Cy', Total: '1', '1 answer': '5', '2 answer': '{()}', '3 verdict': 'right', '4 verdict': 'no answer' },
  ]);
});

test('an exercise is taken from the course, and feedback can come at once', async ({ page }) => {
  await open(page, undefined, { view: 'teach' });
  await button(page, 'Set an assignment').click();
  await button(page, 'Add an exercise').click();
  await page.getByLabel('The structure that it is about').fill('I(S3)');
  await page.getByRole('button', { name: /^Find a fact/ }).click();
  await expect(page.getByRole('list', { name: 'Structures' })).toHaveText('I(S3)');
  await button(page, 'Add an exercise').click();
  await page.getByRole('radio', { name: 'From the course' }).check();
  await expect(page.getByRole('button', { name: /^A negative/ })).toContainText('Give the negative');
  await page.getByRole('button', { name: /^Fixing zero is not enough/ }).click();
  await expect(page.getByRole('region', { name: 'What the student sees' })).toContainText('One right answer');
  await page.goto('about:blank');
  await open(page, undefined, { view: 'assignment', assignment: JSON.stringify(ASSIGNMENT) });
  await expect(page.getByText('This is for homework and practice')).toBeVisible();
  await begin(page, 'Ada');
  for (const [answer, verdict] of [
    ['5', 'Not yet.'],
    ['6', 'Correct.'],
  ]) {
    await exercise(page, 1).getByLabel('Your answer').fill(answer);
    await button(exercise(page, 1), 'Check').click();
    await expect(exercise(page, 1)).toContainText(verdict);
  }
});

test('an answer that would compute for ever can be stopped, and is not checked', async ({ page }) => {
  const checks = [{ of: '@answer', ask: 'count(subgroups)', least: '5' }];
  const endless = { id: 'a', kind: 'counterexample', as: 'structure', prompt: 'Name one.', answer: 'V4', checks };
  const assignment = { ...ASSIGNMENT, exercises: [endless] };
  const work = { format: 'nearring-explorer/hand-in', version: 1, assignment: assignment.id, title: '', edition: '' };
  await open(page, undefined, { view: 'gradebook', assignment: JSON.stringify(assignment) });
  await page
    .getByLabel('Choose files…')
    .setInputFiles(
      Object.entries({ Ada: 'D4 x Z2^7', Bo: 'Z2', Cy: 'S3' }).map(([name, a]) =>
        file(name, JSON.stringify({ ...work, name, handed: '', answers: { a } })),
      ),
    );
  await expect(page.getByText(/Marking: \d of 3 answers/)).toBeVisible();
  await button(page, 'Stop').click();
  await button(page, 'Go on').click();
  await expect(mark(page, 'Ada', 1)).toHaveText('not checked', { timeout: 20_000 });
  expect(Papa.parse(String((await saved(page, 'Export CSV')).buffer), { header: true }).data.slice(0, 3)).toMatchObject(
    [
      { '1 points': '', '1 verdict': 'not checked', 'Still to mark': '1' },
      { '1 points': '0', '1 verdict': 'wrong' },
      { '1 points': '1', '1 verdict': 'right' },
    ],
  );
});

test('a deck of version 1 keeps its exercise, and what a slide hides is saved with it', async ({ page }) => {
  const original = readFileSync('src/formats/testing/frozen/samples/slides.json', 'utf8');
  const [nodes, dialog] = [page.locator('[data-node]'), page.getByRole('dialog')];
  async function slides() {
    await button(page, 'Teach').click();
    await button(page, 'Slides').click();
  }
  await open(page, 'I(S3)', { view: 'lattices', deck: original, slide: 1 });
  await expect(nodes).not.toHaveCount(0);
  await slides();
  await dialog.getByLabel('Hide answers on slide 1').check();
  const deck = await saved(page, 'Save as a file');
  expect(JSON.parse(deck.buffer).slides[1]).toEqual(JSON.parse(original).slides[1]);

  await page.goto('about:blank');
  await open(page, 'Z2');
  await slides();
  await dialog.getByLabel('Open a file of slides').setInputFiles(deck);
  await expect(page.getByRole('button', { name: 'Reveal' }).first()).toBeVisible();
  await expect(nodes).toHaveCount(0);
  await page.getByRole('link', { name: 'Next', exact: true }).click();
  await page.getByLabel('Your map').fill('x -> x');
  await page.keyboard.press('Enter');
  await expect(page.getByText('Correct.')).toBeVisible();
  await expect(page.getByRole('button', { name: 'Reveal' })).toHaveCount(0);

  await slides();
  await dialog.getByRole('link', { name: 'Handout' }).click();
  await expect(page.locator('.still .covered')).toHaveCount(2);
  await expect(nodes).toHaveCount(0);
  await page.getByLabel('With the answers that the slides hide').check();
  await expect(nodes).not.toHaveCount(0);
});
