/** A histogram's bin: the sums of gradient and hessian and the count of rows as 32-bit integers, and a spare lane. */
export const BIN: usize = 16;

/** From one feature to the next in a scratch histogram. Not a power of two, or all first bins would share a cache set. */
export const SCRATCH_STRIDE: usize = 4096 + 320;

/** An entry in a list of rows is `row << ROW_SHIFT | draws << 1 | label`. */
export const ROW_SHIFT: u32 = 5;
export const MAX_DRAWS: u32 = 15;
