// The package has no types for this entry, nor for the functions that its JavaScript wrapper is built on.
declare module 'libheif-js/libheif-wasm/libheif-bundle.js' {
  const create: () => unknown;
  export default create;
}
