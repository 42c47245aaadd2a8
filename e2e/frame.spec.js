import { expect, expressionBox, fact, inspector, open, reopen, settled, test } from './support/app.js';

const nodes = (page, name) => page.getByRole('region', { name, exact: true }).locator('[data-node]');
const size = (page) => page.getByRole('status', { name: 'Size' });

async function type(field, text) {
  await field.fill(text);
  await field.press('Enter');
}

test('a lecturer builds a near-ring by clicking, edits it, and shares the screen', async ({ page }) => {
  await page.goto('./');
  await page.getByRole('link', { name: 'Build your own' }).click();
  await page.getByRole('button', { name: /^Group:/ }).click();
  await page.getByRole('searchbox', { name: 'Find a group' }).fill('order 12');
  await page.getByRole('button', { name: /^A ?₄/ }).click();
  await expect(expressionBox(page)).toHaveValue('A4');
  for (const count of [1, 2]) {
    await page.getByRole('button', { name: 'Add a map' }).click();
    await page.getByRole('button', { name: 'Identity', exact: true }).click();
    await expect(page.getByRole('region', { name: /^Generator/ })).toHaveCount(count);
  }
  await type(page.getByRole('textbox', { name: 'Formula of f₂' }), 'x -> 2x');
  await expect(expressionBox(page)).toHaveValue('generated(A4, x -> x, x -> 2x)');
  await expect(size(page)).toHaveText('|N| = 6');

  await page.getByRole('link', { name: 'Lattices' }).click();
  await expect(nodes(page, 'N-subgroups')).toHaveCount(10);
  await expect(nodes(page, 'Congruences')).toHaveCount(3);
  await page.getByRole('button', { name: 'f₂ at (1 2)(3 4): ()' }).click();
  await page.getByRole('dialog').getByRole('button', { name: '(1 2 3)' }).click();
  await expect(nodes(page, 'N-subgroups')).toHaveCount(8);
  await expect(nodes(page, 'Congruences')).toHaveCount(2);

  await nodes(page, 'N-subgroups').nth(1).click();
  await settled(page);
  // What the edit lost and gained is marked for a moment, and is no part of the link.
  await expect(page.locator('.lattice-edit')).toHaveCount(0);
  const before = await page.locator('.workspace').innerText();
  await page.getByRole('button', { name: 'Share' }).click();
  await expect(page.getByRole('textbox', { name: 'Link' })).toHaveValue(page.url());
  await expect(page.getByRole('img', { name: 'QR code of the link' })).toBeVisible();
  await reopen(page);
  await expect.poll(() => page.locator('.workspace').innerText()).toBe(before);
});

test('a map and one of its values are typed, and a question in the box leads to the reason', async ({ page }) => {
  await open(page, 'Z8');
  await page.getByRole('button', { name: 'Add a map' }).click();
  const own = page.getByRole('textbox', { name: 'Or type your own' });
  await type(own, 'x -> x +');
  await expect(page.getByRole('dialog').getByRole('alert')).toBeVisible();
  await type(own, 'f(x) = x^2');
  await expect(size(page)).toHaveText('|N| = 16');
  await page.getByRole('button', { name: 'f₁ at 5: 1' }).click();
  await page.keyboard.type('2');
  await page.keyboard.press('Enter');
  await expect(expressionBox(page)).toHaveValue('generated(Z8, [0,1,4,1,0,2,4,1])');
  await expressionBox(page).fill('not N-normal');
  await expect(page.getByRole('option').first()).toContainText('N-normal');
  await expressionBox(page).press('Enter');
  await expect(page).toHaveURL(/view=n-normal/);
});

test('back and forward undo and redo an edit', async ({ page }) => {
  await open(page, 'generated(Z6, x -> 2x)');
  await type(expressionBox(page), 'generated(Z6, x -> x)');
  await expect(size(page)).toHaveText('|N| = 6');
  await page.goBack();
  await expect(size(page)).toHaveText('|N| = 3');
  await page.goForward();
  await expect(expressionBox(page)).toHaveValue('generated(Z6, x -> x)');
});

