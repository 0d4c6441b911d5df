import { findDrafts } from 'keypath-form';

export const DRAFT_KEY = 'note';

export interface NoteDraft {
  id: string;
  /** Set if the title was edited. */
  title?: string;
}

export function listDrafts(): NoteDraft[] {
  // Several tabs may each have left a draft of one note.
  const ids = new Set(findDrafts(DRAFT_KEY).flatMap(({ id }) => id ?? []));
  return [...ids].map((id) => ({ id, title: draftedTitle(id) }));
}

/** `findDrafts` gives no values, so this reads the stored format, which has an entry for each edited keypath. */
function draftedTitle(id: string) {
  try {
    const draft: { entries: { path: unknown[]; value: unknown }[] } = JSON.parse(localStorage[`${DRAFT_KEY}:${id}`]);
    const title = draft.entries.find(({ path }) => path[0] === 'title')?.value;
    return typeof title === 'string' ? title : undefined;
  } catch {
    // A second tab's draft is under another key. Its note is listed all the same, under the stored title.
    return undefined;
  }
}
