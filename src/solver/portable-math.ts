// Math.exp and Math.log may differ in their last digit between JavaScript engines, and one digit is enough to
// send a search down another path. These use arithmetic alone, so that a link replays the same everywhere.

const LOWEST_POWER = -1022;
const POWERS_OF_TWO = new Float64Array(2046);
POWERS_OF_TWO[0] = 2.2250738585072014e-308;
for (let i = 1; i < POWERS_OF_TWO.length; i++) POWERS_OF_TWO[i] = 2 * POWERS_OF_TWO[i - 1];

/** e^x to about ten digits: 2^k times a Taylor series in the remainder. */
export function exp(x: number): number {
  if (x < -708) return 0;
  if (x > 709) return Infinity;
  const k = Math.floor(x * Math.LOG2E + 0.5);
  const r = x - k * Math.LN2;
  const tail = 1 / 120 + r * (1 / 720 + r * (1 / 5040 + r * (1 / 40320)));
  return (1 + r * (1 + r * (1 / 2 + r * (1 / 6 + r * (1 / 24 + r * tail))))) * POWERS_OF_TWO[k - LOWEST_POWER];
}

const bits = new DataView(new ArrayBuffer(8));

/** ln x to about ten digits: the binary exponent plus the series of 2·artanh on the rest. */
export function log(x: number): number {
  if (x < POWERS_OF_TWO[0]) return -Infinity;
  if (x === Infinity) return x;
  bits.setFloat64(0, x * Math.SQRT2);
  const k = (bits.getUint16(0) >> 4) - 1023;
  const rest = x / POWERS_OF_TWO[k - LOWEST_POWER];
  const z = (rest - 1) / (rest + 1);
  const s = z * z;
  return k * Math.LN2 + 2 * z * (1 + s * (1 / 3 + s * (1 / 5 + s * (1 / 7 + s * (1 / 9 + s / 11)))));
}
