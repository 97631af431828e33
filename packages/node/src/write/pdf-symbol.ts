import { type AztecCode, layOut, type RenderOptions, toPath } from '@aztec-code/aztec';
import type * as PdfLib from '@cantoo/pdf-lib';
import { POINTS_PER_INCH } from './page-layout.js';

/** The path of `toPath` in PDF's operators. pdf-lib's `drawSvgPath` makes an object of each, which is several times slower. */
function pathOperators(path: string): string {
  let [x, y] = ['', ''];
  return path.replace(/([MHVZ])([^MHVZ]*)/g, (_, command: string, numbers: string) => {
    if (command === 'Z') return 'h\n';
    if (command === 'M') [x, y] = numbers.split(' ');
    else if (command === 'H') x = numbers;
    else y = numbers;
    return `${x} ${y} ${command === 'M' ? 'm' : 'l'}\n`;
  });
}

/** Draws a symbol with its margin. `left` and `top` are in points from the page's lower left corner. */
export function drawSymbol(
  library: typeof PdfLib,
  page: PdfLib.PDFPage,
  symbol: AztecCode,
  options: RenderOptions,
  { left, top }: { left: number; top: number },
): void {
  const { inches, margin, module, foreground, background } = layOut(symbol, options);
  const side = inches * POINTS_PER_INCH;
  const fill = ([red, green, blue, alpha]: readonly number[], ...shape: PdfLib.PDFOperator[]): void => {
    const opacity = alpha < 255 ? [page.node.newExtGState('GS', page.doc.context.obj({ ca: alpha / 255 }))] : [];
    // A press mixes black that is given as RGB from all its inks, and those never quite register.
    const isGrey = red === green && green === blue;
    const colour = isGrey ? library.grayscale(red / 255) : library.rgb(red / 255, green / 255, blue / 255);
    page.pushOperators(
      library.pushGraphicsState(),
      ...opacity.map(library.setGraphicsState),
      library.setFillingColor(colour),
      ...shape,
      library.fill(),
      library.popGraphicsState(),
    );
  };
  if (background[3] > 0) fill(background, library.rectangle(left, top - side, side, side));
  fill(
    foreground,
    library.concatTransformationMatrix(module * side, 0, 0, -module * side, left + margin * side, top - margin * side),
    library.PDFOperator.of(pathOperators(toPath(symbol, { inkSpread: options.inkSpread })) as PdfLib.PDFOperatorNames),
  );
}
