import { readFileSync } from 'node:fs';
import react from '@vitejs/plugin-react';
import type { Plugin } from 'vite';
import { VitePWA } from 'vite-plugin-pwa';
import { defineConfig } from 'vitest/config';
import { assembleWat } from './vite.wat.ts';

const POLICY = [
  "default-src 'self'",
  "img-src 'self' blob: data:",
  "worker-src 'self'",
  "style-src 'self' 'unsafe-inline'",
  "object-src 'none'",
  "base-uri 'none'",
  "form-action 'none'",
].join('; ');

/** Holds the built page to its own origin. The development server needs inline scripts, so it goes without. */
const contentSecurityPolicy: Plugin = {
  name: 'content-security-policy',
  apply: 'build',
  transformIndexHtml: () => [
    { tag: 'meta', attrs: { 'http-equiv': 'Content-Security-Policy', content: POLICY }, injectTo: 'head-prepend' },
  ],
};

/** Libraries that only workers load, which the page's own list of licences does not see. */
const WORKER_LICENCES = [
  '@echogarden/pffft-wasm/COPYING',
  '@uwdata/flechette/LICENSE',
  'fflate/LICENSE',
  'fontoxpath/LICENSE.md',
  'hash-wasm/LICENSE',
  'hyparquet/LICENSE',
  'hyparquet-writer/LICENSE',
  'hysnappy/LICENSE',
  'libxml2-wasm/LICENSE',
  'libxml2-wasm/LICENSE.libxml2',
  'prsc/LICENSE',
  'slimdom/LICENSE',
  'whynot/LICENSE',
  'xmlchars/LICENSE',
  'xspattern/LICENSE',
];

const workerLicences: Plugin = {
  name: 'worker-licences',
  generateBundle() {
    const textOf = (path: string) => readFileSync(new URL(`node_modules/${path}`, import.meta.url), 'utf8');
    const source = WORKER_LICENCES.map((path) => `## ${path}\n\n${textOf(path)}`).join('\n');
    const erfa = readFileSync(new URL('src/geometry/data/ERFA-LICENSE.txt', import.meta.url), 'utf8');
    this.emitFile({ type: 'asset', fileName: 'ERFA-LICENSE.txt', source: erfa });
    this.emitFile({ type: 'asset', fileName: 'licences-of-workers.txt', source });
  },
};

/** The manifest, and a service worker that caches every built file. src/ui/offline.ts registers it. */
const installableApp = VitePWA({
  injectRegister: false,
  includeManifestIcons: false,
  manifest: {
    name: 'Radioscope',
    short_name: 'Radioscope',
    theme_color: '#0b62c4',
    icons: [192, 512].map((size) => ({ src: `icon-${size}.png`, sizes: `${size}x${size}`, type: 'image/png' })),
  },
  workbox: {
    globPatterns: ['**/*'],
    globIgnores: ['manifest.webmanifest'], // The plugin adds it.
    ignoreURLParametersMatching: [/./],
    // Routes are in the hash, so any other path in the folder is the host's to answer.
    navigateFallback: null,
    clientsClaim: true,
    inlineWorkboxRuntime: true,
  },
});

export default defineConfig({
  base: './',
  plugins: [react(), assembleWat(), contentSecurityPolicy, workerLicences, installableApp],
  // The FFT's loader names a Node module that it never asks for in a browser.
  worker: { format: 'es', plugins: () => [assembleWat()], rolldownOptions: { external: ['module'] } },
  build: { outDir: 'dist/page', chunkSizeWarningLimit: 700, license: { fileName: 'licences.txt' } },
  test: {
    include: ['tests/**/*.test.ts'],
    environment: 'node',
    globalSetup: ['tests/announceCorpus.ts', 'tests/cli/compile.ts'],
    // Vitest would leave a core idle, which on two cores is half.
    maxWorkers: '100%',
    reporters: process.env.CI ? ['default', ['json', { outputFile: 'test-results/unit.json' }]] : ['default'],
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