test('bad input is explained beside its field, and the text and the picture stay', async ({ page }) => {
  await open(page, 'I(S3)', { view: 'lattices' });
  await type(expressionBox(page), 'genrated(Z4, x -> x)');
  await expect(page.getByRole('alert')).toContainText('Did you mean generated?');
  await expect(page.locator('.spot mark')).toHaveText('genrated');
  await expect(expressionBox(page)).toHaveValue('genrated(Z4, x -> x)');
  await expect(nodes(page, 'N-subgroups')).toHaveCount(3);
  await expressionBox(page).press('Escape');

  const formula = page.getByRole('textbox', { name: 'Formula of f₁' });
  await type(formula, '[0,1,2]');
  await expect(page.getByRole('alert')).toContainText(/6.*3|3.*6/);
  await expect(formula).toHaveValue('[0,1,2]');
  await expect(expressionBox(page)).toHaveValue('I(S3)');
});

test('a damaged link, a newer one and a bad expression each keep their text', async ({ page }) => {
  for (const [fragment, message] of [
    ['#v=2&of=S3', 'newer version'],
    ['#v=1&of=S3%E2%8', 'damaged'],
    ['#v=1&of.z=00000000AAAA', 'damaged'],
  ]) {
    await page.goto(`./${fragment}`);
    await expect(page.getByRole('alert')).toContainText(message);
    expect(await page.getByRole('textbox', { name: 'The link as it came' }).inputValue()).toContain(fragment);
    expect(page.url()).toContain(fragment);
  }
  await page.goto('./#v=1&of=I(S9)');
  await expect(page.getByRole('alert')).toContainText('limit');
  await expect(expressionBox(page)).toHaveValue('I(S9)');
});

test('a long computation can be stopped, and the next one runs', async ({ page }) => {
  await page.goto('./#v=1&of=D4%20x%20Z2%5E7&view=lattices&lattice=subgroups');
  await page.locator('main').getByRole('button', { name: 'Stop' }).click();
  await expect(page.getByText('Stopped before it finished.')).toBeVisible();
  await type(expressionBox(page), 'S4');
  await expect(nodes(page, 'Subgroups')).toHaveCount(30);
});

test('a dead worker is reported and replaced', async ({ page }) => {
  await page.addInitScript(() => {
    window.workers = [];
    window.Worker = class extends Worker {
      constructor(...args) {
        super(...args);
        window.workers.push(this);
      }
    };
  });
  await page.goto('./#v=1&of=D4%20x%20Z2%5E7&view=lattices&lattice=subgroups');
  await expect(page.getByText('These are the counts so far.')).toBeVisible();
  await page.evaluate(() => window.workers.forEach((worker) => worker.dispatchEvent(new ErrorEvent('error'))));
  await expect(page.getByText('The computation broke off')).toBeVisible();
  await type(expressionBox(page), 'Q8');
  await expect(nodes(page, 'Subgroups')).toHaveCount(6);
});

test('two nodes show their meet and join, and zoom and drag survive the link', async ({ page }) => {
  await open(page, 'Z12', { view: 'lattices', lattice: 'subgroups' });
  await page.locator('[data-node="0,3,6,9"]').click();
  await expect(fact(page, 'Order')).toContainText('4, index 3');
  await expect(inspector(page).getByRole('heading', { name: '3 cosets' })).toBeVisible();
  await page.locator('[data-node="0,2,4,6,8,10"]').click();
  await expect(fact(page, 'Meet')).toContainText('⟨6⟩');
  await expect(fact(page, 'Join')).toContainText('⟨1⟩');

  const node = page.locator('[data-node="0,6"]');
  const start = await node.boundingBox();
  await node.hover();
  await page.mouse.down();
  await page.mouse.move(start.x + start.width / 2 + 60, start.y + start.height / 2, { steps: 6 });
  await page.mouse.up();
  expect((await node.boundingBox()).x).toBeGreaterThan(start.x + 30);
  await page.getByRole('button', { name: 'Zoom in' }).click();
  await expect(page).toHaveURL(/moved-subgroups=.*zoom-subgroups=/);
  const place = await node.getAttribute('transform');
  await reopen(page);
  await expect(node).toHaveAttribute('transform', place);
  await expect(fact(page, 'Meet')).toContainText('⟨6⟩');
});

