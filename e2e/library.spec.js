// The package as another project has it. These tests need `npm run build:library`, which `npm test` runs.
import { spawnSync } from 'node:child_process';
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { build, preview } from 'vite';
import { expect, test } from './support/app.js';

test.describe.configure({ mode: 'default' });

let project;
test.beforeAll(() => {
  project = mkdtempSync(join(tmpdir(), 'nearring-library-'));
  for (const path of ['package.json', ...JSON.parse(readFileSync('package.json', 'utf8')).files])
    cpSync(path, join(project, 'node_modules/nearring-explorer', path), { recursive: true });
  writeFileSync(join(project, 'package.json'), '{ "type": "module" }');
});
test.afterAll(() => rmSync(project, { recursive: true }));

/** What a program prints. One that a worker keeps alive runs into the timeout. */
function node(...args) {
  const { status, stdout, stderr } = spawnSync(process.execPath, args, {
    cwd: project,
    env: { ...process.env, FORCE_COLOR: '0' },
    encoding: 'utf8',
    timeout: 100_000,
  });
  expect(status, stdout + stderr).toBe(0);
  return stdout;
}

const run = (program) => node('--input-type=module', '-e', `import { ask, walk } from 'nearring-explorer';${program}`);

test('answers are typed by their questions, and the examples of the manual compile and print what they say', () => {
  const examples = [...readFileSync('docs/library.md', 'utf8').matchAll(/```ts\n(.*?)```/gs)].map(([, code]) => code);
  expect(examples.length).toBeGreaterThan(3);
  examples.forEach((code, i) => writeFileSync(join(project, `example${i}.ts`), code));
  cpSync('e2e/support/library-types.ts', join(project, 'types.ts'));
  const compilerOptions = { strict: true, module: 'nodenext', target: 'es2022', skipLibCheck: false, types: [] };
  writeFileSync(join(project, 'tsconfig.json'), JSON.stringify({ compilerOptions }));
  node(resolve('node_modules/typescript/bin/tsc'));
  for (const [i, code] of examples.entries())
    expect(node(`example${i}.js`)).toBe(
      [...code.matchAll(/console\.log.*\/\/ (.*\n)/g)].map(([, line]) => line).join(''),
    );
});

test('stopped and abandoned work ends, and later questions are answered', () => {
  const printed = run(`
    const signal = AbortSignal.timeout(300);
    const long = Array.from({ length: 5 }, () => ask('Z2^4', 'count(near-rings)', { signal }).catch((e) => e.name));
    console.log(...new Set(await Promise.all(long)));
    let seen = 0;
    for await (const table of walk('Z2^4', 'near-rings')) if (++seen === 600) break;
    await walk('Z2^3', 'near-rings').next();
    await walk('S3', 'order').next().catch((e) => console.log(e.name, e.message));
    console.log(seen, (await ask('S3', 'order')).value);`);
  expect(printed).toBe('TimeoutError\nRefusedError “order” does not give a list.\n600 6\n');
});

test('through a bundler it answers, walks and stops in a browser', async ({ page }) => {
  writeFileSync(
    join(project, 'index.html'),
    '<link rel="icon" href="data:,"><script type="module" src="page.js"></script>',
  );
  writeFileSync(
    join(project, 'page.js'),
    `import { ask, walk } from 'nearring-explorer';
    const stopped = await ask('Z2^4', 'count(near-rings)', { signal: AbortSignal.timeout(300) }).catch((e) => e.name);
    let classes = 0;
    for await (const table of walk('S3', 'near-ring-classes')) classes++;
    document.body.append([stopped, classes, (await ask('I(Q8)', 'is-ring')).value].join(' '));`,
  );
  const config = { root: project, configFile: false, logLevel: 'error', preview: { host: '127.0.0.1', port: 0 } };
  await build(config);
  const server = await preview(config);
  try {
    await page.goto(server.resolvedUrls.local[0]);
    await expect(page.locator('body')).toHaveText('TimeoutError 39 true');
  } finally {
    await server.close();
  }
});
