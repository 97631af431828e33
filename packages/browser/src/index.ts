export { BarcodeDetector, type DetectedBarcode } from './barcode-detector.js';
export { CameraException } from './camera.js';
export { type DecodeImageOptions, decodeImage } from './decode-image.js';
export type { ImageSource } from './pixels.js';
export { type Camera, type CameraOptions, scanCamera } from './scan-camera.js';
export { BrowserAztecCodeReader, type DecodeContinuouslyCallback } from './zxing/browser-reader.js';
export { HTMLCanvasElementLuminanceSource } from './zxing/canvas-source.js';
