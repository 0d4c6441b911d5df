import { flushSync } from 'react-dom';

/**
 * Makes a change that may take the focused element off the page. A question that goes to another page is mounted anew,
 * so its element is found again by its id. If it is gone for good, the `<form>` takes the focus, and still hears the keys.
 */
export function keepingFocus(change: () => void) {
  const focused = document.activeElement;
  const form = focused?.closest('form');
  flushSync(change);
  if (!focused || document.activeElement !== document.body) return;
  (document.getElementById(focused.id) ?? form)?.focus({ preventScroll: true });
}
