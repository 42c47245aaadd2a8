import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { closeSync, openSync, readFileSync } from 'node:fs';
import { expect, test } from '@playwright/test';

const MAIN = 'dist/cli/main.js';
const run = (args, options) => spawnSync(process.execPath, [MAIN, ...args], { encoding: 'utf8', ...options });

test('it gives its version, explains a question, and lists those that suit a structure', () => {
  expect(run(['--version']).stdout.trim()).toBe(JSON.parse(readFileSync('package.json', 'utf8')).version);
  expect(run(['help', 'orbit']).stdout).toMatch(/^orbit\(g\), of a near-ring.*\n {2}The orbit/);
  expect(run(['help', 'orbt'])).toMatchObject({ status: 1, stderr: expect.stringContaining('Did you mean orbit?') });
  const names = (of) => JSON.parse(run(['questions', of, '--json']).stdout).questions.map(({ name }) => name);
  const [group, semigroup] = [names('table([[0,1],[1,0]])'), names('table([[0,1],[1,1]])')];
  expect(group).toContain('subgroups');
  expect(semigroup).toContain('r-classes');
  for (const name of ['subgroups', 'ideals', 'describe']) expect(semigroup).not.toContain(name);
});

test('a timeout stops the work and marks what is known as partial', () => {
  const { status, stdout } = run(['ask', 'Z2^4', 'count(near-rings)', '--timeout', '0.5']);
  expect([status, stdout]).toEqual([3, expect.stringMatching(/\(partial\)\n {2}Stopped at the time limit of 0.5 s/)]);
  expect(run(['ask', 'S3', 'order', '--timeout', '1000'])).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/^order: 6\n/),
  });
  expect(run(['ask', 'S3', 'order', '--timeout', 'soon']).status).toBe(2);
});

test('output that cannot be written is a failure, but a closed pipe is not', async () => {
  const readOnly = openSync('package.json', 'r');
  const failed = run(['ask', 'S3', 'order'], { stdio: ['ignore', readOnly, 'pipe'] });
  closeSync(readOnly);
  expect(failed).toMatchObject({ status: 2, stderr: expect.stringContaining('Cannot write the output') });
  const child = spawn(process.execPath, [MAIN, 'ask', 'S3', 'order']);
  child.stdout.destroy();
  expect(await once(child, 'exit')).toEqual([0, null]);
});
