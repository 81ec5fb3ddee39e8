import {expect, test} from "vitest";
import {axesAround, SteadyAxes} from "./axes.js";

const front = (by) =>
  [440, 425, 420, 418, 416].map((cost, step) => ({cost: cost + by, loyalty: 24 + 20 * step, balance: 1}));

test("axes hold through small shifts and far plans, give way to a large shift, and come back", () => {
  const axes = new SteadyAxes();
  const first = axes.around([front(0)]);
  expect(axes.around([front(4), front(0)])).toBe(first);
  expect(axes.around([[{cost: 925, loyalty: 20, balance: 900}, ...front(-2)], front(4)])).toBe(first);
  const wider = axes.around([front(200), front(0)]);
  expect(wider.y[0]).toBeLessThan(416);
  expect(wider.y[1]).toBeGreaterThan(640);
  expect(axes.around([front(100), front(200)])).toBe(wider);
  expect(axes.around([front(1), front(0)])).toBe(first);
});

test("a finished front is not left in a corner of the axes that its poor beginnings needed", () => {
  const axes = new SteadyAxes();
  const early = [520, 470, 450, 430, 428].map((cost, step) => ({cost, loyalty: 20 + 40 * step, balance: 1}));
  axes.around([early], false);
  expect(axes.around([front(0)])).toEqual(axesAround([front(0)]));
});

test("one lucky plan does not push all the others off the picture", () => {
  const dear = [486, 490, 495, 500].map((cost, step) => ({cost, loyalty: 11 + step, balance: 9 - step}));
  expect(axesAround([[{cost: 453, loyalty: 19, balance: 20}, ...dear]]).y[1]).toBeGreaterThan(486);
});
