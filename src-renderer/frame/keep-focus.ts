const CONTROLS = ':is(button, input, select, textarea):enabled, summary';

const isShown = (element: Element): boolean => element.isConnected && element.checkVisibility();

/** Where to go on from a control, given it and its ancestors, nearest first. Nowhere while it is only disabled. */
function successorOf(path: HTMLElement[]): HTMLElement | null | undefined {
  const nearest = path.find(isShown);
  if (nearest === path[0]) return nearest.matches(':disabled') ? undefined : nearest;
  return nearest?.closest('[role=tabpanel], nav')
    ? [...nearest.querySelectorAll<HTMLElement>(CONTROLS)].find(isShown)
    : document.querySelector<HTMLElement>('[role=tab][aria-selected=true]');
}

/** Gives a keyboard user the focus back when its control was disabled during a job, hidden or removed. */
export function keepFocus(): void {
  let path: HTMLElement[] = [];
  let usesKeyboard = false;

  addEventListener('keydown', () => (usesKeyboard = true), true);
  addEventListener('pointerdown', () => (usesKeyboard = false), true);
  addEventListener('focusin', (event) => (path = event.composedPath().filter((node) => node instanceof HTMLElement)));

  function restore(): void {
    if (!usesKeyboard || path.length === 0) return;
    const focused = document.activeElement;
    if (!focused || focused === document.body || !isShown(focused)) successorOf(path)?.focus({ preventScroll: true });
  }
  new MutationObserver(() => requestAnimationFrame(restore)).observe(document.body, {
    subtree: true,
    childList: true,
    attributeFilter: ['disabled', 'hidden'],
  });
}
