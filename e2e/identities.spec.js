import { expect, fact, inspector, link, open, reopen, test } from './support/app.js';
import { expectAccessible } from './support/axe.js';
import { more } from './support/tour.js';

const lawBox = (page) => page.getByRole('textbox', { name: 'Identity' });
const formulaBox = (page) => page.getByRole('textbox', { name: 'Formula', exact: true });
const verdict = (page) => page.getByRole('region', { name: 'Verdict' });
const thisStep = (page) => page.getByRole('region', { name: 'This step' });
const choose = (page, name) => page.getByRole('radio', { name }).check();
const control = (page, name) => page.getByRole('button', { name, exact: true }).click();

test('a law is typeset while it is typed, and its failure shows as trees that survive the link', async ({ page }) => {
  await open(page, 'D4');
  await more(page, 'Check a law');
  await lawBox(page).fill('(xy)^2 = x^2 y^2');
  await expect(page.getByRole('group', { name: 'Typeset identity' }).locator('sup')).toHaveCount(3);
  await expect(verdict(page)).toHaveCount(0);
  await lawBox(page).press('Enter');
  await reopen(page);
  await expect(verdict(page)).toContainText('FailsWith x = r, y = s, the left side is e and the right side is r²');
  await expect(page.getByRole('img', { name: /^Left side/ })).toHaveAccessibleName(
    /x is r; y is s; xy is rs; .* is e$/,
  );
  await expect(inspector(page).getByRole('table', { name: 'Lower central series' }).getByRole('row')).toHaveCount(4);
  await expect(fact(page, 'Complexity')).toContainText('polynomial');
  await expectAccessible(page);

  await choose(page, 'Named laws');
  await page.getByRole('button', { name: /Metabelian/ }).click();
  await expect(verdict(page)).toContainText(/Holds.*Nilpotent group: 45 evaluations, against 84 = 4,096/);
  await lawBox(page).fill('xy = yx');
  await expect(verdict(page)).toBeHidden();
});

test('a syntax error points at its spot, and markup stays text', async ({ page }) => {
  await open(page, 'S3', { view: 'identities', law: 'x*y = y*<img src=x onerror=alert(1)>' });
  await expect(page.getByRole('alert')).toContainText('Expected a variable');
  await expect(page.getByRole('alert').locator('mark')).toHaveText('<');
  await expect(page.locator('main img')).toHaveCount(0);
  await lawBox(page).fill('x^6 = 1');
  await control(page, 'Check');
  await expect(verdict(page)).toContainText('Holds');
});

test('the dihedral and the ring method show their polynomials', async ({ page }) => {
  await open(page, 'S3 x Z2', { view: 'identities', law: '[x^2, y] = 1', part: 'working' });
  await expect(inspector(page)).toContainText('So this is D6');
  await expect(page.getByRole('region', { name: 'Working' })).toContainText('−1 − wx + wy + wxwy');

  await open(page, 'strictly-upper(3, GF(2))', { view: 'identities', law: '(x + y)^2 = x^2 + y^2 + x^3' });
  await choose(page, 'Steps');
  await expect(thisStep(page)).toContainText('xy + yx');
  await control(page, 'Step forward');
  await reopen(page);
  await expect(thisStep(page)).toContainText('Part with x');
});

test('a search that is stopped is undecided', async ({ page }) => {
  await page.goto(link('S5', { view: 'identities', law: '(abcde)^60 = (edcba)^60' }));
  await expect(page.getByText('Trying every assignment')).toBeVisible();
  await page.locator('main').getByRole('button', { name: 'Stop' }).click();
  await expect(verdict(page)).toContainText('Undecided');
  await expect(verdict(page)).not.toContainText('Holds');
});

test('a large near-ring of maps is decided on its orbits, in the reader’s convention', async ({ page }) => {
  await open(page, 'M0(S3)', { view: 'identities', law: 'x(y + z) = xy + xz' });
  await expect(verdict(page)).toContainText('Fails');
  await expect(page.getByRole('list', { name: 'Assignment' }).getByRole('listitem')).toHaveCount(3);
  await choose(page, 'left');
  await expect(verdict(page)).toContainText('Holds');
});

test('a formula becomes a term, and its counterexample a satisfying assignment', async ({ page }) => {
  await open(page, 'S3', { view: 'identities' });
  await page.getByRole('link', { name: 'Why it is hard' }).click();
  await page.getByRole('link', { name: 'Upper triangular matrices' }).click();
  await expect(inspector(page)).toContainText('Jacobson radical');
  await formulaBox(page).fill('(p | q) & (!p | !q) & (p | !q)');
  await control(page, 'Reduce');
  await expect(thisStep(page)).toContainText('F[p]');
  await control(page, 'Last step');
  await expect(thisStep(page)).toContainText('(C1C2C3)2');
  await choose(page, /^Check/);
  await reopen(page);
  await expect(verdict(page)).toContainText(/Satisfiable.*p true, q false/);
  await expect(page.getByRole('region', { name: 'Truth values' }).getByRole('row')).toHaveCount(3);
  await expectAccessible(page);
  await page.getByRole('link', { name: 'Open it as a law' }).click();
  await expect(verdict(page)).toContainText('Fails');
});

test('a DIMACS file is read in any encoding, and a faulty one keeps its text', async ({ page }) => {
  await open(page, 'matrices(2, GF(2))', { view: 'hardness', part: 'check' });
  const upload = (text) =>
    page
      .locator('main input[type=file]')
      .setInputFiles({ name: 'a.cnf', mimeType: 'text/plain', buffer: Buffer.from(`\ufeff${text}`, 'utf16le') });
  await upload('c both ways\r\np cnf 1 2\r\n1 0\r\n-1 0\r\n');
  await expect(verdict(page)).toContainText('Unsatisfiable');
  await upload('p cnf 1 1\r\n1 7 0\r\n');
  await expect(page.getByRole('alert')).toContainText('Line 2');
  await control(page, 'Show where');
  expect(await formulaBox(page).evaluate((box) => box.value.slice(box.selectionStart, box.selectionEnd))).toBe('7');
});
