import js from '@eslint/js';
import reactHooks from 'eslint-plugin-react-hooks';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';
import imports from './scripts/import-rules.js';

/** The layers from the top down. Folders in one row stand side by side. */
const LAYERS = [['ui', 'cli'], ['state'], ['worker'], ['library'], ['questions'], ['language', 'formats'], ['algebra']];

/** The rooms of `ui/`, from the top down. */
const ROOMS = ['frame', 'tools', 'teaching', 'views', 'panels', 'kit'];

/** What the main thread may run from the lower layers: text and small helpers, and no algebra. */
const MAIN_THREAD_MODULES = [
  'algebra/(census/(dealing|label)|limits|refusal|sub-and-superscripts|numbers)',
  'language/(prose/.*|text/source)',
  'formats/write/census',
  'formats/((course|homework|link|slides|tex|text)/.*|export-formats|marks)',
];

const TESTS = ['**/*.test.*', '**/testing/**'];

/** Rules against imports that point up the layers, at Node, or from the main thread into the algebra. */
function restrictions(folder, files = `src/${folder}/**`, mayUseNode = folder === 'cli') {
  const row = LAYERS.findIndex((layer) => layer.includes(folder));
  const above = [...LAYERS.slice(0, row).flat(), ...(row === 0 ? LAYERS[0].filter((other) => other !== folder) : [])];
  // A folder named like a layer may also sit inside one, so only paths that climb count.
  const patterns = [{ regex: `^(\\.\\./)+(${above.join('|')})/`, message: 'Imports point down the layers only.' }];
  if (!mayUseNode)
    patterns.push({ regex: '^node:', message: 'Only the command line and the library’s host may use Node.' });
  const hasDom = ['ui', 'state'].includes(folder);
  if (!hasDom) patterns.push({ regex: '^(react|react-dom|zustand)(/|$)', message: 'React belongs to the app.' });
  if (hasDom || folder === 'worker')
    patterns.push({ regex: '^(\\.\\./)+library/', message: 'The app asks through its own workers.' });
  if (folder === 'ui' || folder === 'state')
    patterns.push({
      regex: `^(\\.\\./)+(?!(${MAIN_THREAD_MODULES.join('|')})$)(algebra|language|formats|questions)/`,
      allowTypeImports: true,
      message: 'The main thread does no algebra: ask a question instead.',
    });
  return {
    files: [files],
    ignores: TESTS,
    rules: {
      '@typescript-eslint/no-restricted-imports': ['error', { patterns }],
      'no-restricted-globals': ['error', ...(hasDom ? [] : ['window', 'document', 'localStorage'])],
    },
  };
}

export default defineConfig(
  { ignores: ['dist', 'test-results', 'playwright-report'] },
  js.configs.recommended,
  typescript.configs.recommended,
  {
    languageOptions: { globals: { ...globals.browser, ...globals.node } },
    rules: { eqeqeq: 'error', 'no-eval': 'error', 'no-new-func': 'error' },
  },
  {
    files: ['src/**', 'bench/**'],
    ignores: ['**/*.js'],
    rules: {
      'no-restricted-syntax': [
        'error',
        {
          selector: 'ExportNamedDeclaration > FunctionDeclaration:not([returnType])',
          message: 'Annotate the return type.',
        },
      ],
    },
  },
  {
    files: ['src/ui/**', 'src/state/**'],
    plugins: { 'react-hooks': reactHooks },
    rules: { 'react-hooks/rules-of-hooks': 'error', 'react-hooks/exhaustive-deps': 'error' },
  },
  LAYERS.flat().map((folder) => restrictions(folder)),
  restrictions('library', 'src/library/{host,node-worker}.ts', true),
  {
    files: ['src/index.ts'],
    rules: {
      'no-restricted-imports': [
        'error',
        { patterns: [{ regex: '^(?!\\./library/)', message: 'The public API comes from library/ alone.' }] },
      ],
    },
  },
  {
    files: ['src/**'],
    ignores: TESTS,
    plugins: { imports },
    rules: { 'imports/rooms': ['error', ROOMS], 'imports/no-cycle': 'error' },
  },
);
