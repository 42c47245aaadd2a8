// Writes the library's declarations: those that src/index.ts leads to, with imports spelt as Node resolves them.
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, posix } from 'node:path';
import ts from 'typescript';

const ENTRY = 'src/index.ts';
const ANSWERS = 'src/library/public-answers.ts';
const emitting = {
  noEmit: false,
  noCheck: true,
  emitDeclarationOnly: true,
  rootDir: 'src',
  outDir: 'dist/library/types',
};
const { config } = ts.readConfigFile('tsconfig.json', ts.sys.readFile);
const { options } = ts.convertCompilerOptionsFromJson({ ...config.compilerOptions, ...emitting }, '.');
const program = ts.createProgram([ENTRY], options);
const files = new Set([ENTRY]);

/** The import as Node needs it. Its file joins those to write. */
function follow(file, specifier) {
  const ending = ['', '/index'].find((end) => program.getSourceFile(posix.join(file, '..', `${specifier}${end}.ts`)));
  if (!specifier.startsWith('.') || ending === undefined)
    throw new Error(`The public types lead through ${file} to “${specifier}”, which the package does not ship.`);
  files.add(posix.join(file, '..', `${specifier}${ending}.ts`));
  return `${specifier}${ending}.js`;
}

/** The declaration of `PublicAnswers` with each answer resolved, so that it does not import the registry. */
function resolvedAnswers() {
  const checker = program.getTypeChecker();
  const alias = program.getSourceFile(ANSWERS).statements.find(ts.isTypeAliasDeclaration);
  const lines = checker
    .getTypeAtLocation(alias)
    .getProperties()
    .map((question) => {
      const answer = checker.typeToString(checker.getTypeOfSymbol(question), alias, ts.TypeFormatFlags.NoTruncation);
      return `  '${question.name}': ${answer};\n`;
    });
  return `export interface PublicAnswers {\n${lines.join('')}}\n`;
}

/** A file's declarations without its internal questions, and without the imports that only those need. */
function withoutInternals(path, text) {
  const { statements } = ts.createSourceFile(path, text, ts.ScriptTarget.Latest, true);
  const kept = statements.filter((node) => !(ts.isVariableStatement(node) && /\binternal: true/.test(node.getText())));
  const words = new Set(kept.flatMap((node) => (ts.isImportDeclaration(node) ? [] : node.getText().match(/\w+/g))));
  const isNeeded = (node) =>
    !ts.isImportDeclaration(node) ||
    node.importClause?.namedBindings?.elements?.some(({ name }) => words.has(name.text)) !== false;
  return `${kept
    .filter(isNeeded)
    .map((node) => node.getFullText())
    .join('')}\n`;
}

for (const file of files) {
  const { diagnostics } = program.emit(program.getSourceFile(file), (path, text) => {
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(
      path,
      (file === ANSWERS ? resolvedAnswers() : withoutInternals(path, text)).replace(
        /(?<=(?:^(?:import|export) .*from |\bimport\()['"])[^'"]+/gm,
        (specifier) => follow(file, specifier),
      ),
    );
  });
  if (diagnostics.length > 0) throw new Error(ts.formatDiagnostics(diagnostics, ts.createCompilerHost(options)));
}
