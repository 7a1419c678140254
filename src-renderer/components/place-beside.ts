const GAP = 4;
const MARGIN = 8;

/** Puts an open popover under its anchor, or above it where there is no room, and keeps it on screen. */
export function placeBeside(popover: HTMLElement, anchor: HTMLElement): void {
  popover.style.inset = '0 auto auto 0';
  const at = anchor.getBoundingClientRect();
  const { width, height } = popover.getBoundingClientRect();
  const fitsBelow = at.bottom + GAP + height <= innerHeight - MARGIN;
  const left = at.left + width <= innerWidth - MARGIN ? at.left : at.right - width;
  popover.style.top = `${Math.max(MARGIN, fitsBelow ? at.bottom + GAP : at.top - GAP - height)}px`;
  popover.style.left = `${Math.max(MARGIN, Math.min(left, innerWidth - MARGIN - width))}px`;
}
