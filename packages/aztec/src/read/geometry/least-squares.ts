/**
 * Solves the normal equations of a least-squares fit in place, by Gaussian elimination.
 * `system` has `size` rows of `size + 1`: the upper triangle of the matrix, then the right-hand side,
 * where the solution is left. The matrix must be positive definite, which a ridge on its diagonal ensures.
 */
export function solveNormalEquations(system: Float64Array, size: number): void {
  const width = size + 1;
  for (let pivot = 0; pivot < size; pivot++) {
    for (let row = pivot + 1; row < size; row++) {
      const factor = system[pivot * width + row] / system[pivot * width + pivot];
      for (let column = row; column <= size; column++)
        system[row * width + column] -= factor * system[pivot * width + column];
    }
  }
  for (let row = size - 1; row >= 0; row--) {
    let rest = system[row * width + size];
    for (let column = row + 1; column < size; column++)
      rest -= system[row * width + column] * system[column * width + size];
    system[row * width + size] = rest / system[row * width + row];
  }
}
