// The option `versionKey`: a fact that says whether data from outside is news or is stale.
import { childOf, type Keyed } from '../data/containers';
import { isBlank, isDate } from '../data/equality';
import { childAt, isUnchanged, withChild } from '../data/tracked';
import type { FormCore } from '../form/model';
import { cleanOf, editingOf, type Data } from '../form/tree/values';
import { write } from '../form/tree/write';
import { justEndedOf } from './saves';
import { recordOf } from './state';

/** `'same'` is also for data that has no version. */
export type Age = 'older' | 'same' | 'newer';

const DIGITS = /^(-?\d+)(?:\.(\d+))?$/;

/** As ISO 8601, Postgres, MySQL, Ruby and Go print one. */
const TIME_STAMP = /^(\d{4}-\d\d-\d\d)(?:[T ]([\d:]+)(?:\.(\d+))?(?: ?([+-]\d\d):?(\d\d)?)?(?:Z| UTC)?)?$/;

export function versionOf({ options: { versionKey } }: FormCore, data: unknown): string | undefined {
  const version = versionKey === undefined ? undefined : childOf(data, versionKey);
  if (isBlank(version)) return undefined;
  // Decimals of one length cannot be mistaken for a counter.
  if (typeof version === 'number' && version % 1) return version.toFixed(9);
  return isDate(version) ? version.toJSON() : String(version);
}

/** Its place in the order, as a whole part and the digits after its point. An ETag has none. */
function rankOf(version: string): [whole: bigint, digits: string] | undefined {
  const [, whole, digits = ''] = DIGITS.exec(version) ?? [];
  if (whole) return [BigInt(whole), digits];
  // Without a zone it is read as UTC, since the user's clock skips an hour and repeats one.
  const [, day, clock = '00:00', decimals = '', hours = '+00', minutes = '00'] = TIME_STAMP.exec(version) ?? [];
  const time = day ? Date.parse(`${day}T${clock}${hours}:${minutes}`) : NaN;
  return Number.isNaN(time) ? undefined : [BigInt(time), decimals.padEnd(9, '0')];
}

/** Below zero if the first is older. Two ETags have no order, and nor have 1.9 and 1.10, which may be two counters. */
export function compareVersions(first: string, second: string): number | undefined {
  if (first === second) return 0;
  const [one, other] = [rankOf(first), rankOf(second)];
  if (!one || !other) return undefined;
  const asDecimals = Math.sign(Number(`0.${one[1]}`) - Number(`0.${other[1]}`));
  const asCounters = Math.sign(Number(one[1]) - Number(other[1]));
  return Number(one[0] - other[0]) || (asDecimals === asCounters ? asDecimals : undefined);
}

/** A server's answer is never stale by its ETag, since the same content can have the same one again. */
export function ageOf(form: FormCore, data: Keyed, than: unknown = form.root.base, isAnswer = false): Age {
  const [theirs, ours] = [versionOf(form, data), versionOf(form, than)];
  if (theirs === undefined || ours === undefined) return 'same';
  const lead = compareVersions(theirs, ours);
  if (lead === 0) return 'same';
  // What has waited for a submit may be from before the record that its rebase has taken. To drop a newer ETag costs
  // another rebase. To believe an older one would take back saved edits.
  const record = recordOf(form);
  const isOlder = lead ? lead < 0 : !isAnswer && (record.pastVersions.has(theirs) || justEndedOf(record)?.wasRebased);
  return isOlder ? 'older' : 'newer';
}

/** For before `clean` is replaced. */
export function noteVersion(form: FormCore): void {
  const version = versionOf(form, form.root.base);
  if (version !== undefined && !rankOf(version)) recordOf(form).pastVersions.add(version);
}

/** `data`, with the version that `other` has. */
export function withVersionOf({ options: { versionKey } }: FormCore, data: Data, other: Data): Data {
  if (versionKey === undefined || childOf(data.value, versionKey) === childOf(other.value, versionKey)) return data;
  return withChild(data, versionKey, childAt(other, versionKey)) as Data;
}

/** No edit changes the version, and one that has tried nothing else is no edit. */
export function keepVersion(form: FormCore, before: Data): void {
  const edited = editingOf(form);
  const kept = withVersionOf(form, edited, cleanOf(form));
  if (kept === edited) return;
  write(form.root, isUnchanged(before, kept) ? before : kept);
}
