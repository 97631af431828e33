import { badArgument } from '@aztec-code/core/internal';

/** Red, green, blue and alpha, each from 0 to 255. */
export type Colour = readonly [number, number, number, number];

export const BLACK: Colour = [0, 0, 0, 255];
export const WHITE: Colour = [255, 255, 255, 255];

/** The named colours of CSS 2.1, and `transparent`. That one is white underneath, for viewers that drop alpha. */
const NAMED = /* @__PURE__ */ new Map([
  ['black', '#000'],
  ['silver', '#c0c0c0'],
  ['gray', '#808080'],
  ['grey', '#808080'],
  ['white', '#fff'],
  ['maroon', '#800000'],
  ['red', '#f00'],
  ['purple', '#800080'],
  ['fuchsia', '#f0f'],
  ['green', '#008000'],
  ['lime', '#0f0'],
  ['olive', '#808000'],
  ['yellow', '#ff0'],
  ['navy', '#000080'],
  ['blue', '#00f'],
  ['teal', '#008080'],
  ['aqua', '#0ff'],
  ['orange', '#ffa500'],
  ['transparent', '#fff0'],
]);

function channelsOf(text: string): number[] {
  const rgb = /^rgba?\( *(\d+) *, *(\d+) *, *(\d+) *(?:, *(\d*\.?\d+) *)?\)$/.exec(text);
  if (rgb) return [Number(rgb[1]), Number(rgb[2]), Number(rgb[3]), Math.round(Number(rgb[4] ?? 1) * 255)];
  const hex = /^#?([\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/.exec(NAMED.get(text) ?? text)?.[1];
  const full = hex && (hex.length <= 4 ? hex.replace(/./g, '$&$&') : hex).padEnd(8, 'f');
  return (full?.match(/../g) ?? []).map((pair) => Number.parseInt(pair, 16));
}

/** Renderers write only these numbers, never the caller's text, so no colour can inject markup. */
export function parseColour(name: string, value: unknown, fallback: Colour): Colour {
  if (value === undefined) return fallback;
  const channels = typeof value === 'string' ? channelsOf(value.trim().toLowerCase()) : [];
  if (channels.length === 4 && channels.every((channel) => channel <= 255)) return channels as unknown as Colour;
  throw badArgument(
    name,
    'a colour: #rgb, #rrggbb, #rrggbbaa, rgb(…), a basic name such as navy, or transparent',
    value,
  );
}
