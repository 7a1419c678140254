/** With an exponent, because Spark reads `0.5` as a decimal and only `5e-1` as a double. */
export function sqlNumber(value: number): string {
  return value < 0 ? `(${value.toExponential()})` : value.toExponential();
}
