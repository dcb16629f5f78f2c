import type { Plugin } from 'vite';
import loadWabt from 'wabt';

export async function wasmOf(text: string, path: string): Promise<Uint8Array> {
  const module = (await loadWabt()).parseWat(path, new TextEncoder().encode(text));
  module.validate();
  return module.toBinary({}).buffer;
}

/** Lets a module import WebAssembly text as the bytes that it assembles into, so that no binary is kept in the tree. */
export const assembleWat = (): Plugin => ({
  name: 'assemble-wat',
  transform: {
    filter: { id: /\.wat$/ },
    async handler(text, path) {
      return { code: `export default new Uint8Array([${await wasmOf(text, path)}]);`, map: null, moduleType: 'js' };
    },
  },
});
