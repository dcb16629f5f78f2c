import type { Plugin } from 'vite';
import loadWabt from 'wabt';

/** Lets a module import WebAssembly text as the bytes that it assembles into, so that no binary is kept in the tree. */
export const assembleWat = (): Plugin => ({
  name: 'assemble-wat',
  transform: {
    filter: { id: /\.wat$/ },
    async handler(text, path) {
      const module = (await loadWabt()).parseWat(path, new TextEncoder().encode(text));
      module.validate();
      return { code: `export default new Uint8Array([${module.toBinary({}).buffer}]);`, map: null, moduleType: 'js' };
    },
  },
});
