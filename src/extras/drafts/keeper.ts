// Gives each record that a form opens its draft, and writes them all when the page goes away.
import { observe, type Observer } from '../../form/events';
import { onNativePost } from '../../form/input/posts';
import type { FormCore } from '../../form/model';
import type { Subject } from '../../form/subject';
import { recordOf, recordsOf } from '../../records/state';
import { pageSwitch } from '../../runtime/page';
import { RecordDraft, type DraftOwner, type DraftSettings } from './recordDraft';

export interface Keeper {
  /** Restores the draft, and keeps it from then on. */
  start(): void;
  /** Keeps nothing more, but a save that ends later still removes what it has sent. */
  stop(): void;
}

/** By storage key. They belong to the record, so a `Draft` that mounts anew does not restore what it has already. */
const drafts = /* @__PURE__ */ new WeakMap<Subject, Map<string, RecordDraft>>();

const tellDrafts: Observer = (event, record) => drafts.get(record)?.forEach((draft) => draft.hear(event));

export function createKeeper(form: FormCore, storageKey: string, settings: () => DraftSettings): Keeper {
  const draftsOf = (records: readonly Subject[]) =>
    records.flatMap((record) => drafts.get(record)?.get(storageKey) ?? []);
  const owner: DraftOwner = {
    storageKey,
    settings,
    isMounted: false,
    keysInUse: () => draftsOf(recordsOf(form).kept).map(({ key }) => key),
  };
  const liveDrafts = () => draftsOf([recordOf(form), ...recordsOf(form).kept]);
  const ensureStored = () => liveDrafts().forEach((draft) => draft.ensureStored());
  const setListening = pageSwitch({ pagehide: ensureStored, hidden: ensureStored });
  const setGuarding = pageSwitch({ beforeunload: ensureStored });
  let stopObserving: (() => void) | undefined;
  let stopHearingPosts: (() => void) | undefined;
  /** The draft of the record that a reset has just ended. */
  let spent: RecordDraft | undefined;

  function adoptOpenRecord(): void {
    const record = recordOf(form);
    let [draft] = draftsOf([record]);
    if (draft) {
      draft.adopt(owner);
    } else {
      draft = new RecordDraft(record, owner);
      drafts.set(record, (drafts.get(record) ?? new Map()).set(storageKey, draft));
      const last = spent;
      spent = undefined;
      draft.open(last);
    }
    setGuarding(draft.hasInput);
  }

  const hear: Observer = (event, record, from) => {
    if (from !== form) return;
    if (event.type === 'updated') adoptOpenRecord();
    if (event.type === 'leaving') spent = event.isReset ? (draftsOf([record])[0] ?? spent) : undefined;
  };

  return {
    start() {
      if (owner.isMounted) return;
      owner.isMounted = true;
      observe(form, tellDrafts);
      stopObserving = observe(form, hear);
      stopHearingPosts = onNativePost(form.root, (stands) => liveDrafts()[0]?.notePost(stands));
      setListening(true);
      adoptOpenRecord();
    },
    stop() {
      ensureStored();
      owner.isMounted = false;
      stopObserving?.();
      stopHearingPosts?.();
      setListening(false);
      setGuarding(false);
    },
  };
}
