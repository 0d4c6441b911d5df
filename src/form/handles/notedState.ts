// A `formState` whose keys note that they are read.
import { soon } from '../../runtime/timing';
import type { FormState } from '../../types/form';
import { stateOf } from '../formState';
import type { FormCore } from '../model';
import type { Reads } from './autoRender';
import type { Probe } from './probes';
import type { Preview } from './view';

type Key = keyof FormState;

/** On a state: the function that gives a key's value, and notes the read. */
const READ = /* @__PURE__ */ Symbol();

/** All states share their getters. V8 keeps a getter until a full collection, and one per state would keep its form. */
const getters: PropertyDescriptorMap = {};

function createGetter(key: Key): PropertyDescriptor {
  const probe: Probe = (root) => stateOf(root.form)[key];
  return {
    enumerable: true,
    get(this: { [READ]: (key: Key, probe: Probe) => unknown }) {
      return this[READ](key, probe);
    },
  };
}

function noting(form: FormCore, reads: Reads, snapshot: FormState, source: () => FormState): FormState {
  function read(key: Key, probe: Probe): unknown {
    reads.note(form.root, probe);
    return source()[key];
  }
  const state = Object.defineProperty({}, READ, { value: read });
  for (const key of Object.keys(snapshot) as Key[])
    Object.defineProperty(state, key, (getters[key] ??= createGetter(key)));
  return Object.freeze(state) as FormState;
}

/** `form.state`, which stays a snapshot. */
export function snapshotOf(form: FormCore, reads?: Reads, preview?: Preview): FormState {
  const snapshot = stateOf(form, preview);
  if (!reads) return snapshot;
  if (reads.stateFor !== snapshot) reads.state = noting(form, reads, snapshot, () => snapshot);
  reads.stateFor = snapshot;
  return reads.state!;
}

/** The owner's `formState`. It is not renewed for a key that was never read, so each key gives the present value. */
export function formStateOf(form: FormCore, reads?: Reads, preview?: Preview): FormState {
  const snapshot = stateOf(form, preview);
  if (!reads) return snapshot;
  if (reads.liveFor === snapshot) return reads.live!;
  const live = noting(form, reads, snapshot, () =>
    reads.isUpdating && reads.live !== live ? snapshot : stateOf(form, preview),
  );
  reads.liveFor = snapshot;
  reads.live = live;
  return live;
}

/** While the owner updates, an earlier `formState` keeps its values, so that `prevProps` can be compared with. */
export function setUpdating(reads: Reads | undefined, isUpdating: boolean): void {
  if (!reads) return;
  // React may throw the render away, and then nothing says that it is over.
  if (isUpdating && !reads.isUpdating) soon(() => (reads.isUpdating = false));
  reads.isUpdating = isUpdating;
}
