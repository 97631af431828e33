/** A rectangle on a page or drawing as displayed, in its units from its top left. */
export interface Box {
  left: number;
  top: number;
  right: number;
  bottom: number;
}

/** A part of a page or drawing, and the pixels per unit to render it at. */
export interface Detail extends Box {
  scale: number;
}

export function padded({ left, top, right, bottom }: Box, by: number, scale: number): Detail {
  return { left: left - by, top: top - by, right: right + by, bottom: bottom + by, scale };
}

export function union(a: Box, b: Box): Box {
  return {
    left: Math.min(a.left, b.left),
    top: Math.min(a.top, b.top),
    right: Math.max(a.right, b.right),
    bottom: Math.max(a.bottom, b.bottom),
  };
}

export function areaOf({ left, top, right, bottom }: Box): number {
  return (right - left) * (bottom - top);
}

export function clipped(a: Box, b: Box): Box {
  return {
    left: Math.max(a.left, b.left),
    top: Math.max(a.top, b.top),
    right: Math.min(a.right, b.right),
    bottom: Math.min(a.bottom, b.bottom),
  };
}

/** At a smaller scale, if it would have more pixels than these. */
export function within(detail: Detail, pixels: number): Detail {
  return { ...detail, scale: Math.min(detail.scale, Math.sqrt(pixels / areaOf(detail))) };
}
