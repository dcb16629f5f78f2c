/**
 * Joins the modules of the built command into a few files, since Node spends longer on finding and linking them than
 * on reading a small file. The library and the threads keep the modules as tsc wrote them.
 */
import { isAbsolute, relative, resolve } from 'node:path';
import { defineConfig, type Plugin } from 'vite';

/** The benchmark builds into a folder of its own. */
const lib = resolve(process.env.RADIOSCOPE_LIB ?? 'dist/lib');

/** A module finds threads and WebAssembly by its own address, so it keeps that. All output is one folder deep. */
const keepAddresses: Plugin = {
  name: 'keep-addresses',
  transform(code, path) {
    const own = JSON.stringify(`../${relative(lib, path).replaceAll('\\', '/')}`);
    return code.replaceAll('import.meta.url', `new URL(${own}, import.meta.url).href`);
  },
};

export default defineConfig({
  publicDir: false,
  logLevel: 'warn',
  plugins: [keepAddresses],
  build: {
    ssr: resolve(lib, 'cli/main.js'),
    outDir: lib,
    emptyOutDir: false,
    target: 'node20',
    rolldownOptions: {
      external: (id) => !id.startsWith('.') && !isAbsolute(id),
      output: {
        entryFileNames: 'cli/main.js',
        chunkFileNames: 'command/[name]-[hash].js',
        minify: { compress: false, mangle: false },
        comments: false,
        // A group takes in all that its modules import.
        codeSplitting: {
          groups: [
            { name: 'opening', test: /cli[\\/](commands[\\/]info|exitCodes|installation)\.js$/, priority: 1 },
            {
              name: 'records',
              test: /[\\/](network[\\/]|core[\\/](layout|table|plot|observations)[\\/]|formats[\\/](closed-loop[\\/])?\w+\.js$)/,
            },
          ],
        },
      },
    },
  },
});
