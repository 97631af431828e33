/**
 * Importing this defines the element `<aztec-scanner>`. Where there is no DOM, it does nothing.
 * @module aztec-code/element
 */
// Only the compiler sees this. It lets the JSX types below be added to React's, for programs that have those.
import type {} from 'react';
import type { Facing } from '../camera/devices.js';
import type { ScannerMessages } from './messages.js';
import { AztecScannerElement, type ScannerEventMap } from './scanner-element.js';

export { AztecScannerElement, type ScannerEventMap, type ScannerMessages };

/** What `<aztec-scanner>` takes in JSX. */
export interface ScannerAttributes {
  /** Which camera to open. */
  facing?: Facing;
  /** The picture goes on, but nothing is read. */
  paused?: boolean;
  /** Each read makes a sound and a vibration. */
  beep?: boolean;
  /** Each read has the `image` of its frame. */
  'with-image'?: boolean;
  /** Where your site serves `aztec-code/worker.js`. */
  'worker-url'?: string;
  /** Texts that replace the English ones. */
  messages?: Partial<ScannerMessages>;
  /** Called for each read. React needs version 19 for this. */
  onread?: (event: ScannerEventMap['read']) => void;
  /** Called when the camera fails. React needs version 19 for this. */
  onerror?: (event: ScannerEventMap['error']) => void;
  /** Whatever else a framework allows on an element, such as `ref`, `class` and `style`. */
  [attribute: string]: unknown;
}

declare global {
  interface HTMLElementTagNameMap {
    'aztec-scanner': AztecScannerElement;
  }
}

declare module 'react' {
  namespace JSX {
    interface IntrinsicElements {
      'aztec-scanner': ScannerAttributes;
    }
  }
}

if (globalThis.customElements && !customElements.get('aztec-scanner'))
  customElements.define('aztec-scanner', AztecScannerElement);
