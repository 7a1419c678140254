/** A seeded generator (xoshiro128**). One seed gives the same numbers on every machine and thread. */
export class Random {
  private readonly state = new Int32Array(4);

  /** Each `stream` of a seed is an unrelated sequence: give every tree or fold its own. */
  constructor(seed: number, stream = 0) {
    let mixed = scramble(scramble(scramble(seed | 0) ^ Math.floor(seed / 2 ** 32)) + stream);
    for (let word = 0; word < 4; word++) this.state[word] = mixed = scramble(mixed);
  }

  uint32(): number {
    const { state } = this;
    const result = Math.imul(rotateLeft(Math.imul(state[1], 5), 7), 9);
    const shifted = state[1] << 9;
    state[2] ^= state[0];
    state[3] ^= state[1];
    state[1] ^= state[2];
    state[0] ^= state[3];
    state[2] ^= shifted;
    state[3] = rotateLeft(state[3], 11);
    return result >>> 0;
  }

  /** From 0 up to, but never, 1. */
  next(): number {
    return this.uint32() / 2 ** 32;
  }

  /** A whole number from 0 to `count - 1`. */
  below(count: number): number {
    return Math.floor(this.next() * count);
  }

  /** A draw from the standard normal distribution. */
  normal(): number {
    return Math.sqrt(-2 * Math.log(1 - this.next())) * Math.cos(2 * Math.PI * this.next());
  }

  /** Shuffles in place, and returns `items`. */
  shuffle<Items extends { length: number; [index: number]: unknown }>(items: Items): Items {
    for (let last = items.length - 1; last > 0; last--) {
      const other = this.below(last + 1);
      const item = items[last];
      items[last] = items[other];
      items[other] = item;
    }
    return items;
  }

  /** `count` of `rows`, in their order and without repeats; `rows` itself when it has no more than that. */
  sample(rows: Uint32Array, count: number): Uint32Array {
    if (rows.length <= count) return rows;
    const chosen = new Uint32Array(count);
    for (let at = 0, taken = 0; taken < count; at++) {
      if (this.below(rows.length - at) < count - taken) chosen[taken++] = rows[at];
    }
    return chosen;
  }
}

function rotateLeft(word: number, bits: number): number {
  return (word << bits) | (word >>> (32 - bits));
}

function scramble(word: number): number {
  let mixed = (word + 0x9e3779b9) | 0;
  mixed = Math.imul(mixed ^ (mixed >>> 16), 0x21f0aaad);
  mixed = Math.imul(mixed ^ (mixed >>> 15), 0x735a2d97);
  return mixed ^ (mixed >>> 15);
}
