import react from '@vitejs/plugin-react';
import { defineConfig, type Plugin } from 'vite';
import { VitePWA } from 'vite-plugin-pwa';
import { ISOLATION } from './src/offline/isolation.ts';

/** Monaco writes inline styles, and the graph layout is WebAssembly. */
const POLICY = [
  "default-src 'self'",
  "script-src 'self' 'wasm-unsafe-eval'",
  "style-src 'self' 'unsafe-inline'",
  "img-src 'self' data: blob:",
  "font-src 'self' data:",
  "object-src 'none'",
  "base-uri 'none'",
  "form-action 'none'",
].join('; ');

/** Only the built page has the policy, since the development server relies on inline scripts. */
const contentSecurityPolicy: Plugin = {
  name: 'content-security-policy',
  apply: 'build',
  transformIndexHtml: () => [
    {
      tag: 'meta',
      attrs: { 'http-equiv': 'Content-Security-Policy', content: POLICY },
      injectTo: 'head-prepend',
    },
  ],
};

const offline = VitePWA({
  strategies: 'injectManifest',
  srcDir: 'src/offline',
  filename: 'service-worker.ts',
  injectRegister: false,
  includeManifestIcons: false,
  injectManifest: {
    globPatterns: ['**/*'],
    globIgnores: ['service-worker.js', 'manifest.webmanifest'],
    maximumFileSizeToCacheInBytes: 16_000_000,
    rollupFormat: 'iife',
  },
  manifest: {
    name: 'Winnow',
    short_name: 'Winnow',
    description: 'A workbench for Optimality Theory',
    theme_color: '#faf9f5',
    background_color: '#faf9f5',
    icons: [
      { src: 'icon-192.png', sizes: '192x192', type: 'image/png' },
      { src: 'icon-512.png', sizes: '512x512', type: 'image/png' },
      { src: 'icon-maskable.png', sizes: '512x512', type: 'image/png', purpose: 'maskable' },
    ],
  },
});

/**
 * Each takes along all that it imports, unless an earlier one has it. Left alone, the first tableau's engine would come
 * in a dozen files, which compress worse.
 */
const ENGINE_PARTS = [
  { name: 'gradual', test: /engine[\\/]gradual\.ts$/, priority: 2 },
  { name: 'strings', test: /gen[\\/]strings[\\/]reader\.ts$/, priority: 1 },
];

export default defineConfig({
  base: './',
  plugins: [react(), contentSecurityPolicy, offline],
  server: { headers: Object.fromEntries([ISOLATION]) },
  // The browser tests start from a host that sends no such header.
  preview: { headers: {} },
  // Vite's scan does not enter workers, and it reloads the page on meeting a package that it missed.
  optimizeDeps: { entries: ['index.html', 'src/app/**/*.worker.ts'] },
  worker: { format: 'es', rolldownOptions: { output: { codeSplitting: { groups: ENGINE_PARTS } } } },
  build: { outDir: 'dist/app', chunkSizeWarningLimit: 4000, reportCompressedSize: false },
});
