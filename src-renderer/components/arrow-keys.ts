const STEPS = new Map([
  ['ArrowRight', 1],
  ['ArrowDown', 1],
  ['ArrowLeft', -1],
  ['ArrowUp', -1],
]);

/** Moves the focus among a container's buttons with the arrow keys, Home and End. Returns the button it went to. */
export function moveFocus(event: KeyboardEvent & { currentTarget: HTMLElement }): HTMLButtonElement | undefined {
  const buttons = [...event.currentTarget.querySelectorAll<HTMLButtonElement>('button:enabled')];
  const step = STEPS.get(event.key);
  const from = buttons.findIndex((button) => button === document.activeElement);
  const ends = event.key === 'Home' ? 0 : event.key === 'End' ? -1 : undefined;
  const place = step === undefined ? ends : (from + step) % buttons.length;
  if (place === undefined) return undefined;
  event.preventDefault();
  buttons.at(place)?.focus();
  return buttons.at(place);
}
