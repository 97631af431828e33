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

/** Undefined if that is the whole frame, or the element has no size. */
function visiblePart(video: HTMLVideoElement): Rectangle | undefined {
  const { objectFit, objectPosition, paddingLeft, paddingRight, paddingTop, paddingBottom } = getComputedStyle(video);
  const across = video.clientWidth - parseFloat(paddingLeft) - parseFloat(paddingRight);
  const down = video.clientHeight - parseFloat(paddingTop) - parseFloat(paddingBottom);
  if (!(across > 0 && down > 0) || !['cover', 'none'].includes(objectFit)) return undefined;
  const scale = objectFit === 'cover' ? Math.max(across / video.videoWidth, down / video.videoHeight) : 1;
  const [left = '50%', top = '50%'] = objectPosition.match(/calc\(.*?\)|\S+/g) ?? [];
  return {
    x: -offsetOf(left, across - scale * video.videoWidth) / scale,
    y: -offsetOf(top, down - scale * video.videoHeight) / scale,
    width: across / scale,
    height: down / scale,
  };
}

/** In the pixels of `videoWidth` and `videoHeight`. */
export function regionIn(video: HTMLVideoElement, region: ViewRegion | undefined): Rectangle | undefined {
  if (region === 'visible') return visiblePart(video);
  const { videoWidth: across, videoHeight: down } = video;
  return (
    region && { x: region.x * across, y: region.y * down, width: region.width * across, height: region.height * down }
  );
}
