import { useLayoutEffect, useRef, type ReactNode } from 'react';
import type { Table } from '../../../algebra/table/table';
import { elementRgb } from '../../kit/drawings/colours';
import { fit, paint, sheetOf, type Geometry, type Sheet } from '../../kit/drawings/table-paint';
import { widestOf } from '../../kit/drawings/text';
import { textSize, useAppearance } from '../../kit/hooks/appearance';
import { useBox } from '../../kit/hooks/box';
import { useStructure } from '../../kit/hooks/structure';
import { cosetName, type AboutSubset } from './subset';

/** One pixel for each cell, in the colour of the coset that its entry lies in. */
function cosetImage({ order, at }: Sheet, cosetOf: (entry: number) => number, count: number): HTMLCanvasElement {
  const size = order.length;
  const palette = Array.from({ length: count }, (_, coset) => [...elementRgb(coset, count), 255]);
  const image = new ImageData(size, size);
  for (let cell = 0; cell < size * size; cell++)
    image.data.set(palette[cosetOf(at(Math.floor(cell / size), cell % size))], 4 * cell);
  const canvas = Object.assign(document.createElement('canvas'), { width: size, height: size });
  canvas.getContext('2d')!.putImageData(image, 0, 0);
  return canvas;
}

const STILL = { lit: new Set<number>(), transform: { k: 1, x: 0, y: 0 } };

/** The table in blocks of left cosets. Where the subgroup is normal, the quotient's table lies over it and fades in. */
export function FoldingTable({
  table,
  about,
  folded,
}: {
  table: Table;
  about: AboutSubset;
  folded: boolean;
}): ReactNode {
  const { names } = useStructure();
  const [boxRef, box] = useBox();
  const [whole, quotient] = [useRef<HTMLCanvasElement>(null), useRef<HTMLCanvasElement>(null)];
  const appearance = useAppearance();

  useLayoutEffect(() => {
    if (box.height === 0) return;
    const { left, transversal, sign, folds } = about;
    const [count, blockSize] = [left.length, left[0].length];
    const cosetOf: number[] = [];
    left.forEach((coset, i) => coset.forEach((x) => (cosetOf[x] = i)));
    const cosetNames = transversal.map((g, i) =>
      i === 0 ? 'H' : cosetName(about, names[g], 'left').replace(' + ', '+'),
    );
    const draw = (
      canvas: HTMLCanvasElement,
      geometry: Geometry,
      sheet: Sheet,
      scene: Pick<Parameters<typeof paint>[1], 'image' | 'marked' | 'blockSize'>,
    ): void => {
      paint(canvas, { ...STILL, sheet, geometry, ...scene });
      canvas.style.width = `${geometry.headWidth + sheet.order.length * geometry.cellWidth}px`;
      canvas.style.height = `${geometry.headHeight + sheet.order.length * geometry.cellHeight}px`;
    };

    const sheet = sheetOf(table, names, sign, false, left.flat());
    // The heads of the rows are wide enough for the name of a coset.
    const room = folds.verdict === 'holds' ? Math.min(widestOf(cosetNames) * textSize() * 0.7, box.width / 8) : 0;
    const tight = fit(sheet, box.width - room, box.height, textSize(), true);
    const geometry = { ...tight, headWidth: tight.headWidth + room };
    const marked = folds.cells.map(
      ({ row, column }) => [sheet.order.indexOf(row), sheet.order.indexOf(column)] as const,
    );
    draw(whole.current!, geometry, sheet, { image: cosetImage(sheet, (x) => cosetOf[x], count), marked, blockSize });

    if (!quotient.current) return;
    const entries = Uint16Array.from({ length: count * count }, (_, cell) => {
      return cosetOf[sheet.at(Math.floor(cell / count) * blockSize, (cell % count) * blockSize)];
    });
    const small = sheetOf({ size: count, entries }, cosetNames, sign, false);
    const blocks = {
      ...geometry,
      cellWidth: geometry.cellWidth * blockSize,
      cellHeight: geometry.cellHeight * blockSize,
    };
    draw(quotient.current, blocks, small, { image: cosetImage(small, (x) => x, count), marked: [] });
  }, [table, about, names, box, appearance, whole, quotient]);

  return (
    <div className="picture">
      <div ref={boxRef} className={folded ? 'drawing centred folding folded' : 'drawing centred folding'}>
        <canvas
          ref={whole}
          role="img"
          aria-hidden={folded}
          aria-label={`The table in ${about.left.length} × ${about.left.length} blocks, each cell in the colour of its coset`}
        />
        {about.folds.verdict === 'holds' && (
          <canvas
            ref={quotient}
            className="quotient"
            role="img"
            aria-hidden={!folded}
            aria-label="The table of the quotient"
          />
        )}
      </div>
    </div>
  );
}
