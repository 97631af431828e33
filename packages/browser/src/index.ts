export { BarcodeDetector, type DetectedBarcode } from './barcode-detector.js';
export { type CameraInfo, listCameras } from './camera/devices.js';
export { CameraException } from './camera/exception.js';
export { type Camera, type CameraOptions, scanCamera } from './camera/scan-camera.js';
export { type DecodeImageOptions, decodeImage } from './decode-image.js';
export type { ImageSource } from './pixels/still.js';
export { BrowserAztecCodeReader, type DecodeContinuouslyCallback } from './zxing/browser-reader.js';
export { HTMLCanvasElementLuminanceSource } from './zxing/canvas-source.js';
