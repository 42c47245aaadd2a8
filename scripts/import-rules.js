// Two lint rules about where a relative import may lead. Imports of types and dynamic imports count too.
import { existsSync, readFileSync, statSync } from 'node:fs';
import { dirname, relative, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import ts from 'typescript';

const SOURCE = fileURLToPath(new URL('../src', import.meta.url));

const stepsTo = (file) => relative(SOURCE, file).split(/[\\/]/);

function target(file, specifier) {
  if (!specifier.startsWith('.')) return undefined;
  const path = resolve(dirname(file), specifier);
  return [`${path}.ts`, `${path}.tsx`, resolve(path, 'index.ts'), path].find(
    (candidate) => existsSync(candidate) && statSync(candidate).isFile(),
  );
}

/** A rule that reports what `objection(file, imported, options)` returns for each import. */
const importRule = (objection) => ({
  meta: { schema: false },
  create(context) {
    function check({ source }) {
      const imported = typeof source?.value === 'string' && target(context.filename, source.value);
      const message = imported && objection(context.filename, imported, context.options[0]);
      if (message) context.report({ node: source, message });
    }
    return { 'ImportDeclaration, ImportExpression, ExportNamedDeclaration, ExportAllDeclaration': check };
  },
});

const rooms = importRule((file, imported, order) => {
  const [[layer, room, folder], [toLayer, toRoom, toFolder]] = [stepsTo(file), stepsTo(imported)];
  if (layer !== 'ui' || toLayer !== 'ui') return undefined;
  if (order.indexOf(toRoom) < order.indexOf(room)) return `Imports point down the rooms only: ${order.join(', ')}.`;
  const isOtherView = room === 'views' && toRoom === 'views' && folder !== toFolder;
  return isOtherView ? 'One view does not import another. What they share belongs in panels/.' : undefined;
});

const scanned = new Map();

function importsOf(file) {
  const { mtimeMs } = statSync(file);
  if (scanned.get(file)?.mtimeMs !== mtimeMs) {
    const { importedFiles } = ts.preProcessFile(readFileSync(file, 'utf8'));
    scanned.set(file, { mtimeMs, files: importedFiles.flatMap(({ fileName }) => target(file, fileName) ?? []) });
  }
  return scanned.get(file).files;
}

const reachable = new Map();

/** The files that this one leads to. An editor's linter lives long, so the answer is kept for a minute only. */
function reachedFrom(file) {
  if (!(reachable.get(file)?.until > Date.now())) {
    const files = new Set([file]);
    for (const next of files) for (const imported of importsOf(next)) files.add(imported);
    reachable.set(file, { files, until: Date.now() + 60_000 });
  }
  return reachable.get(file).files;
}

const noCycle = importRule((file, imported) =>
  reachedFrom(imported).has(file) ? `${stepsTo(imported).join('/')} leads back to this file.` : undefined,
);

export default { rules: { rooms, 'no-cycle': noCycle } };
