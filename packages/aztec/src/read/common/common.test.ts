import fc from 'fast-check';
import { expect, test } from 'vitest';
import { contains } from './box.js';
import { Budget } from './budget.js';
import { SpatialIndex } from './spatial-index.js';

test('a share of a budget is paid for by the whole, and is never more than is left', () => {
  const whole = new Budget(10);
  const share = whole.share(6);
  expect([share.pay(7), share.pay(4), share.left, whole.left]).toEqual([false, true, 2, 6]);
  expect(whole.share(100).left).toBe(6);
});

test('the first method is tried even with no budget, and the others while some is left', () => {
  const tried = (units) => {
    const budget = new Budget(units);
    return Array.from(budget.afford({ a: 'a', b: 'b', c: 'c' }), (name) => budget.spend(5) ?? name).join('');
  };
  expect([-1, 0, 6, 11].map(tried)).toEqual(['a', 'a', 'ab', 'abc']);
});

test('the spatial index finds every box that holds a point, also one that reaches past the picture', () => {
  const [place, length] = [fc.integer({ min: -100, max: 400 }), fc.integer({ min: 1, max: 300 })];
  const boxes = fc.array(fc.record({ left: place, top: place, width: length, height: length }));
  fc.assert(
    fc.property(boxes, fc.nat(329), fc.nat(199), (all, x, y) => {
      const index = new SpatialIndex({ left: 0, top: 0, width: 330, height: 200 });
      for (const box of all) index.add(box, box);
      const holds = (box) => contains(box, x, y);
      expect(index.at(x, y).filter(holds)).toEqual(all.filter(holds));
      expect(index.some({ left: x, top: y, width: 1, height: 1 }, holds)).toBe(all.some(holds));
    }),
  );
});
