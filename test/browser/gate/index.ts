export * from './camera.js';
export * from './element.js';
export * from './stills.js';

/** Tries the stage itself. */
export function freeze() {
  for (;;);
}
