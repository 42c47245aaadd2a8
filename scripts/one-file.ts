import { createHash } from 'node:crypto';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { build } from 'rolldown';
import type { Plugin } from 'vite';

export const ONE_FILE = 'nearring-explorer.html';

/** A built script with all that it imports, as one classic script. Lazy parts still run only when they are asked for. */
async function joined(entry: string): Promise<string> {
  const { output } = await build({
    input: entry,
    write: false,
    treeshake: false,
    // Scripts use their own address only to name a worker.
    transform: { define: { 'import.meta.url': '"file:///"', 'import.meta.resolve': 'undefined' } },
    plugins: [{ name: 'no-preloading', transform: (code) => code.replace(/__vite__mapDeps\(\[[\d,]*\]\)/g, '[]') }],
    output: {
      format: 'iife',
      name: 'bundle',
      strict: true,
      codeSplitting: false,
      minify: { compress: false, mangle: false },
    },
  });
  return output[0].code;
}

/** Text that cannot end its script element, and that an HTML parser gives back unchanged. */
const inert = (code: string): string => code.replace(/<(?=\/script|!--)/gi, '\\x3C').replaceAll('\0', '\\x00');

/**
 * The app's scripts see this in place of `Worker`. A page from a file may start a worker only from a blob, and Chromium
 * then takes no module.
 */
const workersFrom = (sources: Record<string, string>): string => `
const sources = ${JSON.stringify(sources)}, addresses = {};
class Worker extends window.Worker {
  constructor({ pathname }) {
    const name = pathname.slice(1);
    super((addresses[name] ??= URL.createObjectURL(new Blob([sources[name]], { type: 'text/javascript' }))));
  }
}`;

/**
 * The page keeps its own text before anything changes it, to hand out copies and packages. A package is this page with
 * one more element, which holds its link.
 */
const OWN_TEXT = `
var mark = document.querySelector('meta[name=package]');
if (mark) window.packageLink = mark.parentNode.removeChild(mark).content;
window.oneFile = '<!doctype html>' + document.documentElement.outerHTML;
`;

/** Only these very scripts run, and the page can reach no address at all. */
const policyFor = (scripts: string[]): string =>
  [
    "default-src 'none'",
    `script-src ${scripts.map((code) => `'sha256-${createHash('sha256').update(code).digest('base64')}'`).join(' ')}`,
    'worker-src blob:',
    "style-src 'unsafe-inline'",
    'img-src data: blob:',
    'font-src data:',
    'connect-src data:',
    "base-uri 'none'",
    "form-action 'none'",
  ].join('; ');

async function oneFile(folder: string): Promise<string> {
  const read = (path: string): string => readFileSync(join(folder, path), 'utf8');
  const data = (path: string, type: string): string =>
    `data:${type};base64,${readFileSync(join(folder, path), 'base64')}`;
  const assets = readdirSync(join(folder, 'assets')).sort();
  let page = read('index.html');
  function put(part: RegExp, text = ''): string {
    const found = part.exec(page);
    if (!found) throw new Error(`index.html has nothing like ${part}, which ${ONE_FILE} replaces.`);
    page = page.replace(part, () => text);
    return found[1];
  }

  const firstSheet = put(/<link rel="stylesheet"[^>]*href="\.\/assets\/([^"]+)">/);
  const styles = [...new Set([firstSheet, ...assets.filter((name) => name.endsWith('.css'))])]
    .map((name) => read(`assets/${name}`))
    .join('')
    .replace(/,\s*url\([^)]*\.woff\)\s*format\("woff"\)/g, '')
    .replace(/url\(([^)]*\.woff2)\)/g, (_, name: string) => `url(${data(`assets/${name}`, 'font/woff2')})`);

  const entries = [
    put(/<script type="module"[^>]*src="\.\/assets\/([^"]+)"><\/script>/),
    ...assets.filter((name) => /^(\w+-)?worker-.*\.js$/.test(name)),
  ];
  const [app, ...workers] = await Promise.all(entries.map((name) => joined(join(folder, 'assets', name))));
  const sources = Object.fromEntries(workers.map((code, i) => [entries[i + 1], code]));
  const icon = data('icon.svg', 'image/svg+xml');
  const scripts = [
    OWN_TEXT + read('obstacles.js'),
    `${workersFrom(sources)}\n${app.replaceAll('./icon.svg', icon)}`,
  ].map((code) => inert(`addEventListener('DOMContentLoaded', function () {${code}\n});`));

  put(/<script[^>]*obstacles\.js"><\/script>/);
  put(/<p class="obstacle" id="from-file"[^]*?<\/p>/);
  put(/<link rel="apple-touch-icon"[^>]*>/);
  put(/<link rel="manifest"[^>]*>/);
  put(/\.\/icon\.svg/, icon);
  put(/default-src[^"]*/, policyFor(scripts));
  put(/<\/body>/, `${scripts.map((code) => `<script>${code}</script>`).join('\n')}</body>`);
  put(/<\/head>/, `<style>${styles}</style></head>`);
  return page;
}

/** Makes the app into one HTML file as well. It joins what has been built, so no source is compiled twice. */
export const alsoAsOneFile: Plugin = {
  name: 'also-as-one-file',
  apply: 'build',
  async writeBundle({ dir }) {
    writeFileSync(resolve(dir!, ONE_FILE), await oneFile(resolve(dir!)));
  },
};
