// Work that waits until the pointer is up, because it may move what is being clicked.
import { callOwn, type Listeners } from '../../runtime/page';
import { delay } from '../../runtime/timing';

const waiting = /* @__PURE__ */ new Map<object, () => void>();
let isPointerDown = false;

// On a touch screen the focus moves with the mouse events, which follow the pointer's. A select's list, a menu or a drag
// may swallow the release.
export const POINTER_LISTENERS: Listeners = {
  pointerdown: press,
  mousedown: press,
  pointerup: releaseSoon,
  mouseup: releaseSoon,
  pointercancel: releaseSoon,
  contextmenu: releaseSoon,
  // A render in the middle of its click would put a checkbox back before React has seen it change.
  click: ({ target }) => callOwn(target as Element, 'closest', 'input,label') || release(),
  keydown: release,
};

/** Each `key` has one task at most. */
export function whenPointerIsUp(key: object, task: () => void): void {
  if (isPointerDown) waiting.set(key, task);
  else task();
}

export const stopWaitingForPointer = (key: object): void => void waiting.delete(key);

function press(): void {
  isPointerDown = true;
}

/** A click has found its target by now, and the app's handler has not run yet. */
function release(): void {
  isPointerDown = false;
  waiting.forEach((task, key) => {
    waiting.delete(key);
    task();
  });
}

export function releaseSoon(): void {
  isPointerDown = false;
  if (waiting.size) delay(() => isPointerDown || release(), 0);
}
