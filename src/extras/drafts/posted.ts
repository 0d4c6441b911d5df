// A draft whose values the browser has posted. The page that reads it has to make out what became of them.
import { ABSENT, present } from '../../data/containers';
import { isSame } from '../../data/equality';
import { hasAllTyped } from '../../data/sentValues';
import type { FormCore } from '../../form/model';
import type { DraftEntry } from './format';
import { entryAt } from './include';
import { refill } from './values';

interface AfterPost {
  /** What the page does not show, and so is restored. */
  readonly missing: DraftEntry[];
  /** What it shows, but may only be repeating with a refusal. That stays in the draft. */
  readonly unproven: DraftEntry[];
}

function wasRedirected(): boolean {
  const [navigation] = (globalThis.performance?.getEntriesByType?.('navigation') ??
    []) as PerformanceNavigationTiming[];
  return !!navigation?.redirectCount;
}

export function afterPost(form: FormCore, posted: DraftEntry[]): AfterPost {
  const { idKeys } = form;
  const entries = posted.map((entry) => {
    const clean = entryAt(form.root.base, entry.path);
    const [base, value] = [entry.base, entry.value].map((side) => refill(side, clean, form));
    return { entry, base, value, clean };
  });
  const changed = entries.filter(({ base, clean }) => !isSame(present(base), present(clean)));
  // A post is taken whole, so one value that is recognized speaks for those that the server has rewritten.
  const isShown = changed.some(({ base, value, clean }) => {
    return isSame(present(value), present(clean)) || (clean !== ABSENT && hasAllTyped(base, value, clean, idKeys));
  });
  if (!isShown) return { missing: posted, unproven: [] };
  return {
    missing: entries.filter((entry) => !changed.includes(entry)).map(({ entry }) => entry),
    unproven: wasRedirected() ? [] : changed.map(({ entry, base }) => ({ ...entry, base })),
  };
}
