import type { Column } from '../../api/dataset';
import { MOST_ORDERED_TEXTS, orderOf } from '../../api/values/ordered';
import type { FrameColumn, TextColumn } from '../../features/frame';

/** Whether values repeat is judged on the first rows, to keep memory flat. */
const SAMPLE_ROWS = 2000;
const MOST_NUMBER_LEVELS = 12;
const SENTINEL = /^-?(?:9{2,}[78]?(?:\.9+)?|365243|2147483647)$|^-[1-9]$/;

/** The furthest value in one direction, how often it occurs, and the next one in. */
class Extreme {
  value = -Infinity;
  count = 0;
  next = -Infinity;

  add(value: number): void {
    if (value === this.value) this.count++;
    else if (value < this.value) this.next = value;
    else [this.next, this.value, this.count] = [this.value, value, 1];
  }
}

/** What is known of a stored column, gathered a block of rows at a time. */
export class ColumnFacts {
  missing = 0;
  present = 0;
  isWhole = true;
  /** Each value, as text, with its count. Undefined once there are too many. */
  private counts: Map<string | number, number> | undefined = new Map();
  private readonly sample: (string | number)[] = [];
  private readonly top = new Extreme();
  private readonly bottom = new Extreme();

  add(column: FrameColumn): void {
    if (column.type === 'text') this.addTexts(column);
    else this.addNumbers(column.values);
  }

  get levels(): Map<string, number> | undefined {
    return this.counts && new Map([...this.counts].map(([value, count]) => [String(value), count]));
  }

  /** The first values that are not missing. */
  get firstValues(): readonly (string | number)[] {
    return this.sample;
  }

  describe({ name, type }: Pick<Column, 'name' | 'type'>): Omit<Column, 'role'> {
    const order = type === 'text' && this.levels ? orderOf([...this.levels.keys()]) : undefined;
    const sentinels = type === 'integer' || type === 'number' ? this.sentinels() : [];
    return { name, type, missing: this.missing, ...(order && { order }), ...(sentinels.length > 0 && { sentinels }) };
  }

  /** A well-known code for "unknown" that stands apart from every other value. */
  private sentinels(): { value: number; count: number }[] {
    const { top, bottom } = this;
    const [highest, lowest, nextLowest] = [top.value, -bottom.value, -bottom.next];
    if (top.next <= lowest) return [];
    const found = [];
    if (SENTINEL.test(String(highest)) && highest > 0 && highest > 2 * Math.abs(top.next)) {
      if (top.count > 1 || highest > 9000) found.push({ value: highest, count: top.count });
    }
    const standsApart = lowest > -10 ? nextLowest >= 0 && highest > 2 : lowest < 2 * Math.min(nextLowest, 0);
    if (SENTINEL.test(String(lowest)) && lowest < 0 && standsApart) found.push({ value: lowest, count: bottom.count });
    return found;
  }

  private count(value: string | number, times: number, mostLevels: number): void {
    this.counts?.set(value, (this.counts.get(value) ?? 0) + times);
    if (this.counts && this.counts.size > mostLevels) this.counts = undefined;
  }

  private addTexts({ codes, levels }: TextColumn): void {
    const counts = new Int32Array(levels.length + 1);
    for (let row = 0; row < codes.length; row++) counts[codes[row] + 1]++;
    for (let row = 0; row < codes.length && this.sample.length < SAMPLE_ROWS; row++) {
      if (codes[row] >= 0) this.sample.push(levels[codes[row]]);
    }
    this.missing += counts[0];
    this.present += codes.length - counts[0];
    for (let code = 0; code < levels.length && this.counts; code++) {
      if (counts[code + 1] > 0) this.count(levels[code], counts[code + 1], MOST_ORDERED_TEXTS);
    }
  }

  private addNumbers(values: Float64Array): void {
    const { top, bottom } = this;
    let [missing, isWhole] = [0, this.isWhole];
    for (let row = 0; row < values.length; row++) {
      const value = values[row];
      if (value !== value) missing++;
      if (value > top.next) top.add(value);
      if (-value > bottom.next) bottom.add(-value);
      if (isWhole && value === value && !Number.isSafeInteger(value)) isWhole = false;
    }
    for (let row = 0; row < values.length && this.sample.length < SAMPLE_ROWS; row++) {
      if (!Number.isNaN(values[row])) this.sample.push(values[row]);
    }
    if (this.counts) this.countNumbers(values);
    this.isWhole = isWhole;
    this.missing += missing;
    this.present += values.length - missing;
  }

  private countNumbers(values: Float64Array): void {
    const small = new Int32Array(16);
    for (let row = 0; row < values.length; row++) {
      const value = values[row];
      if ((value & 15) === value) small[value & 15]++;
      else if (value === value) {
        this.count(value, 1, MOST_NUMBER_LEVELS);
        if (!this.counts) return;
      }
    }
    small.forEach((times, value) => times > 0 && this.count(value, times, MOST_NUMBER_LEVELS));
  }
}
