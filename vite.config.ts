/// <reference types="vitest/config" />
import react from '@vitejs/plugin-react';
import { defineConfig, type Plugin, type UserConfig } from 'vite';
import { VitePWA } from 'vite-plugin-pwa';
import { alsoAsOneFile, ONE_FILE } from './scripts/one-file.ts';

/** The development server needs an inline script, which the page's policy forbids. */
const noPolicyWhileDeveloping: Plugin = {
  name: 'no-policy-while-developing',
  apply: 'serve',
  transformIndexHtml: (html) => html.replace(/<meta\s+http-equiv[^>]*>/, ''),
};

const offline = VitePWA({
  registerType: 'prompt',
  injectRegister: false,
  workbox: {
    globPatterns: ['**/*.{html,js,css,svg,png,woff2}'],
    globIgnores: [ONE_FILE],
    clientsClaim: true,
    importScripts: ['earlier-versions.js'],
    inlineWorkboxRuntime: true,
    navigateFallback: null,
  },
  manifest: {
    name: 'Nearring Explorer',
    short_name: 'Nearrings',
    theme_color: '#24508f',
    background_color: '#fdfcf9',
    icons: [192, 512].map((size) => ({ src: `icon-${size}.png`, sizes: `${size}x${size}`, type: 'image/png' })),
  },
});

/** A bundle that needs no package at run time. Its files lie side by side, since a host finds its worker by name. */
const bundle = (outDir: string, input?: Record<string, string>): UserConfig => ({
  ssr: { noExternal: true },
  build: {
    ssr: true,
    outDir,
    target: 'node20',
    copyPublicDir: false,
    emptyOutDir: true,
    rolldownOptions: { input, output: { chunkFileNames: '[name]-[hash].js' } },
  },
});

const NODE_WORKER = { 'node-worker': 'src/library/node-worker.ts' };

/** By the build's `--mode`. */
const BUNDLES: Record<string, UserConfig> = {
  cli: bundle('dist/cli', { main: 'src/cli/main.ts', ...NODE_WORKER }),
  'node-library': bundle('dist/library/node', { index: 'src/index.ts', ...NODE_WORKER }),
  'web-library': {
    ...bundle('dist/library/web', { index: 'src/index.ts', 'web-worker': 'src/library/web-worker.ts' }),
    ssr: { noExternal: true, target: 'webworker' },
    resolve: { alias: { './host': './web-host' } },
  },
};

const APP: UserConfig = {
  base: './',
  plugins: [react(), noPolicyWhileDeveloping, offline, alsoAsOneFile],
  worker: { format: 'es' },
  build: { outDir: 'dist/app', assetsInlineLimit: 0 },
  test: { include: ['src/**/*.test.{js,ts}'], testTimeout: 120_000, isolate: false, reporters: 'dot' },
};

// The benchmark names its entry with --ssr.
export default defineConfig(({ mode, isSsrBuild }) => BUNDLES[mode] ?? (isSsrBuild ? bundle('dist/bench') : APP));
