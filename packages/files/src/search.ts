import type { PixelImage } from '@aztec-code/aztec';
import type { Findings } from './findings.js';
import type { Allowance } from './limits.js';
import type { Platform } from './platform.js';

/** What the reader of each type of file works with. */
export interface Search {
  platform: Platform;
  allowance: Allowance;
  password?: string;
  /** Searches one picture or rendering. Drawings are clean and mostly hold no symbol, so they get less work, and a preview the least. */
  read(image: PixelImage, kind: 'photo' | 'drawing' | 'preview'): Findings;
  /** Reports a part of the file that was not searched. */
  warn(message: string): void;
  /** Called between pages and pictures. It lets other work run, and rejects if the caller has aborted. */
  pause(): Promise<void>;
}

/** Searches a file that is inside another. */
export type ScanInner = (name: string, bytes: Uint8Array) => Promise<Findings>;
