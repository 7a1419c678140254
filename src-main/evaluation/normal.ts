/** The standard normal's 97.5th percentile: half the width of a 95% interval, in standard errors. */
export const Z_95 = 1.959963984540054;

/** The chance that a standard normal value lies further from 0 than `z`. */
export function twoSidedP(z: number): number {
  const x = Math.abs(z);
  if (x > 38) return 0;
  const density = Math.exp((-x * x) / 2) / Math.sqrt(2 * Math.PI);
  if (x > 3) {
    // Laplace's continued fraction keeps its precision in the tail, where the series cancels.
    let fraction = x;
    for (let depth = 80; depth > 0; depth--) fraction = x + depth / fraction;
    return (2 * density) / fraction;
  }
  let sum = 0;
  for (let term = x, odd = 3; term > 1e-18; term *= (x * x) / odd, odd += 2) sum += term;
  return 1 - 2 * density * sum;
}
