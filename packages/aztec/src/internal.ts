// Helpers for the other packages, as '@aztec-code/aztec/internal'. They may change in any release.
export { checkBoolean, checkOptions } from './check-options.js';
export { checkDecodeOptions, checkForgotten, checkScannerOptions } from './read/options.js';
export { checkRegion } from './read/pixels/image.js';
export { type Canvas, toCanvas, trimOf } from './render/canvas.js';
export { toDrawing } from './render/drawing.js';
export { parseLength } from './render/length.js';
