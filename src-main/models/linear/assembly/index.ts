// The inner loops of the linear solver, on one block of a design matrix. Numbers arrive as f32; all sums are f64.

let numbers: usize = 0;
let width: usize = 0;
let dense: usize = 0;
let starts: usize = 0;
let flags: usize = 0;

/** `starts` may count from any offset: the block's flags begin at the first. */
export function useBlock(
  numberCount: usize,
  columnCount: usize,
  denseAt: usize,
  startsAt: usize,
  flagsAt: usize,
): void {
  numbers = numberCount;
  width = columnCount;
  dense = denseAt;
  starts = startsAt;
  flags = flagsAt;
}

function flagsOf(row: usize): usize {
  return flags + 2 * (load<u32>(starts + 4 * row) - load<u32>(starts));
}

function pairAt(cell: usize): v128 {
  return f64x2.promote_low_f32x4(v128.load64_zero(cell));
}

function addTo(at: usize, amount: f64): void {
  store<f64>(at, load<f64>(at) + amount);
}

/** The score of one row, given the sums over its pairs of numbers. */
function finishScore(row: usize, sums: v128, weights: usize): f64 {
  let score = f64x2.extract_lane(sums, 0) + f64x2.extract_lane(sums, 1) + load<f64>(weights + 8 * width);
  if (numbers & 1) score += load<f64>(weights + 8 * (numbers - 1)) * load<f32>(dense + 4 * ((row + 1) * numbers - 1));
  for (let at = flagsOf(row), end = flagsOf(row + 1); at < end; at += 2)
    score += load<f64>(weights + 8 * <usize>load<u16>(at));
  return score;
}

// Rows go four at a time: their sums do not wait for each other, and share each load. `rows` is a multiple of four.

export function scoreRows(rows: usize, weights: usize, scores: usize): void {
  const stride: usize = 4 * numbers;
  for (let row: usize = 0; row < rows; row += 4) {
    let a = f64x2.splat(0),
      b = a,
      c = a,
      d = a;
    for (
      let cell = dense + row * stride, at = weights, end = weights + 16 * (numbers >> 1);
      at < end;
      at += 16, cell += 8
    ) {
      const weight = v128.load(at);
      a = f64x2.add(a, f64x2.mul(weight, pairAt(cell)));
      b = f64x2.add(b, f64x2.mul(weight, pairAt(cell + stride)));
      c = f64x2.add(c, f64x2.mul(weight, pairAt(cell + 2 * stride)));
      d = f64x2.add(d, f64x2.mul(weight, pairAt(cell + 3 * stride)));
    }
    store<f64>(scores + 8 * row, finishScore(row, a, weights));
    store<f64>(scores + 8 * row, finishScore(row + 1, b, weights), 8);
    store<f64>(scores + 8 * row, finishScore(row + 2, c, weights), 16);
    store<f64>(scores + 8 * row, finishScore(row + 3, d, weights), 24);
  }
}

/** Adds the first `count` numbers of four rows, each times its factor, to `sums`. */
function addFourRows(row: usize, count: usize, a: f64, b: f64, c: f64, d: f64, sums: usize): void {
  const stride: usize = 4 * numbers;
  const byA = f64x2.splat(a),
    byB = f64x2.splat(b),
    byC = f64x2.splat(c),
    byD = f64x2.splat(d);
  let cell = dense + row * stride;
  for (const end = sums + 16 * (count >> 1); sums < end; sums += 16, cell += 8) {
    const first = f64x2.add(f64x2.mul(byA, pairAt(cell)), f64x2.mul(byB, pairAt(cell + stride)));
    const second = f64x2.add(f64x2.mul(byC, pairAt(cell + 2 * stride)), f64x2.mul(byD, pairAt(cell + 3 * stride)));
    v128.store(sums, f64x2.add(v128.load(sums), f64x2.add(first, second)));
  }
  if (count & 1) {
    addTo(
      sums,
      a * load<f32>(cell) +
        b * load<f32>(cell + stride) +
        c * load<f32>(cell + 2 * stride) +
        d * load<f32>(cell + 3 * stride),
    );
  }
}

/** Adds a row's numbers, and its flags up to `lastFlag`, times `factor` to `sums`. */
function addRow(row: usize, lastFlag: usize, factor: f64, sums: usize): void {
  const by = f64x2.splat(factor);
  let cell = dense + 4 * row * numbers;
  let at = sums;
  for (const end = sums + 16 * (numbers >> 1); at < end; at += 16, cell += 8) {
    v128.store(at, f64x2.add(v128.load(at), f64x2.mul(by, pairAt(cell))));
  }
  if (numbers & 1) addTo(at, factor * load<f32>(cell));
  for (let flag = flagsOf(row); flag <= lastFlag; flag += 2) addTo(sums + 8 * <usize>load<u16>(flag), factor);
}

/** Adds each row, with a final 1, times its factor to `sums`. */
export function addRows(rows: usize, factors: usize, sums: usize): void {
  for (let row: usize = 0; row < rows; row += 4) {
    const at = factors + 8 * row;
    addFourRows(row, numbers, load<f64>(at), load<f64>(at, 8), load<f64>(at, 16), load<f64>(at, 24), sums);
  }
  let total: f64 = 0;
  for (let row: usize = 0; row < rows; row++) {
    const factor = load<f64>(factors + 8 * row);
    for (let at = flagsOf(row), end = flagsOf(row + 1); at < end; at += 2)
      addTo(sums + 8 * <usize>load<u16>(at), factor);
    total += factor;
  }
  addTo(sums + 8 * width, total);
}

/** Adds `factor · x·xᵀ` of each row to a square of `width + 1`, writing each pair of columns on one side only. */
export function addGram(rows: usize, factors: usize, gram: usize): void {
  const line: usize = 8 * (width + 1);
  const stride: usize = 4 * numbers;
  for (let column: usize = 0; column < numbers; column++) {
    for (let row: usize = 0; row < rows; row += 4) {
      const at = factors + 8 * row;
      const cell = dense + row * stride + 4 * column;
      const a = load<f64>(at) * load<f32>(cell);
      const b = load<f64>(at, 8) * load<f32>(cell + stride);
      const c = load<f64>(at, 16) * load<f32>(cell + 2 * stride);
      const d = load<f64>(at, 24) * load<f32>(cell + 3 * stride);
      addFourRows(row, column + 1, a, b, c, d, gram + column * line);
    }
  }
  for (let row: usize = 0; row < rows; row++) {
    const factor = load<f64>(factors + 8 * row);
    for (let at = flagsOf(row), end = flagsOf(row + 1); at < end; at += 2) {
      addRow(row, at, factor, gram + line * <usize>load<u16>(at));
    }
  }
  addRows(rows, factors, gram + line * width);
}
