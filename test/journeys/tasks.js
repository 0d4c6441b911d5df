// React runs on its own scheduler here, and not under `act`, so that renders fall between promises as in a browser.
// The scheduler takes `setImmediate` as it loads, so this file must be imported before react-dom.
import { setImmediate as nextTask } from 'node:timers';

let waiting = 0;

globalThis.setImmediate = (task) => {
  waiting++;
  return nextTask(() => {
    waiting--;
    task();
  });
};

/** Resolves when no promise and no render has anything left to do. */
export async function idle() {
  do await new Promise(nextTask);
  while (waiting);
}
