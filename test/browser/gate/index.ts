export * from './camera.js';
export * from './stills.js';
