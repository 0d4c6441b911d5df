import React from 'react';
import { useBeforePaint, useLatest, useLifetime } from '../../react/effects';
import { nodeOf } from '../../react/nodeOf';
import { warn, warnOnce } from '../../runtime/failures';
import type { FormInterface } from '../../types/form';
import type { Keypath } from '../../types/keypaths';
import { createKeeper } from './keeper';
import type { DraftStorage } from './storage';

interface DraftProps {
  form: Pick<FormInterface, 'isFormValid'>;
  /** The key in the storage. A record's id is added to it, as `storageKey:id`. */
  storageKey: string;
  /** The keypaths to keep. Nothing else is stored, so no secret is kept by accident. */
  include: readonly Keypath[];
  /** By default `localStorage`. */
  storage?: DraftStorage;
  /** Told of a storage that is full, missing or corrupt. The form works on. */
  onError?: (error: Error) => void;
}

/**
 * Keeps unsaved edits in the browser, and merges them back in when the same record is in the form. It draws nothing.
 *
 * @example
 * <Draft form={form} storageKey="experiment" include={['name', 'variations']} />
 */
export function Draft({ form, storageKey, include, storage, onError = logError }: DraftProps): null {
  const core = nodeOf(form, 'Draft').form;
  if (process.env.NODE_ENV !== 'production' && storageKey === undefined) {
    warnOnce(
      core,
      '<Draft> has no storageKey, so all such forms share their drafts. Name it, as in storageKey="note".',
    );
  }
  const settings = useLatest({ include, storage, onError });
  const keeper = React.useMemo(
    () => createKeeper(core, storageKey, () => settings.current),
    [core, storageKey, settings],
  );

  useLifetime(() => keeper.stop, keeper);
  // Restoring is an edit, which React allows no sooner than this.
  useBeforePaint(keeper.start, [keeper]);
  return null;
}

function logError(error: Error): void {
  if (process.env.NODE_ENV !== 'production') warn('<Draft> has no onError for this:', error);
}
