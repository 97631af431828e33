// The package's types for this file do not say that it is the function that starts the module.
declare module 'libheif-js/libheif-wasm/libheif.js' {
  export default function create(options: { wasmBinary: ArrayBuffer }): unknown;
}
