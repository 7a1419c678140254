import { MAX_DRAWS, ROW_SHIFT } from './layout';

// The loops below write each entry to both sides and advance one of them, because a branch would be a coin toss.

export function bootstrap(rows: u32, count: u32, seed: u32, draws: usize): void {
  memory.fill(draws, 0, rows);
  let state = <u64>seed * 0xd1342543de82ef95;
  for (let draw: u32 = 0; draw < count; draw++) {
    state += 0x9e3779b97f4a7c15;
    let mixed = (state ^ (state >> 32)) * 0xbf58476d1ce4e5b9;
    mixed = (mixed ^ (mixed >> 29)) * 0x94d049bb133111eb;
    const cell = draws + <usize>(((mixed >> 32) * <u64>rows) >> 32);
    const before = <u32>load<u8>(cell);
    store<u8>(cell, before + <u32>(before < MAX_DRAWS));
  }
}

export function listDraws(rows: u32, draws: usize, labels: usize, list: usize, spare: usize, totals: usize): u32 {
  let drawn = list;
  let rest = spare;
  let all: u32 = 0;
  let bad: u32 = 0;
  for (let row: u32 = 0; row < rows; row++) {
    const times = <u32>load<u8>(draws + row);
    const label = <u32>load<u8>(labels + row);
    const entry = (row << ROW_SHIFT) | (times << 1) | label;
    store<u32>(drawn, entry);
    store<u32>(rest, entry);
    const step = (<u32>(times > 0)) << 2;
    drawn += step;
    rest += 4 - step;
    all += times;
    bad += times * label;
  }
  memory.copy(drawn, spare, rest - spare);
  store<u32>(totals, all - bad);
  store<u32>(totals, bad, 4);
  return (<u32>(drawn - list)) >> 2;
}

export function listSample(
  first: u32,
  end: u32,
  folds: usize,
  heldOutFold: u32,
  share: f64,
  seed: u32,
  list: usize,
  spare: usize,
): u32 {
  const limit = <u32>(share * 65536);
  let sampled = list;
  let rest = spare;
  for (let row = first; row < end; row++) {
    let noise = (row + seed) * 0x735a2d97;
    noise = (noise ^ (noise >> 15)) * 0x21f0aaad;
    noise = (noise ^ (noise >> 15)) * 0x735a2d97;
    store<u32>(sampled, row << ROW_SHIFT);
    store<u32>(rest, row << ROW_SHIFT);
    const step = ((<u32>(noise >> 16 < limit)) & (<u32>(<u32>load<u8>(folds + row) !== heldOutFold))) << 2;
    sampled += step;
    rest += 4 - step;
  }
  memory.copy(sampled, spare, rest - spare);
  return (<u32>(sampled - list)) >> 2;
}

export function partition(list: usize, count: u32, column: usize, goesLeft: usize, spare: usize): u32 {
  let left = list;
  let right = spare;
  const end = list + (count << 2);
  for (let at = list; at < end; at += 4) {
    const entry = load<u32>(at);
    const step = (<u32>load<u8>(goesLeft + <usize>load<u8>(column + (entry >> ROW_SHIFT)))) << 2;
    store<u32>(left, entry);
    store<u32>(right, entry);
    left += step;
    right += 4 - step;
  }
  memory.copy(left, spare, right - spare);
  return (<u32>(left - list)) >> 2;
}

export function addVote(list: usize, count: u32, vote: f64, votes: usize): void {
  for (const end = list + (count << 2); list < end; list += 4) {
    const cell = votes + ((load<u32>(list) >> ROW_SHIFT) << 3);
    store<f64>(cell, load<f64>(cell) + vote);
  }
}
