// How a form's owner brings it the source's data: from its props at each render, and from a store at each change.
import React from 'react';
import { followsRecord } from '../form/disabled';
import type { Preview } from '../form/handles/view';
import { beginHydration, expectNoMarkup } from '../form/input/hydration';
import { areNewSettings, configure } from '../form/lifecycle';
import type { FormCore, Settings } from '../form/model';
import { quietly, subscribe } from '../form/tree/operations';
import { commitRender, foresee, previewServerData } from '../records/preview';
import { expectNoCopy, justEndedOf } from '../records/saves';
import { follow, isOnAnotherRecord, isUnstable, peekSource, readSource, takeSourceValue } from '../records/source';
import { recordOf } from '../records/state';
import { publisherOf } from '../records/stores';
import { warn } from '../runtime/failures';
import { useBeforePaint, useCommit, useNode } from './effects';

const MAX_ROUNDS = 25;

/** Subscribes the owner, and gives what this render shows in place of the form's values, if anything. */
export function useSource(form: FormCore, settings: Settings, getSnapshot: () => unknown, isOwn: boolean) {
  let preview: Preview | undefined;
  // From version 18 on, React tells of a hydration by asking for the server's snapshot.
  if (isOwn && (React.useId as unknown)) expectNoMarkup(form);
  function getServerSnapshot(): unknown {
    beginHydration(form);
    preview ??= previewServerData(form, settings);
    // Any other snapshot makes React render again after the hydration.
    return preview ?? getSnapshot();
  }
  const snapshot = useNode(form.root, getSnapshot, getServerSnapshot);

  // A getter that never gives the same twice would have each delivery cause the render that brings the next.
  const loop = React.useRef({ snapshot, rounds: 0 }).current;
  const isNextRound = snapshot !== loop.snapshot && settings.options !== form.options;
  const isLooping = isNextRound && loop.rounds >= MAX_ROUNDS;
  const isAsking = !isLooping && areNewSettings(form, settings);
  const given = isAsking ? peekSource(form, settings, isNextRound) : undefined;
  preview ??= foresee(form, given);
  const settledSave = useSettledSave(form);
  const store = publisherOf(settings);

  function commit(): void {
    configure(form, settings);
    // A store may have moved on since the render.
    const hasDelivered = isAsking && (store ? readSource(form) : takeSourceValue(form, given));
    if (!isLooping) loop.rounds = hasDelivered && isNextRound ? countRound(form, loop.rounds) : 0;
    else if (!isOnAnotherRecord(form)) loop.rounds = MAX_ROUNDS;
    // A getter that also makes up an id at each call gets no more than as many rounds again.
    else if (loop.rounds++ < 2 * MAX_ROUNDS) readSource(form);
    if (settledSave === justEndedOf(recordOf(form))) expectNoCopy(recordOf(form));
  }
  useCommit(() => quietly(() => commitRender(form, preview, commit)));
  useBeforePaint(() => {
    loop.snapshot = snapshot;
  });

  const publisher = isOwn ? store : undefined;
  useBeforePaint(() => {
    if (!publisher) return undefined;
    const unfollow = follow(form);
    // The store may have changed since the render, or while the component was hidden.
    readSource(form, true);
    return unfollow;
  }, [form, publisher]);

  return preview;
}

/**
 * Props lag behind, so the echo of a failed save may come after the failure. This state is set at the failure, and by
 * the render that has it React has caught up with the updates before.
 */
function useSettledSave(form: FormCore): object | undefined {
  const [settled, setSettled] = React.useState<object>();
  useBeforePaint(() => {
    let last = justEndedOf(recordOf(form));
    return subscribe(form.root, () => {
      const ended = justEndedOf(recordOf(form));
      if (ended && ended !== last && form.options.initialStateGetter) setSettled(ended);
      last = ended;
    });
  }, [form]);
  return settled;
}

/** A getter that is plainly unstable has used up all its rounds with the first. */
function countRound(form: FormCore, before: number): number {
  const rounds = !before && isUnstable(form) ? MAX_ROUNDS : before + 1;
  if (process.env.NODE_ENV !== 'production' && rounds === MAX_ROUNDS) {
    warn(
      `${followsRecord(form) ? 'record' : 'initialStateGetter'} gives a new function, instance or time at each call. Create those outside of it.`,
    );
  }
  return rounds;
}
