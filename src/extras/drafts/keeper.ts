// Gives each record that a form opens its draft, and writes them all when the page goes away.
import { observe, type Observer } from '../../form/events';
import { onNativePost } from '../../form/input/posts';
import type { FormCore } from '../../form/model';
import type { Subject } from '../../form/subject';
import { recordOf, recordsOf } from '../../records/state';
import { pageSwitch } from '../../runtime/page';
import { hearOfDiscard, openDrafts } from './findDrafts';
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
    keptDrafts: () => draftsOf(recordsOf(form).kept),
  };
  const liveDrafts = () => draftsOf([recordOf(form), ...recordsOf(form).kept]);
  const ensureStored = () => liveDrafts().forEach((draft) => draft.ensureStored());
  const notePageGoing = () => liveDrafts().forEach((draft) => draft.notePageGoing());
  const setListening = pageSwitch({
    hidden: ensureStored,
    pagehide: () => setPageHidden(true),
    pageshow: () => setPageHidden(false),
    storage: (event) => hearOfDiscard(event as StorageEvent),
  });
  const setGuarding = pageSwitch({ beforeunload: notePageGoing });
  let stopObserving: (() => void) | undefined;
  let stopHearingPosts: (() => void) | undefined;
  /** The draft of the record that a reset has just ended. */
  let spent: RecordDraft | undefined;

  let live: RecordDraft[] = [];
  /** A save that the closing page begins must not mark the draft again. */
  let isPageHidden = false;

  /** Only these keep other tabs off their drafts, and hear of a `discard`. */
  function updateLive(): void {
    const next = owner.isMounted && !isPageHidden ? liveDrafts() : [];
    for (const draft of live.filter((each) => !next.includes(each))) {
      draft.setLive(false);
      openDrafts.delete(draft);
    }
    for (const draft of next) {
      draft.setLive(true);
      openDrafts.add(draft);
    }
    live = next;
  }

  /** A draft that has no mark is restored at once, as after a reload. */
  function setPageHidden(isHidden: boolean): void {
    if (isHidden) notePageGoing();
    isPageHidden = isHidden;
    updateLive();
  }

  function adoptOpenRecord(): void {
    const record = recordOf(form);
    // The record that was left may be this very one, under its old draft.
    updateLive();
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
    updateLive();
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
      updateLive();
      stopObserving?.();
      stopHearingPosts?.();
      setListening(false);
      setGuarding(false);
    },
  };
}
