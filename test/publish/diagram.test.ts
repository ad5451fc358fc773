import fc from 'fast-check';
import { expect, test } from 'vitest';
import { heightOf, layOut } from '../../src/site/diagram/layout.ts';

const WIDTH = 150;

test('with cycles and repeated relations too, no box overlaps another, and no line passes behind one', () => {
  const schemas = fc.tuple(
    fc.array(fc.integer({ min: 1, max: 6 }), { minLength: 1, maxLength: 8 }),
    fc.array(fc.tuple(fc.nat(), fc.nat()), { maxLength: 20, size: 'max' }),
    fc.boolean(),
  );
  const property = fc.property(schemas, ([sizes, pairs, hasCentre]) => {
    const boxes = sizes.map((size, index) => ({ rows: new Array(size), isCentre: hasCentre && index === 0 }));
    const end = (number) => ({ box: number % boxes.length, column: 'id' });
    const lines = pairs.map(([parent, child]) => ({ parent: end(parent), child: end(child) }));
    const { corners, waypoints, width, height } = layOut(boxes, lines, WIDTH);
    const boxesAt = ({ x, y }) =>
      corners.filter((at, box) => x >= at.x && x <= at.x + WIDTH && y >= at.y && y <= at.y + heightOf(boxes[box]));
    for (const corner of corners) expect(boxesAt(corner)).toHaveLength(1);
    for (const point of waypoints.flat()) {
      expect(boxesAt(point)).toEqual([]);
      expect(point.x > 0 && point.x < width && point.y > 0 && point.y < height).toBe(true);
    }
  });
  fc.assert(property, {
    numRuns: Number(process.env.PROPERTY_RUNS ?? 200),
    seed: Number(process.env.PROPERTY_SEED ?? 1),
  });
});