test('a lattice is drawn to 374 nodes, and a larger one opens by intervals', async ({ page }) => {
  await open(page, 'Z2^5', { view: 'lattices', lattice: 'subgroups' });
  await expect(nodes(page, 'Subgroups')).toHaveCount(374);
  await open(page, 'Z2^6', { view: 'lattices', lattice: 'subgroups' });
  const row = page.getByRole('row').filter({ has: page.getByRole('rowheader', { name: '8', exact: true }) });
  await expect(row).toContainText('1,395');
  await row.getByRole('button').first().click();
  await page.getByRole('button', { name: 'Interval above' }).click();
  await expect(nodes(page, 'Subgroups')).toHaveCount(16);
});

test('the table is read, selected and reordered by keyboard and mouse', async ({ page }) => {
  await open(page, 'Z6', { view: 'table' });
  const table = page.getByRole('application');
  const { width, height } = await table.boundingBox();
  await table.hover({ position: { x: (width * 5.5) / 7, y: (height * 4.5) / 7 } });
  await expect(page.locator('.readout')).toHaveText('3 + 4 = 1');
  await table.press('ArrowRight');
  await table.press('ArrowDown');
  await expect(page.locator('.readout')).toHaveText('4 + 5 = 3');
  await table.press('Enter');
  await page.getByRole('button', { name: 'Order by cosets' }).click();
  await reopen(page);
  await expect(page.getByRole('columnheader')).toHaveText(['0', '3', '1', '4', '2', '5']);
  await inspector(page).getByRole('link', { name: 'Open the quotient' }).click();
  await expect(fact(page, 'In GAP')).toContainText('SmallGroup(3, 1)');
});

test('a table of order 1,024 zooms until it can be read', async ({ page }) => {
  await open(page, 'Z1024', { view: 'table', zoom: '64,32,16' });
  const body = page.locator('.cayley-body');
  await body.hover({ position: { x: 6, y: 6 } });
  await expect(page.locator('.readout')).toContainText('256 + 512 = 768');
});

test('the left convention transposes a multiplication, and stays in the link', async ({ page }) => {
  await open(page, 'nearring(Z2, [[0,0],[1,1]])', { view: 'table' });
  const cells = page.getByRole('table', { name: 'Multiplication' }).getByRole('cell');
  await expect(cells).toHaveText(['·', '0', '0', '1', '1']);
  await page.getByRole('radio', { name: 'left' }).check();
  await reopen(page);
  await expect(cells).toHaveText(['·', '0', '1', '0', '1']);
});

test('arrows are edited by dragging and by keyboard, and membership is explained', async ({ page }) => {
  await open(page, 'generated(Z4, x -> 2x)', { view: 'generators' });
  await expect(fact(page, 'Member')).toContainText('every member of N sends 1 into {0, 2}');
  const point = (name) => page.getByRole('button', { name, exact: true });
  await point('1 ↦ 2').locator('.target').dragTo(point('3 ↦ 2').locator('.target'), { force: true });
  await expect(expressionBox(page)).toHaveValue('generated(Z4, [0,3,0,2])');
  await point('2 ↦ 0').press('Enter');
  await point('1 ↦ 3').press('Enter');
  await expect(expressionBox(page)).toHaveValue('generated(Z4, [0,3,1,2])');
  await expect(fact(page, 'Member')).toContainText('yes');
});

test('automorphisms are counted and paged without listing them all', async ({ page }) => {
  await open(page, 'Z2^5', { view: 'morphisms' });
  await expect(fact(page, 'Automorphisms')).toContainText('9,999,360');
  await page.getByRole('button', { name: 'Next' }).click();
  await reopen(page);
  await expect(inspector(page).getByRole('heading', { name: 'Automorphism 13' })).toBeVisible();
});

test('the generators of I(Γ) are written as formulas, which an edit keeps', async ({ page }) => {
  await open(page, 'I(S4)');
  await expect(page.getByRole('textbox', { name: 'Formula of f₁' })).toHaveValue('x -> x');
  await expect(page.getByRole('textbox', { name: 'Formula of f₂' })).toHaveValue(/^x -> -(\(.*\)) \+ x \+ \1$/);
  await page.getByRole('button', { name: 'Add a map' }).click();
  await page.getByRole('button', { name: 'Inner automorphism' }).click();
  await expect(expressionBox(page)).toHaveValue(/^generated\(S4, x -> x(, x -> [^,]+){3}\)$/);
  await expect(page.locator('.headline')).toContainText('927,712,935,936');
});
