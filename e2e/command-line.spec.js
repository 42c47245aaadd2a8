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
  for (const name of ['subgroups', 'ideals', 'describe', 'is-satisfiable']) expect(semigroup).not.toContain(name);
  expect(['Zmod(4)', 'I(S3)'].map((of) => names(of).includes('is-satisfiable'))).toEqual([true, false]);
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

const counted = (...more) =>
  JSON.parse(run(['ask', 'D6', 'count(near-ring-classes)', '--json', ...more]).stdout).answers[0];

test('the parts of a count add up, on any number of threads', () => {
  const parts = [counted('--part', '1/2', '--jobs', '1'), counted('--part', '2/2', '--jobs', '3')];
  expect(parts.map(({ part }) => part)).toEqual(['1/2', '2/2']);
  expect(Math.min(...parts.map(({ value }) => Number(value)))).toBeGreaterThan(0);
  expect(Number(parts[0].value) + Number(parts[1].value)).toBe(48_137);
  expect(run(['ask', 'S3', 'count(near-ring-classes)', '--part', '2/3']).stdout).toMatch(
    /^count.*: \d+ \(share 2\/3\)/,
  );
  expect(run(['ask', 'D6', 'count(subgroups)', '--part', '1/2']).stderr).toContain('without --part');
  expect(run(['ask', 'D6', 'order', '--part', '3/2']).stderr).toContain('I from 1 to N');
});

test('an interrupted count is partial, and goes on from its checkpoint', async () => {
  const file = test.info().outputPath('count.json');
  const args = ['ask', 'Z4 x Z2^2', 'count(near-ring-classes)', '--checkpoint', file, '--json'];
  let answer;
  const values = [];
  for (let seconds = 0.5; answer?.partial ?? !answer; seconds *= 2) {
    [answer] = JSON.parse(run([...args, '--timeout', String(seconds)]).stdout).answers;
    if (answer.value !== undefined) values.push(Number(answer.value));
  }
  expect(values).toEqual(values.toSorted((a, b) => a - b));
  expect(answer.value).toBe('4425532511020');
  const { counts } = JSON.parse(readFileSync(file, 'utf8'));
  expect(Object.values(counts)[0].every(({ next }) => next === null)).toBe(true);
  expect(run([...args.slice(0, 4), 'package.json']).stderr).toContain('is not a checkpoint');
});
