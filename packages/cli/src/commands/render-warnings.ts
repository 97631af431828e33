import type { AztecCode, RenderOptions } from '@aztec-code/aztec';
import { type Canvas, parseLength, toCanvas, toDrawing, trimOf } from '@aztec-code/aztec/internal';
import { trySharp } from '@aztec-code/node/internal';
import type { Format } from './formats.js';

/** The ways in which a picture comes out otherwise than its flags ask, or cannot be read. */

type Target = Format | 'terminal';

const VECTORS: Target[] = ['svg', 'pdf', 'eps'];
const ONE_INK: Target[] = ['zpl', 'escpos'];
const WITH_ALPHA: Target[] = ['png', 'webp', 'svg', 'pdf'];
/** Rounding to whole dots may change a length by this share. */
const MAX_ROUNDING = 0.1;
/** Print verifiers give a symbol contrast below this a grade under C. */
const MIN_CONTRAST = 0.4;
const MILLIMETRES_PER_INCH = 25.4;

const nameOf = (target: Target): string => (target === 'terminal' ? 'the terminal' : target.toUpperCase());
const percent = (share: number): string => `${Math.round(100 * share)}%`;

async function unstatedDpi(target: Target, { dpi, size, scale }: RenderOptions): Promise<string | undefined> {
  if (dpi === undefined) return undefined;
  const sizesPage = ['pdf', 'eps'].includes(target) && typeof (size ?? scale) !== 'string';
  const isStated = ['png', 'bmp'].includes(target) || (target === 'jpeg' && (await trySharp()) !== null);
  return isStated || sizesPage || ONE_INK.includes(target) ? undefined : `--dpi is not stated in ${nameOf(target)}`;
}

function lostColours(target: Target, { foreground, background }: Canvas, options: RenderOptions): string | undefined {
  if (ONE_INK.includes(target))
    return (
      (options.foreground ?? options.background) &&
      `${nameOf(target)} has one ink, so --foreground and --background are left out`
    );
  const canLeaveOut = target === 'terminal' || (target === 'eps' && foreground[3] > 0);
  const isLost = [foreground[3], background[3]].some((alpha) => alpha < 255 && !(alpha === 0 && canLeaveOut));
  if (!isLost || WITH_ALPHA.includes(target)) return undefined;
  return `${nameOf(target)} has no transparency, so --foreground and --background are drawn opaque`;
}

/** Colours are judged on white paper. Behind a transparent background, anything may lie. */
function lowContrast(target: Target, { foreground, background }: Canvas): string | undefined {
  if (ONE_INK.includes(target) || (background[3] === 0 && foreground[3] > 0)) return undefined;
  const lightness = ([red, green, blue, alpha]: Canvas['foreground'], under: number): number =>
    under + (alpha / 255) * ((0.299 * red + 0.587 * green + 0.114 * blue) / 255 - under);
  const ground = lightness(background, 1);
  const contrast = Math.abs(lightness(foreground, VECTORS.includes(target) ? ground : 1) - ground);
  if (contrast >= MIN_CONTRAST) return undefined;
  return `the contrast of the colours is ${percent(contrast)}, and scanners need ${percent(MIN_CONTRAST)}; use a dark --foreground on a light --background`;
}

/** A module is a whole number of dots, so a printed symbol has one of only a few sizes. */
function roundedSize(symbol: AztecCode, { scale: dots, side }: Canvas, options: RenderOptions): string | undefined {
  const { dpi, size, scale, margin = 2 } = options;
  if (dpi === undefined) return undefined;
  const modules = symbol.getSize() + 2 * margin;
  const length = parseLength('scale', scale);
  const wanted = size !== undefined ? side / modules : length && length.unit !== 'px' ? length.inches * dpi : dots;
  if (Math.abs(dots / wanted - 1) <= MAX_ROUNDING) return undefined;
  const millimetres = (count: number): number => (count * MILLIMETRES_PER_INCH) / dpi;
  // A size is rounded up, since one that is a dot short would lose a dot in every module.
  const flagFor = (whole: number): string =>
    size === undefined
      ? `--scale ${millimetres(whole).toFixed(3)}mm`
      : `--size ${(Math.ceil(10 * millimetres(whole * modules)) / 10).toFixed(1)}mm`;
  const [printed, asked] = [dots, wanted].map((each) => millimetres(each * symbol.getSize()).toFixed(1));
  const choices = [Math.floor(wanted), Math.ceil(wanted)].filter((whole) => whole > 0).map(flagFor);
  return `the symbol comes out at ${printed} mm, not ${asked}, since a module is a whole number of dots (${dots} at ${dpi} dpi); ${choices.join(' or ')} would fit well`;
}

function roundedInkSpread(canvas: Canvas): string | undefined {
  const { scale, inkSpread } = canvas;
  const trim = trimOf(canvas);
  if (inkSpread === 0) return undefined;
  if (trim === 0) return '--ink-spread comes to less than a pixel, and is left out; use a larger --scale';
  const [taken, asked] = [(2 * trim) / scale, 2 * inkSpread];
  if (Math.round(100 * (taken - asked)) <= 100 * MAX_ROUNDING) return undefined;
  return `--ink-spread takes whole dots, so a lone module loses ${2 * trim} of its ${scale} (${percent(taken)}, not ${percent(asked)}); use a larger --scale or --size, or no --ink-spread`;
}

/** What the user should know about a symbol that is drawn with these options. */
export async function renderWarnings(symbol: AztecCode, target: Target, options: RenderOptions): Promise<string[]> {
  const isVector = VECTORS.includes(target);
  const canvas = isVector
    ? toDrawing(symbol, options)
    : toCanvas(symbol, options, target === 'terminal' ? 1 : undefined);
  const warnings = [
    await unstatedDpi(target, options),
    lostColours(target, canvas, options),
    lowContrast(target, canvas),
  ];
  if (!isVector) warnings.push(roundedSize(symbol, canvas, options), roundedInkSpread(canvas));
  return warnings.filter((warning) => warning !== undefined);
}
