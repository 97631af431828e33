import type { Scanned, ScannerOptions } from '@aztec-code/aztec';
import { NotFoundException } from '@aztec-code/core';
import { newFrames } from '../video/new-frames.js';
import { hasEnded } from '../video/playback.js';
import { VideoScanner } from '../video/video-scanner.js';

/** Scans a video's frames until the signal aborts. It rejects if the video ends first. */
export async function watchVideo(
  video: HTMLVideoElement,
  options: ScannerOptions,
  signal: AbortSignal,
  onFrame: (found: Scanned[]) => void,
): Promise<void> {
  const done = new AbortController();
  signal.addEventListener('abort', () => done.abort(), { signal: done.signal });
  const scanner = new VideoScanner(options, done.signal);
  try {
    for await (const _ of newFrames(video, signal, 0, () => hasEnded(video))) {
      const scanned = await scanner.scan(video);
      if (scanned) onFrame(scanned.found);
    }
  } finally {
    done.abort();
  }
  if (!signal.aborted) throw new NotFoundException('the video ended before a symbol was found');
}
