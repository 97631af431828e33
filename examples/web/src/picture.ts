import type { Point } from 'aztec-code';
import type { DecodedInFile, UnreadInFile } from 'aztec-code/browser/files';

const READ_COLOUR = '#00c853';
const UNREAD_COLOUR = '#ff9500';
/** A picture is drawn with this longer side, and its lines and numbers are in those pixels. */
const SIDE = 1200;
const LINE = 12;
const BADGE_RADIUS = 48;

function outline(context: CanvasRenderingContext2D, corners: Point[], colour: string, label: string): void {
  Object.assign(context, { strokeStyle: colour, fillStyle: colour, lineWidth: LINE, lineJoin: 'round' });
  context.beginPath();
  for (const { x, y } of corners) context.lineTo(x, y);
  context.closePath();
  context.stroke();
  const { width, height } = context.canvas;
  const inside = (place: number, length: number): number =>
    Math.max(BADGE_RADIUS, Math.min(length - BADGE_RADIUS, place));
  const [x, y] = [inside(corners[0].x, width), inside(corners[0].y, height)];
  context.beginPath();
  context.arc(x, y, BADGE_RADIUS, 0, 2 * Math.PI);
  context.fill();
  Object.assign(context, {
    fillStyle: '#000',
    font: 'bold 60px system-ui',
    textAlign: 'center',
    textBaseline: 'middle',
  });
  context.fillText(label, x, y);
}

/** Draws a file with its symbols outlined and numbered. It stays hidden if the browser cannot show the file, as with a PDF. */
export async function showPicture(
  canvas: HTMLCanvasElement,
  file: File,
  found: DecodedInFile[],
  unread: UnreadInFile[],
): Promise<void> {
  const image = Object.assign(new Image(), { src: URL.createObjectURL(file) });
  const isShown = await new Promise((resolve) => {
    // Safari shows a PDF in an image, but not in the units of its corners.
    image.onload = () => resolve(file.type !== 'application/pdf');
    image.onerror = () => resolve(false);
  });
  URL.revokeObjectURL(image.src);
  if (!isShown) return;
  const zoom = SIDE / Math.max(image.naturalWidth, image.naturalHeight);
  Object.assign(canvas, { width: image.naturalWidth * zoom, height: image.naturalHeight * zoom, hidden: false });
  const context = canvas.getContext('2d') as CanvasRenderingContext2D;
  context.drawImage(image, 0, 0, canvas.width, canvas.height);
  for (const [i, { corners, page = 1 }] of [...found, ...unread].entries()) {
    const [colour, label] = i < found.length ? [READ_COLOUR, `${i + 1}`] : [UNREAD_COLOUR, '?'];
    if (page === 1)
      outline(
        context,
        corners.map(({ x, y }) => ({ x: x * zoom, y: y * zoom })),
        colour,
        label,
      );
  }
}
