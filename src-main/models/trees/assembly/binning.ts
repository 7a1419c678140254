export function binValues(values: usize, count: u32, edges: usize, steps: u32, bins: usize): void {
  memory.fill(bins, 0, count);
  // A binary search, one step for all values at a time: no branch to mispredict, and no load waits for another.
  for (let half: u32 = (1 << steps) >> 1; half > 0; half >>= 1) {
    const probes = edges + ((half - 1) << 3);
    for (let at: u32 = 0; at < count; at++) {
      const below = <u32>load<u8>(bins + at);
      const isAbove = load<f64>(probes + (below << 3)) < load<f64>(values + (at << 3));
      store<u8>(bins + at, below + <u32>isAbove * half);
    }
  }
  for (let at: u32 = 0; at < count; at++) {
    const value = load<f64>(values + (at << 3));
    store<u8>(bins + at, <u32>load<u8>(bins + at) + <u32>(value === value));
  }
}

export function transpose(columns: usize, rows: u32, features: u32, matrix: usize, width: u32): void {
  const block: u32 = 256;
  for (let start: u32 = 0; start < rows; start += block) {
    const end = min(rows, start + block);
    for (let feature: u32 = 0; feature < features; feature++) {
      const column = columns + feature * rows;
      let cell = matrix + start * width + feature;
      for (let row = start; row < end; row++, cell += width) store<u8>(cell, load<u8>(column + row));
    }
  }
}
