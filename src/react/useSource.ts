// How a form's owner brings it the source's data: from its props at each render, and from a store at each change.
import React from 'react';
import {
  areNewSettings,
  beginHydration,
  configure,
  follow,
  forgetEndedSave,
  isOnAnotherRecord,
  isUnstable,
  previewRecord,
  previewServerData,
  publisherOf,
  readSource,
  warn,
  type FormCore,
  type Preview,
  type Settings,
} from '../core/surface';
import { useBeforePaint, useCommit, useNode } from './effects';

const MAX_ROUNDS = 25;
const STORE_HAS_MOVED_ON = {};

/** Subscribes the owner, and gives what this render shows in place of the form's values, if anything. */
export function useSource(form: FormCore, settings: Settings, getSnapshot: () => unknown, isOwn: boolean) {
  let preview: Preview | undefined;
  // React asks for this only on a server, and while it hydrates.
  function getServerSnapshot(): unknown {
    beginHydration(form);
    preview ??= previewServerData(form, settings);
    return preview ? STORE_HAS_MOVED_ON : getSnapshot();
  }
  const snapshot = useNode(form.root, getSnapshot, getServerSnapshot);

  // A getter that never gives the same twice would have each delivery cause the render that brings the next.
  const loop = React.useRef({ snapshot, rounds: 0 }).current;
  const isNextRound = snapshot !== loop.snapshot && settings.options !== form.options;
  const isLooping = isNextRound && loop.rounds >= MAX_ROUNDS;
  if (!isLooping && areNewSettings(form, settings)) preview ??= previewRecord(form, settings);

  useCommit(() => {
    if (preview) preview.isOver = true;
    const isNew = areNewSettings(form, settings);
    configure(form, settings);
    if (isLooping) loop.rounds = readOnlyAnotherRecord(form, loop.rounds);
    else loop.rounds = isNew && readSource(form) && isNextRound ? countRound(form, loop.rounds) : 0;
    forgetEndedSave(form);
  });
  useBeforePaint(() => {
    loop.snapshot = snapshot;
  });

  const publisher = isOwn ? publisherOf(settings.options.initialStateGetter, settings.reactor) : undefined;
  useBeforePaint(() => {
    if (!publisher) return undefined;
    const unfollow = follow(form, publisher);
    // The store may have changed since the render, or while the component was hidden.
    readSource(form, true);
    return unfollow;
  }, [form, publisher]);

  return preview;
}

/** A getter that is plainly unstable has used up all its rounds with the first. */
function countRound(form: FormCore, before: number): number {
  const rounds = !before && isUnstable(form) ? MAX_ROUNDS : before + 1;
  if (process.env.NODE_ENV !== 'production' && rounds === MAX_ROUNDS) {
    warn('initialStateGetter gives a new function, instance or time at each call. Create those outside of it.');
  }
  return rounds;
}

/** A getter that also makes up an id at each call gets no more than as many rounds again. */
function readOnlyAnotherRecord(form: FormCore, rounds: number): number {
  if (!isOnAnotherRecord(form)) return MAX_ROUNDS;
  if (rounds < 2 * MAX_ROUNDS) readSource(form);
  return rounds + 1;
}
