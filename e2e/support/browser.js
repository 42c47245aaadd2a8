import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome'];
const QUIET = ['--disable-quic', '--disable-background-networking', '--disable-component-update'];
const NO_GPU = ['--disable-gpu', '--disable-software-rasterizer'];
const require = createRequire(import.meta.url);

function onPath() {
  const folders = (process.env.PATH ?? '').split(delimiter);
  return NAMES.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);
}

/** The Linux build that ships inside an npm package, with its own NSS libraries and fonts for a bare system. */
async function fromPackage() {
  const entry = import.meta.resolve('@sparticuz/chromium');
  const { default: chromium } = await import(entry);
  // The package unpacks those libraries only on AWS, and does not export its unpacker. Its version is pinned.
  const { inflate } = await import(new URL('lambdafs.js', entry));
  const executablePath = await chromium.executablePath();
  await inflate(fileURLToPath(new URL('../../bin/al2023.tar.br', entry)));
  const libraries = [join(tmpdir(), 'al2023/lib'), process.env.LD_LIBRARY_PATH].filter(Boolean).join(':');
  return {
    executablePath,
    env: { ...process.env, LD_LIBRARY_PATH: libraries, FONTCONFIG_PATH: join(tmpdir(), 'fonts') },
  };
}

const PACKAGE_RUNS = process.platform === 'linux' && process.arch === 'x64';

/** Playwright's launch options for the browser at this path, else for one that gets installed. */
async function optionsFor(executablePath, args) {
  if (executablePath) return { executablePath, args };
  if (PACKAGE_RUNS) return { ...(await fromPackage()), args };
  execFileSync(process.execPath, [require.resolve('@playwright/test/cli'), 'install', 'chromium'], {
    stdio: 'inherit',
  });
  return { args };
}

/**
 * For the tests. The package comes before PATH: it has the same version and fonts on every machine, and opens a page in
 * half the time, since it has no windows to set up.
 */
export const launchOptions = () =>
  optionsFor(process.env.CHROMIUM_PATH ?? (PACKAGE_RUNS ? undefined : onPath()), [...QUIET, ...NO_GPU]);

/** For the benchmark, which measures the browser that people use where there is one. */
export const everydayLaunchOptions = () => optionsFor(process.env.CHROMIUM_PATH ?? onPath(), QUIET);
