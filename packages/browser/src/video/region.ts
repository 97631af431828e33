import type { Rectangle } from '@aztec-code/aztec';
import { badArgument } from '@aztec-code/core/internal';

/** What an element shows under its `object-fit`, or shares of the frame from 0 to 1. */
export type ViewRegion = 'visible' | Rectangle;

export function checkRegion(region: ViewRegion | undefined): void {
  if (region === undefined || region === 'visible') return;
  const { x, y, width, height }: Rectangle = Object(region);
  const isShare = (value: number): boolean => typeof value === 'number' && value >= 0 && value <= 1;
  if (![x, y, width, height].every(isShare) || width * height === 0)
    throw badArgument('region', "'visible', or { x, y, width, height } as shares of the frame, from 0 to 1", region);
}

/** A computed `object-position` is a percentage of the room, pixels, or a `calc()` of both. */
function offsetOf(position: string, room: number): number {
  const terms = [...position.replaceAll(' ', '').matchAll(/([-+]?[\d.]+)(%|px)/g)];
  return terms.reduce((sum, [, value, unit]) => sum + Number(value) * (unit === '%' ? room / 100 : 1), 0);
}

/** Where an element shows the whole frame, under its `object-fit`. It is in CSS pixels from the content box's corner. */
export function framePlace(video: HTMLVideoElement): Rectangle & { across: number; down: number } {
  const { objectFit, objectPosition, paddingLeft, paddingRight, paddingTop, paddingBottom } = getComputedStyle(video);
  const across = video.clientWidth - parseFloat(paddingLeft) - parseFloat(paddingRight);
  const down = video.clientHeight - parseFloat(paddingTop) - parseFloat(paddingBottom);
  const fits = [across / video.videoWidth, down / video.videoHeight];
  const scales: Record<string, number> = {
    cover: Math.max(...fits),
    contain: Math.min(...fits),
    none: 1,
    'scale-down': Math.min(1, ...fits),
  };
  const width = video.videoWidth * (scales[objectFit] ?? fits[0]);
  const height = video.videoHeight * (scales[objectFit] ?? fits[1]);
  const [left = '50%', top = '50%'] = objectPosition.match(/calc\(.*?\)|\S+/g) ?? [];
  return { x: offsetOf(left, across - width), y: offsetOf(top, down - height), width, height, across, down };
}

/** Undefined if the element has no size. */
function visiblePart(video: HTMLVideoElement): Rectangle | undefined {
  const { x, y, width, height, across, down } = framePlace(video);
  if (!(across > 0 && down > 0)) return undefined;
  const [perX, perY] = [video.videoWidth / width, video.videoHeight / height];
  return { x: -x * perX, y: -y * perY, width: across * perX, height: down * perY };
}

/** In the pixels of `videoWidth` and `videoHeight`. */
export function regionIn(video: HTMLVideoElement, region: ViewRegion | undefined): Rectangle | undefined {
  if (region === 'visible') return visiblePart(video);
  const { videoWidth: across, videoHeight: down } = video;
  return (
    region && { x: region.x * across, y: region.y * down, width: region.width * across, height: region.height * down }
  );
}
