/**
 * Scans tickets with a camera, or in a picture, in a browser.
 * @module aztec-code/browser
 */
export { BarcodeDetector, type DetectedBarcode } from './barcode-detector.js';
export { type CameraInfo, type Facing, listCameras } from './camera/devices.js';
export { CameraException, type CameraFailure } from './camera/exception.js';
export { scanCamera } from './camera/scan-camera.js';
export type { Camera, CameraOptions, CameraRead } from './camera/types.js';
export { type DecodeImageOptions, decodeImage } from './decode-image.js';
export type { ImageSource } from './pixels/still.js';
export type { WorkerOptions } from './start-worker.js';
export type { ViewRegion } from './video/region.js';
export { BrowserAztecCodeReader, type DecodeContinuouslyCallback } from './zxing/browser-reader.js';
export { HTMLCanvasElementLuminanceSource } from './zxing/canvas-source.js';
export { BrowserMultiFormatReader } from './zxing/multi-format-reader.js';
