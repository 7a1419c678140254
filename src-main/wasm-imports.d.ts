// Compiled at build time by scripts/assemblyscript-plugin.mts.
declare module '*?wasm' {
  const bytes: Uint8Array<ArrayBuffer>;
  export default bytes;
}

declare module '*?wasm-shared' {
  const bytes: Uint8Array<ArrayBuffer>;
  export default bytes;
}
