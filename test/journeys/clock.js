// Time that passes only when a journey says so.
import { idle } from './tasks';

const MAX_TIMERS_IN_A_ROW = 100;

export function stopClock() {
  const real = { setTimeout, clearTimeout, dateNow: Date.now, performanceNow: performance.now };
  const timers = new Map();
  let now = 0;
  let lastId = 0;

  globalThis.setTimeout = (task, delay = 0) => {
    timers.set(++lastId, { id: lastId, task, due: now + delay });
    return lastId;
  };
  globalThis.clearTimeout = (id) => timers.delete(id);
  Date.now = performance.now = () => now;

  async function runUntil(end) {
    for (let count = 0; count < MAX_TIMERS_IN_A_ROW; count++) {
      await idle();
      const [next] = [...timers.values()].sort((a, b) => a.due - b.due);
      if (!next || next.due > end) return;
      timers.delete(next.id);
      now = Math.max(now, next.due);
      next.task();
    }
    throw new Error('The page never comes to rest.');
  }

  return {
    async pass(milliseconds) {
      const end = now + milliseconds;
      await runUntil(end);
      now = end;
    },
    runOut: () => runUntil(Infinity),
    dropTimers: () => timers.clear(),
    restore() {
      Object.assign(globalThis, { setTimeout: real.setTimeout, clearTimeout: real.clearTimeout });
      Date.now = real.dateNow;
      performance.now = real.performanceNow;
    },
  };
}
