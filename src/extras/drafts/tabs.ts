// What one tab can know of another: whether it lives. And what it can know of itself after a reload: which draft it had.

/** Missing outside a secure context, in React Native, and in jsdom. */
const locks = (): LockManager | undefined => globalThis.navigator?.locks;

const nameOf = (subject: string): string => `keypath-form:${subject}`;

/** A Web Lock, which ends with its tab even if that crashes. */
export interface Hold {
  readonly mark: string;
  release(): void;
}

export function takeHold(): Hold | undefined {
  const manager = locks();
  if (!manager) return undefined;
  const mark = Array.from(crypto.getRandomValues(new Uint32Array(2)), (part) => part.toString(36)).join('_');
  let release!: () => void;
  const released = new Promise<void>((resolve) => (release = resolve));
  // A sandboxed frame refuses locks. Its drafts then count as those of a closed tab.
  manager.request(nameOf(mark), () => released).catch(() => {});
  return { mark, release };
}

/** Gives nothing where the runtime cannot tell. */
export function isAlive(mark: string): Promise<boolean> | undefined {
  return locks()
    ?.request(nameOf(mark), { ifAvailable: true, mode: 'shared' }, (lock) => !lock)
    .catch(() => false);
}

/** The slot that this tab has noted for the record whose first slot has that key. */
export function notedSlot(key: string): number {
  try {
    return Number(sessionStorage.getItem(nameOf(key)));
  } catch {
    return 0;
  }
}

/** The first slot needs no note, since it is tried first anyway. */
export function noteSlot(key: string, slot: number): void {
  try {
    if (slot > 1) sessionStorage.setItem(nameOf(key), String(slot));
    else sessionStorage.removeItem(nameOf(key));
  } catch {
    // After a reload the tab then takes the first draft that no living tab holds.
  }
}
