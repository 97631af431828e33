import type { Point, Scanned, ScannerOptions, Unread } from '@aztec-code/aztec';
import type { WorkerOptions } from '../start-worker.js';
import type { ViewRegion } from '../video/region.js';
import type { Facing } from './devices.js';

/** Which camera {@link scanCamera} opens, and how it scans. */
export interface CameraOptions extends ScannerOptions, WorkerOptions {
  /** The camera to open, from {@link listCameras}. Without it, `facing` decides. */
  deviceId?: string;
  /** Which way the camera looks. The default is `'back'`. Of several such lenses, one that can focus is taken. */
  facing?: Facing;
  /** Where to read: `'visible'` for what the element shows, or shares of the frame from 0 to 1. By default, everywhere. */
  region?: ViewRegion;
  /** Scans no more frames than this in a second, which saves the battery. */
  maxScansPerSecond?: number;
  /** Asks for permission to zoom too. Without it, Chromium says that the camera has no zoom. */
  zoom?: boolean;
  /** Zooms in on a symbol that is seen but too small to read, and out again when it has gone. It implies `zoom`. */
  autoZoom?: boolean;
  /** Gives each read an `image`. Every frame then passes through a canvas, which takes more of the main thread. */
  withImage?: boolean;
  /** Called for each frame that was scanned, with all that was read in it, and what was seen but not read. */
  onFrame?: (found: Scanned[], unread: Unread[]) => void;
  /**
   * Called when the camera fails while scanning, as when it is unplugged. That ends the scan, unless the error's `reason`
   * is `'interrupted'`. By default the error goes to the console.
   */
  onError?: (error: unknown) => void;
  /** Stops the scan, even while the camera is still opening. */
  signal?: AbortSignal;
}

/** A ticket that a camera has read. */
export interface CameraRead extends Scanned {
  /** With `withImage`, the frame that it was read in, to which `corners` refer. Call its `close` when you are done. */
  image?: ImageBitmap;
}

/** A camera that is scanning. */
export interface Camera {
  /** Ends the scan, and releases the camera. */
  stop(): void;
  /** Stops reading, while the preview goes on. */
  pause(): void;
  /** Reads again. A ticket that was read before the pause and is still in view is not reported again. */
  resume(): void;
  /** Reports the ticket with these bytes again when it is next seen. With no bytes, that holds for every ticket. */
  forget(bytes?: Uint8Array): void;
  /** The camera in use. */
  readonly deviceId: string;
  /** Changes to a camera from {@link listCameras}, and remembers the tickets that were read. */
  switchTo(deviceId: string): Promise<void>;
  /** Whether the camera has a light that can be turned on. */
  readonly hasTorch: boolean;
  /** Turns the light on or off. */
  setTorch(on: boolean): Promise<void>;
  /** The range of the zoom, in the camera's own units. It is null if there is none, or if the option `zoom` is missing. */
  readonly zoom: {
    /** The widest view. */
    min: number;
    /** The closest view. */
    max: number;
  } | null;
  /** Sets the zoom to a value in that range. */
  setZoom(value: number): Promise<void>;
  /**
   * Focuses at a place, given as shares of the frame's width and height from its top left.
   * @returns Whether the camera could.
   */
  focusAt(point: Point): Promise<boolean>;
}
