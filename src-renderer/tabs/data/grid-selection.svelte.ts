export interface Place {
  /** -1 is the header. */
  row: number;
  column: number;
}

const between = (value: number, low: number, high: number): number => Math.max(low, Math.min(high, value));

/** The cell that has the keyboard, and the block of cells from where the selection began. */
export class GridSelection {
  cursor = $state.raw<Place>({ row: 0, column: 0 });
  private anchor = $state.raw<Place>({ row: 0, column: 0 });

  readonly block = $derived({
    top: Math.min(this.anchor.row, this.cursor.row),
    bottom: Math.max(this.anchor.row, this.cursor.row),
    left: Math.min(this.anchor.column, this.cursor.column),
    right: Math.max(this.anchor.column, this.cursor.column),
  });

  holds(row: number, column: number): boolean {
    const { top, bottom, left, right } = this.block;
    return row >= top && row <= bottom && column >= left && column <= right;
  }

  moveTo(place: Place, extend: boolean): void {
    this.cursor = place;
    if (!extend) this.anchor = place;
  }

  /** Returns whether the key was one that moves or selects. */
  press(event: KeyboardEvent, size: { rows: number; columns: number; pageRows: number }): boolean {
    const command = event.ctrlKey || event.metaKey;
    if (command && event.key === 'a') {
      this.anchor = { row: size.rows - 1, column: size.columns - 1 };
      this.cursor = { row: -1, column: 0 };
      return true;
    }
    const far = command ? Infinity : 1;
    const steps: [string, number[]][] = [
      ['ArrowUp', [-far, 0]],
      ['ArrowDown', [far, 0]],
      ['ArrowLeft', [0, -far]],
      ['ArrowRight', [0, far]],
      ['PageUp', [-size.pageRows, 0]],
      ['PageDown', [size.pageRows, 0]],
      ['Home', [command ? -Infinity : 0, -Infinity]],
      ['End', [command ? Infinity : 0, Infinity]],
    ];
    const step = steps.find(([key]) => key === event.key)?.[1];
    if (!step) return false;
    const row = between(this.cursor.row + step[0], -1, size.rows - 1);
    this.moveTo({ row, column: between(this.cursor.column + step[1], 0, size.columns - 1) }, event.shiftKey);
    return true;
  }
}
