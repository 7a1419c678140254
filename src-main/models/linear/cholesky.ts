/**
 * The lower triangle L of a symmetric, positive definite matrix, such that the matrix is L·Lᵀ. Both are stored row by
 * row. A pivot lost to rounding, as with twin columns, is raised a little, so the factor always exists.
 */
export function cholesky(matrix: Float64Array, size: number): Float64Array {
  const factor = new Float64Array(size * size);
  for (let row = 0; row < size; row++) {
    for (let column = 0; column <= row; column++) {
      let sum = matrix[row * size + column];
      for (let at = 0; at < column; at++) sum -= factor[row * size + at] * factor[column * size + at];
      factor[row * size + column] =
        column < row
          ? sum / factor[column * size + column]
          : Math.sqrt(Math.max(sum, 1e-12 * matrix[row * size + row], 1e-12));
    }
  }
  return factor;
}

/** The x for which the factored matrix times x is `right`. */
export function solveCholesky(factor: Float64Array, size: number, right: Float64Array): Float64Array {
  const solution = Float64Array.from(right);
  for (let row = 0; row < size; row++) {
    let sum = solution[row];
    for (let at = 0; at < row; at++) sum -= factor[row * size + at] * solution[at];
    solution[row] = sum / factor[row * size + row];
  }
  for (let row = size - 1; row >= 0; row--) {
    const value = (solution[row] /= factor[row * size + row]);
    for (let at = 0; at < row; at++) solution[at] -= factor[row * size + at] * value;
  }
  return solution;
}

/** The inverse of L, transposed: row `i` is filled from column `i` on. The matrix's inverse is this times its transpose. */
export function invertFactor(factor: Float64Array, size: number): Float64Array {
  const inverse = new Float64Array(size * size);
  for (let unit = 0; unit < size; unit++) {
    for (let row = unit; row < size; row++) {
      let sum = row === unit ? 1 : 0;
      for (let at = unit; at < row; at++) sum -= factor[row * size + at] * inverse[unit * size + at];
      inverse[unit * size + row] = sum / factor[row * size + row];
    }
  }
  return inverse;
}

/** One entry of the matrix's inverse, given `invertFactor`'s result. */
export function inverseEntry(inverseFactor: Float64Array, size: number, row: number, column: number): number {
  let sum = 0;
  for (let at = Math.max(row, column); at < size; at++) {
    sum += inverseFactor[row * size + at] * inverseFactor[column * size + at];
  }
  return sum;
}
