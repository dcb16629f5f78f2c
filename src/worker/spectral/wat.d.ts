/** The build assembles WebAssembly text into the bytes of a module. */
declare module '*.wat' {
  const bytes: Uint8Array<ArrayBuffer>;
  export default bytes;
}
