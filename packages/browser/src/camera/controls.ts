import type { Point } from '@aztec-code/aztec';
import { capabilitiesOf } from './devices.js';

/** The torch, the zoom and the focus of a camera, by the Image Capture standard. */

interface Settings {
  torch?: boolean;
  zoom?: number;
  focusMode?: string;
  pointsOfInterest?: Point[];
}

/** Continuous focus goes on following the ticket, so it is preferred. */
const AUTOMATIC_FOCUS = ['continuous', 'single-shot'];

/** The change that each track is making. Each builds on the constraints that the last one left. */
const changes = new WeakMap<MediaStreamTrack, Promise<unknown>>();

async function apply(track: MediaStreamTrack, settings: Settings): Promise<void> {
  const {
    advanced: earlier = [],
    zoom: _,
    ...basic
  } = track.getConstraints() as MediaTrackConstraints & { zoom?: unknown };
  const kept = earlier.filter((set) => Object.keys(settings).every((name) => !(name in set)));
  const advanced = [settings as MediaTrackConstraintSet, ...kept];
  try {
    // By the standard, each call replaces all of a track's constraints, so the earlier ones are given again.
    await track.applyConstraints({ ...basic, advanced });
  } catch {
    // Chromium refuses these settings beside any other constraint, and keeps the others by itself.
    await track.applyConstraints({ advanced });
  }
}

export function adjust(track: MediaStreamTrack, settings: Settings): Promise<void> {
  const change = (changes.get(track) ?? Promise.resolve()).then(() => apply(track, settings));
  changes.set(
    track,
    change.catch(() => {}),
  );
  return change;
}

export function hasTorch(track: MediaStreamTrack): boolean {
  return [capabilitiesOf(track).torch].flat().includes(true);
}

export function zoomRangeOf(track: MediaStreamTrack): { min: number; max: number } | null {
  const { zoom } = capabilitiesOf(track);
  return zoom && zoom.max > zoom.min ? { min: zoom.min, max: zoom.max } : null;
}

export function zoomOf(track: MediaStreamTrack): number {
  return (track.getSettings() as Settings).zoom ?? zoomRangeOf(track)?.min ?? 1;
}

/** A browser ignores an advanced constraint that it does not know, so that is asked first. */
export async function focusAt(track: MediaStreamTrack, { x, y }: Point): Promise<boolean> {
  const focusMode = AUTOMATIC_FOCUS.find((mode) => capabilitiesOf(track).focusMode?.includes(mode));
  const known = { ...navigator.mediaDevices.getSupportedConstraints?.(), ...track.getSettings() };
  if (!focusMode || !('pointsOfInterest' in known)) return false;
  return adjust(track, { focusMode, pointsOfInterest: [{ x, y }] }).then(
    () => true,
    () => false,
  );
}
