// A record's list of saves, with an entry for each time that values may have left the form.
//
//   checked ─────────┬──▶ stored ─────────────────────┐
//                    ├──▶ maybeStored ◀──▶ unproven ──┼──▶ over
//   out ─────────────┴──▶ refused ────────────────────┘
import type { Sent } from '../form/records';
import type { Submission } from '../form/submit/state';
import type { Data } from '../form/tree/values';
import type { FormRecord } from './state';

const MAX_SAVES = 20;

export type SaveState =
  /** The values have passed `validateAll`, and the app may save them by hand. */
  | 'checked'
  | 'out'
  /** The server has it, and the source has yet to show it. */
  | 'stored'
  /** It has failed or was canceled, but so does a request whose answer is lost. */
  | 'maybeStored'
  /** The same, and a newer version shows it. That came from the server, or the store has stamped its own copy. */
  | 'unproven'
  /** The server has refused it as stale. */
  | 'refused'
  /** The source has shown it or something later. */
  | 'over';

export interface Save {
  state: SaveState;
  /** What was clean, and what was sent. */
  clean: Data;
  editing: Data;
  /** Once it is stored: `clean` before and after. */
  result?: { readonly clean: Data; editing: Data };
  /** The server has told what it stored. Otherwise only the source can. */
  isAnswered?: boolean;
  /** Its submit has been refused as stale, at this try or an earlier one. */
  wasRebased?: boolean;
  /** Its submit has ended so recently that a delivery may be the store's own copy of it. */
  hasJustEnded?: boolean;
  /** The delivery that had that copy, for as long as the store goes on showing it. */
  copy?: Data;
}

export const saveOf = (submission: Submission | undefined): Save | undefined => submission?.sent as Save | undefined;

export const isStored = ({ state }: Save): boolean => state === 'stored';
export const hasFailed = ({ state }: Save): boolean => state === 'maybeStored' || state === 'unproven';

/** The change that a source would show for it. */
export const changeOf = (save: Save): Sent => save.result ?? save;

function isExpected(save: Save): boolean {
  const { clean, editing } = changeOf(save);
  return save.state !== 'over' && save.state !== 'refused' && clean.value !== editing.value;
}

/** The saves that the source may yet show. */
export const expectedOf = ({ saves }: FormRecord): Save[] => saves.filter(isExpected);

export const justEndedOf = ({ saves }: FormRecord): Save | undefined => saves.find((save) => save.hasJustEnded);
export const unprovenOf = ({ saves }: FormRecord): Save | undefined => saves.find((save) => save.state === 'unproven');
export const copyOf = ({ saves }: FormRecord): Data | undefined => saves.find((save) => save.copy)?.copy;

/** What the stored saves may have created under a temporary id. */
export const creationsOf = ({ saves }: FormRecord): Sent[] => saves.flatMap((save) => save.result ?? []);

/** Gives a save its next state, and lets go of the entries that no delivery has a use for. */
export function moveOn(record: FormRecord, save: Save, state: SaveState): void {
  save.state = state;
  if (state === 'over') return;
  const others = record.saves.filter((other) => {
    const isRepeated = other.editing.value === save.editing.value && (other.state === state || hasFailed(save));
    const isNeeded = other.result || other.copy || other.hasJustEnded || other === record.submit?.sent;
    return other !== save && (isNeeded || (isExpected(other) && !isRepeated));
  });
  // Once one request is stored, a server with versions refuses those after it, so the first is worth keeping.
  if (others.length > MAX_SAVES) others.splice(1, 1);
  record.saves = [...others, save];
}

export function addSave(record: FormRecord, { clean, editing }: Sent, state: SaveState): Save {
  const save = { state, clean, editing };
  moveOn(record, save, state);
  return save;
}

/** Ends the wait for each save that passes the test, but for the one whose submit is running. */
export function dropSaves(record: FormRecord, test: (save: Save) => boolean): void {
  for (const save of expectedOf(record)) if (save !== record.submit?.sent && test(save)) moveOn(record, save, 'over');
}

/** Notes the delivery in which the store shows its own copy of a save, or that it shows none. */
export function noteCopy(record: FormRecord, copy: Data | undefined): void {
  const owner = justEndedOf(record) ?? record.saves.find((save) => save.copy);
  for (const save of record.saves) save.copy = save === owner ? copy : undefined;
}

/** From now on, no delivery is a late copy of a save that has ended. */
export function expectNoCopy({ saves }: FormRecord): void {
  for (const save of saves) save.hasJustEnded = false;
}
